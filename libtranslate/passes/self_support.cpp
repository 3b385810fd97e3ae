// A doubly negated atom holds when the atom does, but is no positive dependency. With those in place of the atoms on
// loops the program is tight, and so its answer sets are its supported models (Fages).
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {

void allowSelfSupport(Program& program) {
  const Components loops = positiveComponents(program);
  Table<Atom, Lit> doublyNegated(1, kTrue);
  const Rules rules = std::exchange(program.rules, {});
  for (const Atom atom : program.atoms()) {
    doublyNegated.add(loops.isCyclic(atom) ? neg(program.addAtom()) : pos(atom));
    if (loops.isCyclic(atom)) program.rules.addNormal(doublyNegated[atom].atom(), {neg(atom)});
  }
  std::vector<Lit> lits;
  for (const Rule rule : rules) {
    Body body = rule.body;
    lits.clear();
    for (const Lit lit : body.lits) lits.push_back(lit.negative() ? lit : doublyNegated[lit.atom()]);
    body.lits = lits;
    program.rules.add(rule.kind, rule.head, body);
  }
}

}  // namespace lp2x::core
