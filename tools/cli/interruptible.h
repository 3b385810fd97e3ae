#pragma once

#include <algorithm>
#include <limits>

#include "tools/cli/command_line.h"
#include "tools/shell/signals.h"

namespace lp2x::shell {

/// A solver for the command line's program that follows the interruptions. It is made after the Interruptions,
/// so that their signal for the time limit comes before its own deadline.
inline Solver interruptibleSolver(const CommandLine& line, Console& console, Printer& printer) {
  const double start = console.seconds();
  Solver solver(line.load(console.callbacks()), line.settings, console.callbacks());
  double& timeLimit = solver.settings().timeLimit;
  if (timeLimit > 0) timeLimit = std::max(timeLimit - (console.seconds() - start), std::numeric_limits<double>::min());
  solver.callbacks().shouldStop = interrupted;
  solver.callbacks().onSearch = [&printer] {
    Interruptions::defer();
    printer.startSolving();
  };
  return solver;
}

}  // namespace lp2x::shell
