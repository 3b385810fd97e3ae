// The writer of SMT-LIB. It can write a formula piece by piece, so it serves both files and solvers that answer
// commands as they come.
#pragma once

#include "formats/write/smt_numbers.h"
#include "formats/write/smt_reals.h"
#include "formats/write/write.h"

namespace lp2x::core {

enum class SmtDialect {
  Differences,    ///< QF_IDL, QF_LIA if the integers need it, or a logic of reals
  BitVectors,     ///< QF_BV
  PseudoBoolean,  ///< z3's cardinality and pseudo-Boolean constraints
};

SmtDialect smtDialectOf(std::string_view format);

class SmtWriter {
 public:
  SmtWriter(SmtDialect dialect, const Style& style, Output& out) : dialect_(dialect), style_(style), out_(out) {}

  /// Declares the logic, and states all that the formula has so far.
  void open(const Formula& formula, const Levels& levels);
  /// States the variables, clauses, linear constraints and inequalities that follow `skipped`.
  void add(const Formula& formula, Extent skipped);
  /// States the objectives as soft assertions and terms to minimize, which only z3 reads.
  void addObjectives(const Observed& observed);

 private:
  void addArcs(const Formula& formula);
  Output& openAssertion();
  /// `content` returns the RowContent, and is called only if the assertion gets a name.
  template <class Content>
  void closeAssertion(Content content);
  void openImplication(Lit condition);
  template <class Content>
  void closeImplication(Lit condition, Content content);
  void writeLit(Lit lit);
  void writeClause(Span<Lit> clause);
  void writeSum(const Linear& linear, Span<WeightedLit> terms);

  const SmtDialect dialect_;
  const Style style_;
  Output& out_;
  std::optional<SmtNumbers> numbers_;  ///< is set by `open`
  std::optional<SmtReals> reals_;
};

}  // namespace lp2x::core
