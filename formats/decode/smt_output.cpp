// The responses to check-sat, get-objectives, and get-model or get-value.
#include <charconv>

#include "formats/decode/solver_output.h"

namespace lp2x::core {
namespace {

/// Reads the words of the responses that follow the verdict. A value belongs to the last name before it.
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
    if (zero_ != 0) sink_.shiftIntegers(zero_);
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
      exact_ = exact_ && word != "interval" && word != "epsilon" && word != "oo";
    } else if (!integer_.empty()) {
      readPartOfInteger(word);
    } else if (word == "nz" || (word[0] == 'n' && parseColumnName(word))) {
      integer_ = word;
      name_.clear();
    } else if (word == "true" || word == "false") {
      // z3's own helpers have an exclamation mark.
      if (!contains(name_, "!") && !startsWith(name_, "cost")) sink_.setNamed(name_, word == "true");
    } else if (word != "Bool") {
      name_ = word;
    }
  }

  std::optional<Weight> valueOf(std::string_view before, std::string_view word) const {
    if (startsWith(word, "#b")) return signedValue(word.substr(2), 2, static_cast<Weight>(word.size()) - 2);
    if (startsWith(word, "#x")) return signedValue(word.substr(2), 16, 4 * (static_cast<Weight>(word.size()) - 2));
    const std::optional<Weight> number = parseInteger(word);
    if (!number && isDigit(word[0]) && sink_.translation().formula.observed.hasReals()) return kUnbounded;
    if (!number || before == "BitVec") return std::nullopt;
    if (startsWith(before, "bv")) return signedValue(before.substr(2), 10, *number);
    return number;
  }

  /// Such as `Int (- 5)`, `(_ BitVec 4) #xB` or `(_ bv11 4)`. `name_` holds the word before.
  void readPartOfInteger(std::string_view word) {
    const std::string before = std::exchange(name_, word);
    const std::optional<Weight> value = valueOf(before, word);
    if (!value) {
      const bool isPart = before == "BitVec" || startsWith(word, "bv") ||
                          Span<std::string_view>({"Int", "-", "_", "BitVec"}).contains(word);
      if (!isPart) in_.error("expected the value of {}, but found '{}'", integer_, excerpt(word));
      return;
    }
    const Weight number = saturated(before == "-" ? -Wide{*value} : *value);
    if (integer_ == "nz") {
      zero_ = number;
    } else {
      sink_.setInteger(sink_.columnNamed(integer_).number, number);
    }
    integer_.clear();
  }

  /// In two's complement.
  Weight signedValue(std::string_view digits, int base, Weight width) const {
    uint64_t bits = 0;
    const auto [end, problem] = std::from_chars(digits.data(), digits.data() + digits.size(), bits, base);
    if (problem != std::errc{} || end != digits.data() + digits.size() || width < 1 || width > 64) {
      in_.error("'{}' is not the value of a bit vector", excerpt(digits));
    }
    const Wide modulus = Wide{1} << static_cast<unsigned>(width);
    return saturated(bits < modulus / 2 ? bits : bits - modulus);
  }

  Scanner& in_;
  ModelSink& sink_;
  const bool gaveUp_;  ///< then what follows may be its best model, any assignment, or an error
  std::string name_;
  std::string integer_;  ///< the one whose value is being read
  Weight zero_ = 0;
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
