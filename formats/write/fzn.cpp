// FlatZinc, with nothing but the standard built-ins, since each solver has its own names for global constraints.
#include "formats/io/scanner.h"
#include "formats/names/map.h"
#include "formats/readable/row_names.h"
#include "formats/write/write.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/encode/rows.h"
#include "libtranslate/formula/gaps.h"

namespace lp2x::core {
namespace {

class FznWriter {
 public:
  FznWriter(const Lowered& lowered, const Style& style, Output& out)
      : formula_(lowered.formula),
        goal_(lowered.goal),
        names_(style.rowNames),
        out_(out),
        isCounted_(formula_.atomCount) {
    for (const Cell cell : goalCells(goal_)) isCounted_[Atom{cell.column}] = true;
    forEachSum([&](const Row& row) {
      for (const Cell cell : row.cells) isCounted_[Atom{cell.column}] = true;
    });
  }

  /// Covers all numbers that a solver must hold.
  Weight largestNumber() const { return std::max(costRange().magnitude(), largestIntegerIn(formula_)); }

  void write() {
    writeMap(formula_, "%", "fzn", out_);
    declareVariables();
    for (const Atom variable : formula_.variables()) {
      if (isCounted_[variable]) out_ << "constraint bool2int(x" << index(variable) << ",b" << index(variable) << ");\n";
    }
    for (const Span<Lit> clause : formula_.clauses) writeClause(clause);
    forEachSum([&](const Row& row) {
      writeSum("int_lin_le", row.cells, -1, {}, -row.bound);
      close([&] {
        RowContent content;
        for (const Cell cell : row.cells)
          content.lits.push_back(pos(Atom{cell.column}).flippedIf(cell.coefficient < 0));
        return content;
      });
    });
    for (const uint32_t position : upTo(formula_.inequalities.size())) writeInequality(position);
    // The two sides imply this, but only as such does it take the value out of a domain.
    for (const Gap& gap : gapsOf(formula_.inequalities)) {
      if (gap.below + 2 == gap.above) writeSum("int_lin_ne", {}, 1, gap.terms, gap.below + 1) << ");\n";
    }
    if (goal_) writeSum("int_lin_eq", goalCells(goal_), 1, goal_->numberTerms, 0, true) << ");\n";
    out_ << (goal_ ? "solve minimize cost;\n" : "solve satisfy;\n");
    writeMapEnd("%", out_);
  }

 private:
  void forEachSum(const RowVisitor& visit) const { forEachRow(formula_, {0, formula_.clauses.size()}, visit); }

  Range costRange() const {
    Range range = goal_ ? rangeOf(goal_->numberTerms, formula_.ranges) : Range{0, 0};
    for (const Cell cell : goalCells(goal_)) (cell.coefficient < 0 ? range.least : range.most) += cell.coefficient;
    return range;
  }

  void declareVariables() {
    for (const Atom variable : formula_.variables()) {
      out_ << "var bool: x" << index(variable) << " :: output_var;\n";
      if (isCounted_[variable]) out_ << "var 0..1: b" << index(variable) << " :: var_is_introduced;\n";
    }
    for (const Number variable : formula_.ranges.ids()) {
      const Range range = formula_.ranges[variable];
      out_ << "var " << range.least << ".." << range.most << ": n" << index(variable) << " :: output_var;\n";
    }
    for (const uint32_t position : upTo(formula_.inequalities.size())) {
      if (formula_.inequalities[position].condition != kTrue)
        out_ << "var bool: r" << position << " :: var_is_introduced;\n";
    }
    if (goal_) out_ << "var " << costRange().least << ".." << costRange().most << ": cost :: output_var;\n";
  }

  void writeClause(Span<Lit> clause) {
    out_ << "constraint bool_clause(";
    for (const bool negative : {false, true}) {
      std::string_view separator;
      out_ << '[';
      for (const Lit lit : clause) {
        if (lit.negative() == negative) out_ << std::exchange(separator, ",") << 'x' << index(lit.atom());
      }
      out_ << (negative ? "]" : "],");
    }
    close([&] { return RowContent{{clause.begin(), clause.end()}}; });
  }

  void writeInequality(uint32_t position) {
    const auto& [condition, terms, bound] = formula_.inequalities[position];
    const auto content = [&] { return contentOf(formula_.inequalities[position]); };
    writeSum(condition == kTrue ? "int_lin_le" : "int_lin_le_reif", {}, 1, terms, bound);
    if (condition == kTrue) return close(content);
    out_ << ",r" << position;
    close(content);
    out_ << "constraint bool_clause([r" << position << (condition.negative() ? ",x" : "],[x") << index(condition.atom())
         << (condition.negative() ? "],[]" : "]");
    close(content);
  }

  /// `content` returns the RowContent, and is called only if the constraint gets a name.
  template <class Content>
  void close(Content content) {
    if (names_ != nullptr) out_ << ") :: mzn_constraint_name(" << names_->next(content());
    out_ << ");\n";
  }

  /// Leaves the constraint open. The cells count `sign` times.
  Output& writeSum(std::string_view name, Span<Cell> cells, Weight sign, Span<NumberTerm> terms, Weight bound,
                   bool lessCost = false) {
    std::string_view separator;
    out_ << "constraint " << name << "([";
    for (const Cell cell : cells) out_ << std::exchange(separator, ",") << sign * cell.coefficient;
    for (const NumberTerm& term : terms) out_ << std::exchange(separator, ",") << term.factor;
    out_ << (lessCost ? ",-1],[" : "],[");
    separator = "";
    for (const Cell cell : cells) out_ << std::exchange(separator, ",") << 'b' << cell.column;
    for (const NumberTerm& term : terms) out_ << std::exchange(separator, ",") << 'n' << index(term.variable);
    return out_ << (lessCost ? ",cost]," : "],") << bound;
  }

  const Formula& formula_;
  const std::optional<Objective>& goal_;
  const RowNames* const names_;
  Output& out_;
  Table<Atom, bool> isCounted_;  ///< it has a twin of 0 or 1
};

}  // namespace

void writeFzn(const Lowered& lowered, const Style& style, Output& out, Report& report) {
  LP2X_ASSERT(lowered.formula.acyclic.arcs.empty() && lowered.formula.resources.empty());
  FznWriter writer(lowered, style, out);
  if (const Weight largest = writer.largestNumber(); largest >= kMaxInt) {
    report.warn(
        fmt::format("the file has the number {}, and solvers such as Gecode have integers of only 32 bits", largest));
  }
  writer.write();
}

}  // namespace lp2x::core
