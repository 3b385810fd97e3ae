#include "formats/decode/translation.h"

#include <charconv>

#include "formats/decode/row_collector.h"
#include "formats/names/map_reader.h"
#include "libtranslate/base/named.h"

namespace lp2x::core {
namespace {

/// Parentheses are the only separators that matter besides blanks.
std::string_view stripParentheses(std::string_view word) {
  const size_t first = std::min(word.find_first_not_of('('), word.size());
  return word.substr(first, word.find(')', first) - first);
}

class TranslationReader {
 public:
  explicit TranslationReader(Scanner& in) : in_(in), map_(stored_.formula), rows_(in, stored_) {}

  StoredTranslation read() && {
    while (in_.nextLine()) {
      const std::string_view first = in_.peekWord();
      if (first == "c" || first == "*" || first == ";" || first == "\\" || first == "%" ||
          (first == "10" && map_.format().empty())) {
        in_.word();
        readComment();
      } else if (in_.skipWord("p")) {
        in_.word();
        in_.count("the number of variables");
        declaredClauses_ = in_.count("the number of clauses");
        if (!in_.atLineEnd()) hardMark_ = in_.word();
      } else if (!map_.format().empty()) {
        readStatement(map_.format());
      } else if (first != "asp") {
        break;
      }
    }
    if (map_.format().empty()) {
      fail(Failure::Input, "{}: not a translation by lp2x: it has no 'lp2x version' comment", in_.name());
    }
    if (!ended_ && !map_.sawEnd() && (clauseCount_ != declaredClauses_ || map_.format() == "wcnf")) {
      in_.error("the translation is cut off");
    }
    in_.limitVariables(stored_.formula.variableCount());
    rows_.finish();
    map_.finish(in_);
    return std::move(stored_);
  }

 private:
  void readComment() {
    if (in_.skipWord("lp2x")) {
      map_.readLine(in_);
      if (!map_.format().empty()) takeTarget();
    } else if (in_.skipWord("arc")) {
      const Lit lit = map_.format() == "opb" ? rows_.variable(in_.word()) : readNumberedLit();
      const uint32_t from = in_.count("a node");
      rows_.addArc(from, in_.count("a node"), lit);
    }
  }

  void takeTarget() {
    stored_.target = lookUpTarget(map_.format());
    if (stored_.target == nullptr) in_.error("unknown format '{}'", excerpt(map_.format()));
    if (stored_.target->capabilities.kind == Capabilities::Kind::Rules) {
      fail(Failure::Input, "{}: a solver prints the answer sets of this format by itself; lp2x check verifies them",
           in_.name());
    }
  }

  void readStatement(std::string_view format) {
    if (format == "cnf" || format == "graph-cnf") return readClause();
    if (format == "qdimacs") return in_.skipWord("e") || in_.skipWord("a") ? void() : readOuterClause();
    if (format == "wcnf") return in_.skipWord(hardMark_) ? readClause() : void();
    if (stored_.target->capabilities.isSmt()) {
      return in_.skipWord("(assert") ? readAssertion() : void();
    }
    if (format == "opb") return in_.skipWord("min:") ? void() : readRowTokens();
    if (format == "fzn") return in_.skipWord("constraint") ? readFznConstraint() : void();
    if (format == "lp") return readLpLine();
    readMpsLine();
  }

  Lit readNumberedLit() {
    return litOfNumber(
        in_.integer("a literal", -int64_t{stored_.formula.variableCount()}, stored_.formula.variableCount()));
  }

  void readClause() {
    clause_.clear();
    for (Lit lit = readNumberedLit(); lit != kTrue; lit = readNumberedLit()) clause_.push_back(lit);
    stored_.formula.addClause(clause_);
    ++clauseCount_;
  }

  /// The map has the head cycles, for which the clauses with inner variables stand.
  void readOuterClause() {
    clause_.clear();
    while (const int64_t number = in_.integer("a literal", -kMaxInt, kMaxInt)) clause_.push_back(litOfNumber(number));
    const auto isOuter = [&](Lit lit) { return index(lit.atom()) < stored_.formula.atomCount; };
    if (std::all_of(clause_.begin(), clause_.end(), isOuter)) stored_.formula.addClause(clause_);
    ++clauseCount_;
  }

  void readAssertion() {
    // The map has the inequalities.
    const std::string_view text = in_.rest();
    if (contains(text, "(<= ") || contains(text, "(bvsle ") || (contains(text, "(< ") && !contains(text, "(< l")))
      return;
    clause_.clear();
    std::vector<uint32_t> levels;
    while (!in_.atLineEnd()) {
      const std::string_view word = stripParentheses(in_.word());
      if (word == "_") return readPseudoBoolean();
      if (word == "or" || word == "=>" || word == "<" || word == "bvult") continue;
      const std::optional<ColumnName> name = parseColumnName(word);
      if (name && name->kind == ColumnName::Level) {
        levels.push_back(name->number);
      } else {
        clause_.push_back(readSmtLit(word));
      }
    }
    if (levels.empty()) return stored_.formula.addClause(clause_);
    if (levels.size() != 2 || clause_.size() != 1) in_.error("expected an arc");
    rows_.addArc(levels[1], levels[0], clause_[0]);
  }

  /// `word` is the first of the literal, and has been read.
  Lit readSmtLit(std::string_view word) {
    const bool negated = word == "not";
    if (negated) word = stripParentheses(in_.word());
    return (word == "true" ? kTrue : rows_.variable(word)).flippedIf(negated);
  }

  /// What follows `((_`, such as `at-most 2) x1 x2 x3` or `pbge 5 2 4) x1 (not x2)`. `clause_` holds any condition.
  void readPseudoBoolean() {
    const std::string_view name = in_.word();
    const bool weighted = name == "pbge" || name == "pble";
    if ((!weighted && name != "at-least" && name != "at-most") || clause_.size() > 1) in_.error("expected a sum");
    const Weight bound = rows_.bound(stripParentheses(in_.word()));
    std::vector<WeightedLit> terms;
    while (weighted && !in_.atLineEnd() && isDigit(in_.rest()[0])) {
      terms.push_back({kFalse, rows_.coefficient(stripParentheses(in_.word()))});
    }
    size_t count = 0;
    for (; !in_.atLineEnd(); ++count) {
      if (count == terms.size()) terms.push_back({kFalse, weighted ? 0 : 1});
      terms[count].lit = readSmtLit(stripParentheses(in_.word()));
    }
    Formula& formula = stored_.formula;
    formula.addLinear(clause_.empty() ? kTrue : clause_[0], formula.addSum(terms),
                      name == "pbge" || name == "at-least" ? Relation::AtLeast : Relation::AtMost, bound);
  }

  /// Terms such as `- 3 x1` or `+3 x1`, up to `>= BOUND` or `= BOUND`.
  void readRowTokens(uint32_t row = kNone) {
    Weight sign = 1;
    Weight coefficient = 1;
    while (!in_.atLineEnd()) {
      const std::string_view word = in_.word();
      if (word == ">=" || word == "=" || word == "<=") {
        rows_.declareRow(++rowCount_, word == "=", word == "<=");
        return rows_.setBound(rowCount_, rows_.bound(in_.word()));
      }
      if (word == "+" || word == "-") {
        sign = word == "-" ? -1 : 1;
      } else if (parseInteger(word) || (row == 0 && isDigit(word[0]))) {
        coefficient = row == 0 ? 0 : rows_.coefficient(word);
      } else {
        rows_.addCell(row == 0 ? 0 : rowCount_ + 1, word, sign * std::exchange(coefficient, 1));
      }
    }
  }

  /// Only those over the Boolean variables. The map has the inequalities.
  void readFznConstraint() {
    const std::string_view text = trimmed(in_.rest());
    const bool isClause = startsWith(text, "bool_clause([") && !startsWith(text, "bool_clause([r");
    if (!isClause && !(startsWith(text, "int_lin_le([") && contains(text, "],[b"))) return;
    const size_t first = text.find('[') + 1;
    const size_t middle = text.find("],[");
    const size_t last = text.rfind(']');
    if (middle == std::string_view::npos || last < middle + 3) in_.error("expected two arrays");
    const auto itemsOf = [](std::string_view list) {
      return list.empty() ? std::vector<std::string_view>() : splitAtCommas(list);
    };
    const std::vector<std::string_view> left = itemsOf(text.substr(first, middle - first));
    const std::vector<std::string_view> right = itemsOf(text.substr(middle + 3, last - middle - 3));
    if (isClause) {
      clause_.clear();
      for (const std::string_view name : left) clause_.push_back(rows_.variable(name));
      for (const std::string_view name : right) clause_.push_back(~rows_.variable(name));
      return stored_.formula.addClause(clause_);
    }
    if (left.size() != right.size() || !startsWith(text.substr(last), "],")) in_.error("expected a sum");
    std::vector<WeightedLit> terms;
    for (const uint32_t i : upTo(left.size())) {
      terms.push_back({rows_.variable("x" + std::string(right[i].substr(startsWith(right[i], "b") ? 1 : 0))),
                       rows_.coefficient(left[i])});
    }
    const Weight bound = rows_.bound(stripParentheses(text.substr(last + 2)));
    stored_.formula.addLinear(kTrue, stored_.formula.addSum(terms), Relation::AtMost, bound);
  }

  /// A line that starts a section is remembered and otherwise skipped.
  bool enterSection(std::initializer_list<std::string_view> titles, std::string_view last) {
    const std::string_view word = in_.peekWord();
    ended_ = word == last;
    if (!ended_ && std::find(titles.begin(), titles.end(), word) == titles.end()) return false;
    section_ = word;
    return true;
  }

  void readLpLine() {
    if (enterSection({"Minimize", "Subject", "Bounds", "Binary", "General"}, "End")) return;
    in_.skipWord("cost:");
    if (section_ == "Minimize") readRowTokens(0);
    // The rows over reals come last, and the map has them.
    if (section_ == "Subject" && startsWith(in_.peekWord(), "q")) section_.clear();
    if (section_ == "Bounds" && in_.skipWord("0") && in_.skipWord("<=")) rows_.declareContinuous(in_.word());
    if (section_ != "Subject") return;
    // An indicator belongs to an inequality, which the map has.
    while (contains(in_.rest(), "->")) in_.word();
    readRowTokens();
  }

  void readMpsLine() {
    if (enterSection({"NAME", "ROWS", "COLUMNS", "RHS", "BOUNDS", "INDICATORS"}, "ENDATA")) return;
    // The map has the rows over reals.
    if (contains(in_.rest(), " q")) return;
    if (section_ == "ROWS" && !in_.skipWord("N")) {
      const std::string_view sense = in_.word();
      rows_.declareRow(++rowCount_, sense == "E", sense == "L");
    }
    isPastIntegers_ = isPastIntegers_ || contains(in_.rest(), "'INTEND'");
    if ((section_ != "COLUMNS" && section_ != "RHS") || contains(in_.rest(), "'MARKER'")) return;
    const std::string_view column = in_.word();
    const std::string_view rowName = in_.word();
    const std::optional<int64_t> row = startsWith(rowName, "r") ? parseInteger(rowName.substr(1)) : std::nullopt;
    if (!row || *row < 0 || *row > rowCount_) in_.error("unknown row '{}'", excerpt(rowName));
    if (section_ == "RHS") return rows_.setBound(static_cast<uint32_t>(*row), rows_.bound(in_.word()));
    if (isPastIntegers_) rows_.declareContinuous(column);
    rows_.addCell(static_cast<uint32_t>(*row), column, *row == 0 ? 0 : rows_.coefficient(in_.word()));
  }

  Scanner& in_;
  StoredTranslation stored_;
  MapReader map_;
  RowCollector rows_;
  std::string hardMark_ = "h";
  std::string section_;
  bool ended_ = false;
  bool isPastIntegers_ = false;  ///< among the columns of MPS
  int64_t declaredClauses_ = -1;
  int64_t clauseCount_ = 0;
  uint32_t rowCount_ = 0;
  std::vector<Lit> clause_;
};

}  // namespace

std::optional<ColumnName> parseColumnName(std::string_view name) {
  const auto take = [&](std::string_view prefix, uint32_t& number) {
    if (!startsWith(name, prefix)) return false;
    const auto [end, problem] = std::from_chars(name.data() + prefix.size(), name.data() + name.size(), number);
    if (problem != std::errc{} || number > kMaxInt) return false;
    name.remove_prefix(static_cast<size_t>(end - name.data()));
    return true;
  };
  ColumnName column{ColumnName::Variable, 0};
  if (take("l", column.number)) {
    column.kind = ColumnName::Level;
  } else if (take("n", column.number)) {
    column.kind = ColumnName::Integer;
  } else if (take("y", column.number)) {
    column.kind = ColumnName::Real;
  } else if (take("k", column.number)) {
    column.kind = ColumnName::Carry;
  } else if (take("g", column.number)) {
    column.kind = ColumnName::Amount;
  } else if (take("z", column.number)) {
    column.kind = ColumnName::Maximum;
    if (!take("_", column.from)) return std::nullopt;
  } else if (take("f", column.number)) {
    column.kind = ColumnName::Flow;
    if (!take("_", column.from) || !take("_", column.to)) return std::nullopt;
  } else if (!take("x", column.number) && !take("var_", column.number)) {
    return std::nullopt;
  }
  return name.empty() ? std::optional(column) : std::nullopt;
}

std::optional<ColumnName> StoredTranslation::columnNamed(std::string_view name) const {
  const auto usual = usualNames.find(name);
  return parseColumnName(usual == usualNames.end() ? name : usual->second);
}

StoredTranslation readTranslation(Scanner& in) {
  constexpr size_t kTwoLines = 64;
  if (!isReadable(in.text().bytes.peek(kTwoLines))) return TranslationReader(in).read();
  Dictionary usualNames;
  const std::string text = withUsualNames(in.peekAll(), usualNames);
  Scanner usual(bytesOf(text), in.name());
  StoredTranslation stored = TranslationReader(usual).read();
  stored.usualNames = std::move(usualNames);
  return stored;
}

}  // namespace lp2x::core
