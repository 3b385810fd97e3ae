// A formula for people to read, with the shown terms as the names of their variables.
#include "formats/write/write.h"

namespace lp2x::core {

void writeFormulaAsText(const Formula& formula, Output& out) {
  const Observed& observed = formula.observed;
  Table<Atom, uint32_t> termOf(formula.atomCount, kNone);
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (!observed.shown[term].negative()) termOf[observed.shown[term].atom()] = term;
  }
  const auto name = [&](Lit lit) {
    if (lit.constant()) return std::string(lit == kTrue ? "true" : "false");
    const uint32_t term = termOf[lit.atom()];
    return (lit.negative() ? "-" : "") +
           (term != kNone ? std::string(observed.term(term)) : fmt::format("_{}", index(lit.atom())));
  };
  const auto writeSum = [&](Span<WeightedLit> terms) {
    for (const WeightedLit term : terms) out << " + " << term.weight << ' ' << name(term.lit);
  };

  for (const Span<Lit> clause : formula.clauses) {
    for (const uint32_t i : upTo(clause.size())) out << (i > 0 ? " | " : "") << name(clause[i]);
    out << (clause.empty() ? "false.\n" : ".\n");
  }
  for (const Linear& linear : formula.linears) {
    out << name(linear.condition) << " ->";
    writeSum(formula.sums[linear.sum]);
    out << (linear.relation == Relation::AtLeast ? " >= " : " <= ") << linear.bound << ".\n";
  }
  for (const Arc& arc : formula.acyclic.arcs) {
    out << name(arc.lit) << " -> level(" << index(arc.from) << ") > level(" << index(arc.to) << ").\n";
  }
  for (const Objective& objective : observed.objectives) {
    out << "minimize " << objective.constant;
    writeSum(objective.terms);
    out << " at priority " << objective.priority << ".\n";
  }
}

}  // namespace lp2x::core
