// incmode ends when a step has the result that `istop` names, but not before `imin` steps. StopCriterion applies that
// rule; the grounder follows `imax` by itself.
#pragma once

#include "libtranslate/program/builder.h"

namespace lp2x::core {

class StopCriterion {
 public:
  /// Returns nothing unless the program has been ground with `incmodeStatements`.
  static std::optional<StopCriterion> of(const ProgramBuilder& program);

  bool isMet(uint64_t calls, Status status) const {
    return static_cast<int64_t>(calls) >= leastCalls_ && std::min(status, Status::Satisfiable) == wanted_;
  }

 private:
  StopCriterion(std::string_view imin, std::string_view istop);

  int64_t leastCalls_;
  Status wanted_ = Status::Satisfiable;
};

}  // namespace lp2x::core
