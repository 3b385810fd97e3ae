// The responses to check-sat, get-objectives, and get-model or get-value.
#include "formats/decode/solver_output.h"

namespace lp2x::core {
namespace {

/// Reads the words of the responses that follow the verdict. A truth value belongs to the last name before it.
class ModelScanner {
 public:
  ModelScanner(Scanner& in, ModelSink& sink, bool gaveUp) : in_(in), sink_(sink), gaveUp_(gaveUp) {}

  SolverStatus read() {
    while (in_.nextLine()) {
      const std::string_view line = in_.rest();
      if (gaveUp_ && startsWith(line, "(error")) continue;
      for (size_t at = 0; at < line.size();) {
        const size_t end = std::min(line.find_first_of("()| \t", at), line.size());
        if (end > at) readWord(line.substr(at, end - at));
        if (end < line.size() && (line[end] == '(' || line[end] == ')')) readParenthesis(line[end]);
        at = end + 1;
      }
    }
    if (gaveUp_) {
      sink_.finishIfModel();
      return SolverStatus::Unknown;
    }
    if (depth_ != 0) in_.error("the solver output is cut off");
    if (sawModel_) sink_.finish(false);
    return sawObjectives_ && exact_ ? SolverStatus::Optimal : SolverStatus::Satisfiable;
  }

 private:
  void readParenthesis(char c) {
    depth_ += c == '(' ? 1 : -1;
    if (depth_ > 0) return;
    sawModel_ = sawModel_ || !inObjectives_;
    inObjectives_ = false;
  }

  void readWord(std::string_view word) {
    if (word == "error") in_.error("the solver reports an error: {}", excerpt(in_.rest()));
    if (word == "objectives") sawObjectives_ = inObjectives_ = true;
    if (inObjectives_) {
      exact_ = exact_ && word != "interval";
    } else if (word == "true" || word == "false") {
      // z3's own helpers have an exclamation mark.
      if (!contains(name_, "!") && !startsWith(name_, "cost")) sink_.setNamed(name_, word == "true");
    } else if (word != "Bool") {
      name_ = word;
    }
  }

  Scanner& in_;
  ModelSink& sink_;
  const bool gaveUp_;  ///< then what follows may be its best model, any assignment, or an error
  std::string name_;
  int64_t depth_ = 0;
  bool sawModel_ = false;
  bool sawObjectives_ = false;
  bool inObjectives_ = false;
  bool exact_ = true;
};

}  // namespace

bool isSmtNoise(std::string_view line) {
  return trimmed(line) == "success" || startsWith(line, ";") || startsWith(line, "WARNING");
}

SolverStatus readSmtOutput(Scanner& in, ModelSink& sink) {
  while (isSmtNoise(in.rest())) in.expectLine("the result");
  const std::string_view verdict = trimmed(in.rest());
  if (verdict == "unsat") return SolverStatus::Unsatisfiable;
  const bool gaveUp = verdict == "unknown" || verdict == "timeout" || startsWith(verdict, "unknown (");
  // After an error a solver may go on without the assertion, so nothing that follows can be trusted.
  if (verdict != "sat" && !gaveUp) in.error("expected sat, unsat or unknown, but found '{}'", excerpt(verdict));
  return ModelScanner(in, sink, gaveUp).read();
}

}  // namespace lp2x::core
