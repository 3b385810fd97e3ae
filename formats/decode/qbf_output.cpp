// The output of QDIMACS: `s cnf RESULT VARIABLES CLAUSES`, and a `V` line for each outer variable that matters.
#include "formats/decode/solver_output.h"

namespace lp2x::core {
namespace {

std::optional<SolverStatus> readStatus(Scanner& in) {
  if (in.skipWord("s") && in.skipWord("cnf")) {
    const int64_t result = in.integer("a result", -1, 1);
    return result > 0 ? SolverStatus::Satisfiable : result == 0 ? SolverStatus::Unsatisfiable : SolverStatus::Unknown;
  }
  if (in.skipWord("SAT")) in.error("the solver reports a model but does not print it; depqbf needs --qdo");
  if (in.skipWord("UNSAT")) return SolverStatus::Unsatisfiable;
  return in.skipWord("UNKNOWN") ? std::optional(SolverStatus::Unknown) : std::nullopt;
}

}  // namespace

SolverStatus readQbfOutput(Scanner& in, ModelSink& sink) {
  std::optional<SolverStatus> status;
  do {
    if (in.skipWord("V") || in.skipWord("v")) {
      while (const int64_t number = in.integer("a literal", -kMaxInt, kMaxInt)) {
        // If no universal variable occurs, the inner variables are part of the outer block.
        const bool isInner = std::abs(number) >= sink.translation().formula.atomCount;
        if (!isInner) sink.set(std::abs(number), number > 0);
      }
    } else if (const std::optional<SolverStatus> next = readStatus(in)) {
      if (status && status != next) in.error("the solver contradicts itself");
      status = next;
    }
  } while (in.nextLine());
  if (!status) in.error("the solver output has no 's cnf' line");
  if (status == SolverStatus::Satisfiable) sink.finish(false);
  return *status;
}

}  // namespace lp2x::core
