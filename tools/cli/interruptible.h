// The parts that `solve`, `count` and `explain` share in order to end cleanly at Ctrl-C or at the time limit.
#pragma once

#include <algorithm>
#include <limits>

#include "tools/cli/command_line.h"
#include "tools/shell/signals.h"

namespace lp2x::shell {

/// Returns callbacks for work that follows the interruptions once it searches.
inline Callbacks interruptibleCallbacks(Console& console, std::function<void()> onSearch) {
  Callbacks callbacks = console.callbacks();
  callbacks.shouldStop = interrupted;
  callbacks.onSearch = [onSearch = std::move(onSearch)] {
    Interruptions::defer();
    if (onSearch) onSearch();
  };
  return callbacks;
}

/// Returns what is left of the command's time limit. The console is made after the Interruptions, so that their signal
/// comes before this deadline.
inline double timeLeft(const CommandLine& line, const Console& console) {
  const double limit = line.settings.timeLimit;
  return limit > 0 ? std::max(limit - console.seconds(), std::numeric_limits<double>::min()) : 0;
}

/// After UNSATISFIABLE, this returns the named assumptions that are to blame, if there are any.
inline std::optional<Core> coreOf(Solver& solver, double timeLimit) {
  const std::vector<std::string> named = solver.settings().query.namedAssumptions;
  if (named.empty()) return std::nullopt;
  solver.settings().timeLimit = timeLimit;
  Interruptions::defer();
  return solver.findCore().value_or(Core{{}, named, false});
}

}  // namespace lp2x::shell
