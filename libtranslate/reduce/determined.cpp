// A literal that nothing asks for can be false. One that only the binary clause (literal or other) asks for can be
// false whenever `other` holds, and so can equal the negation of `other`. Either change makes the literal false in
// some models where it was true, which violates nothing, and nobody observes it: observed literals are asked for both
// ways. This is how a well-supporting rule or a chosen edge becomes the arc itself. It lowers the number of models.
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

/// What asks for a literal to be true.
struct Demand {
  enum Kind : uint8_t { Nothing, OneBinaryClause, More };

  Kind kind = Nothing;
  Lit other;  ///< of that binary clause

  void addBinaryClause(Lit with) {
    kind = kind == Nothing || (kind == OneBinaryClause && other == with) ? OneBinaryClause : More;
    other = with;
  }
};

Table<Lit, Demand> demandsOf(const Formula& formula) {
  Table<Lit, Demand> demands(2 * size_t{formula.atomCount});
  for (const Span<Lit> clause : formula.clauses) {
    if (clause.size() == 2) {
      demands[clause[0]].addBinaryClause(clause[1]);
      demands[clause[1]].addBinaryClause(clause[0]);
    } else {
      for (const Lit lit : clause) demands[lit].kind = Demand::More;
    }
  }
  formula.forEachDemandBeyondClauses([&](Lit lit) { demands[lit].kind = Demand::More; });
  return demands;
}

}  // namespace

void findDeterminedLits(const Formula& formula, Equivalences& found) {
  Table<Lit, Demand> demands = demandsOf(formula);
  for (const Atom variable : formula.variables()) {
    const Demand::Kind positive = demands[pos(variable)].kind;
    const Demand::Kind negative = demands[neg(variable)].kind;
    if (positive == Demand::Nothing && negative == Demand::Nothing) continue;
    const Lit lit = pos(variable).flippedIf(positive == Demand::More || negative == Demand::Nothing);
    const Demand demand = demands[lit];
    if (demand.kind == Demand::Nothing) found.assign(~lit);
    if (demand.kind != Demand::OneBinaryClause) continue;
    found.merge(lit, ~demand.other);
    // The other literal takes over all that asked for the negation of this one.
    demands[demand.other].kind = Demand::More;
  }
}

}  // namespace lp2x::core
