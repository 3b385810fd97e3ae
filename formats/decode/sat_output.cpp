// The `s` and `v` lines of SAT, MaxSAT and pseudo-Boolean solvers, and the result files of MiniSat and z3.
#include "formats/decode/solver_output.h"

namespace lp2x::core {
namespace {

std::optional<SolverStatus> statusOf(std::string_view text) {
  if (text == "SATISFIABLE" || text == "SAT" || text == "sat") return SolverStatus::Satisfiable;
  if (text == "UNSATISFIABLE" || text == "UNSAT" || text == "unsat") return SolverStatus::Unsatisfiable;
  if (text == "OPTIMUM FOUND") return SolverStatus::Optimal;
  for (const std::string_view stopped : {"UNKNOWN", "unknown", "INDET", "INDETERMINATE", "TIMELIMIT", "TIMEOUT",
                                         "timeout", "MEMLIMIT", "MEMOUT", "INTERRUPTED"}) {
    if (text == stopped) return SolverStatus::Unknown;
  }
  return std::nullopt;
}

/// MaxSAT solvers since 2022 print one digit for each variable.
bool readBitString(Scanner& in, ModelSink& sink) {
  const std::string_view bits = trimmed(in.rest());
  const bool isBits = sink.translation().target->name == "wcnf" && !sink.hasValues() && !bits.empty() &&
                      bits.find_first_not_of("01") == std::string_view::npos;
  if (!isBits) return false;
  for (const uint32_t i : upTo(bits.size())) sink.set(i + 1, bits[i] == '1');
  sink.finish(true);
  return true;
}

void readValues(Scanner& in, ModelSink& sink) {
  if (readBitString(in, sink)) return;
  while (!in.atLineEnd()) {
    std::string_view word = in.word();
    const bool value = word[0] != '-';
    word.remove_prefix(value ? 0 : 1);
    const std::optional<int64_t> variable = parseInteger(word);
    if (!variable) {
      sink.setNamed(word, value);
    } else if (*variable != 0) {
      sink.set(*variable, value);
    } else {
      sink.finish(true);
    }
  }
}

}  // namespace

SolverResult readSatOutput(Scanner& in, ModelSink& sink) {
  std::optional<int64_t> lastCost;
  std::optional<SolverStatus> status;
  // Some solvers print no status when they stop at a limit.
  bool isOnlyLog = true;
  do {
    const char first = in.rest()[0];
    isOnlyLog = isOnlyLog && (in.peekWord() == "c" || in.peekWord() == "o");
    if (in.skipWord("v") || (status && (isDigit(first) || first == '-'))) {
      readValues(in, sink);
      continue;
    }
    // Pseudo-Boolean and MaxSAT solvers end a model without a 0.
    if (sink.hasValues()) sink.finish(true);
    if (in.skipWord("o")) lastCost = parseInteger(in.word());
    const bool announced = in.skipWord("s");
    const std::optional<SolverStatus> next = statusOf(trimmed(in.rest()));
    if (announced && !next) in.error("unknown status '{}'", excerpt(trimmed(in.rest())));
    if (next && status && next != SolverStatus::Unknown &&
        (next == SolverStatus::Unsatisfiable) != (status == SolverStatus::Unsatisfiable)) {
      in.error("the solver contradicts itself");
    }
    // A stop after a verdict does not take that back.
    if (next && (next != SolverStatus::Unknown || !status)) status = next;
  } while (in.nextLine());
  if (sink.hasValues()) sink.finish(true);
  if (!status && !isOnlyLog && sink.modelCount() == 0)
    in.error("the solver output has neither an 's' line nor a model");
  SolverResult result{status.value_or(SolverStatus::Unknown)};
  result.exactValue = lastCost;
  return result;
}

}  // namespace lp2x::core
