// graph-cnf, cnf, wcnf and qdimacs.
#include "formats/names/map.h"
#include "formats/write/graph_comments.h"
#include "formats/write/write.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"

namespace lp2x::core {
namespace {

void writeClauses(const Formula& formula, std::string_view prefix, Output& out) {
  LP2X_ASSERT(formula.linears.empty() && formula.properties.empty());
  for (const Span<Lit> clause : formula.clauses) {
    out << prefix;
    // A constant would be written as the 0 that ends a clause.
    LP2X_ASSERT(clause.empty() || !clause[0].constant());
    for (const Lit lit : clause) out << signedNumber(lit) << ' ';
    out << "0\n";
  }
}

void writeNames(const Formula& formula, std::string_view format, const Style& style, Output& out) {
  const Observed& observed = formula.observed;
  if (!style.asptools) return writeMap(formula, "c", format, out);
  for (const uint32_t term : upTo(observed.shown.size())) {
    out << "c " << signedNumber(observed.shown[term]) << ' ' << observed.term(term) << '\n';
  }
}

void writeHeader(const Formula& formula, std::string_view format, const Style& style, Output& out) {
  out << "p cnf " << formula.variableCount() << ' ' << formula.clauses.size() << '\n';
  writeNames(formula, format, style, out);
}

void writeVariables(const Formula& formula, Span<Lit> lits, std::string_view keyword, Output& out) {
  out << keyword;
  for (const Atom variable : variablesOf(lits, formula)) out << ' ' << index(variable);
  out << " 0\n";
}

/// QDIMACS allows neither an empty block nor a variable that is in no clause.
void writeBlock(char quantifier, IdRange<Atom> variables, const Table<Atom, bool>& occurs, Output& out) {
  bool isOpen = false;
  for (const Atom variable : variables) {
    if (!occurs[variable]) continue;
    if (!std::exchange(isOpen, true)) out << quantifier;
    out << ' ' << index(variable);
  }
  if (isOpen) out << " 0\n";
}

}  // namespace

void writeGraphCnf(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  const Formula& formula = lowered.formula;
  writeHeader(formula, "graph-cnf", style, out);
  if (!formula.acyclic.arcs.empty()) {
    writeGraphComments(formula.acyclic, "c", "", out);
    out << "c acyc\n";
  }
  if (lowered.isOneToOne) {
    writeVariables(formula, formula.observed.tracked, "c ind", out);
  } else if (!style.asptools) {
    writeVariables(formula, formula.observed.projected(), "c project", out);
  }
  if (lowered.goal) {
    out << "c minweight";
    for (const WeightedLit term : lowered.goal->terms) out << ' ' << signedNumber(term.lit) << ' ' << term.weight;
    out << " 0\n";
  }
  writeClauses(formula, "", out);
}

void writeCnf(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  const Formula& formula = lowered.formula;
  writeHeader(formula, "cnf", style, out);
  // The first line tells a counter whether the count is projected.
  if (lowered.isOneToOne) {
    writeVariables(formula, formula.observed.tracked, "c t mc\nc ind", out);
  } else if (!style.asptools) {
    writeVariables(formula, formula.observed.projected(), "c t pmc\nc p show", out);
  }
  writeClauses(formula, "", out);
}

void writeWcnf(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  const Formula& formula = lowered.formula;
  std::vector<WeightedLit> soft = lowered.goal ? lowered.goal->terms : std::vector<WeightedLit>{};
  // There is no negative soft clause, so a negative constant stays in the decode map alone.
  eraseIf(soft, [](WeightedLit term) { return term.weight <= 0; });
  const Weight top = totalWeight(soft) + 1;
  if (style.oldWcnf) {
    out << "p wcnf " << formula.variableCount() << ' ' << formula.clauses.size() + soft.size() << ' ' << top << '\n';
  }
  writeNames(formula, "wcnf", style, out);
  if (lowered.isOneToOne) writeVariables(formula, formula.observed.tracked, "c ind", out);
  // Soft clauses come first: clasp skips those that earlier units satisfy, and may then see no objective at all.
  for (const WeightedLit term : soft) out << term.weight << ' ' << signedNumber(~term.lit) << " 0\n";
  writeClauses(formula, style.oldWcnf ? std::to_string(top) + ' ' : "h ", out);
  if (!style.asptools) writeMapEnd("c", out);
}

void writeQdimacs(const Lowered& lowered, const Style& /*style*/, Output& out, Report& /*report*/) {
  const Formula& outer = lowered.formula;
  const Formula& inner = lowered.quantified.matrix;
  Table<Atom, bool> occurs(inner.atomCount);
  for (const Formula* part : {&outer, &inner}) {
    for (const Lit lit : part->clauses.items()) occurs[lit.atom()] = true;
  }
  // Comments may only come first.
  writeMap(outer, "c", "qdimacs", out);
  out << "p cnf " << inner.variableCount() << ' ' << outer.clauses.size() + inner.clauses.size() << '\n';
  const uint32_t firstInner = outer.atomCount + lowered.quantified.universalCount;
  bool hasUniversal = false;
  for (const Atom variable : IdRange<Atom>(outer.atomCount, firstInner))
    hasUniversal = hasUniversal || occurs[variable];
  writeBlock('e', hasUniversal ? outer.variables() : inner.variables(), occurs, out);
  if (hasUniversal) {
    writeBlock('a', {outer.atomCount, firstInner}, occurs, out);
    writeBlock('e', {firstInner, inner.atomCount}, occurs, out);
  }
  writeClauses(outer, "", out);
  writeClauses(inner, "", out);
}

}  // namespace lp2x::core
