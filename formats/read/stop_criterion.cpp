#include "formats/read/stop_criterion.h"

#include "formats/io/scanner.h"
#include "formats/read/source_additions.h"

namespace lp2x::core {

std::optional<StopCriterion> StopCriterion::of(const ProgramBuilder& program) {
  const auto name = program.names().lower_bound(kStopFunction);
  if (name == program.names().end() || !startsWith(name->first, kStopFunction)) return std::nullopt;
  const std::string_view both = std::string_view(name->first).substr(kStopFunction.size() + 1);
  const size_t comma = both.find(',');
  return StopCriterion(both.substr(0, comma), both.substr(comma + 1, both.size() - comma - 2));
}

/// A constant that is not defined stands for itself.
StopCriterion::StopCriterion(std::string_view imin, std::string_view istop)
    : leastCalls_(parseInteger(imin).value_or(0)) {
  if (istop == R"("UNSAT")") wanted_ = Status::Unsatisfiable;
  if (istop == R"("UNKNOWN")") wanted_ = Status::Unknown;
  if (wanted_ == Status::Satisfiable && istop != R"("SAT")" && istop != "istop")
    fail(Failure::Input, R"(istop takes "SAT", "UNSAT" or "UNKNOWN", with the quotes, not {})", istop);
}

}  // namespace lp2x::core
