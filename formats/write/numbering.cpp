#include "formats/write/numbering.h"

namespace lp2x::core {

void removeConstants(Program& program) {
  Lit fact = kTrue;
  const auto replace = [&](Lit& lit) {
    if (!lit.constant()) return;
    if (fact == kTrue) {
      fact = pos(program.addAtom());
      program.rules.addNormal(fact.atom(), {});
    }
    lit = fact;
  };
  for (Objective& objective : program.observed.objectives) {
    eraseIf(objective.terms, [](WeightedLit term) { return term.lit == kFalse; });
    // An empty statement would lose its place among the costs.
    if (objective.terms.empty() && objective.numberTerms.empty()) objective.terms.push_back({kTrue, 0});
    for (WeightedLit& term : objective.terms) replace(term.lit);
  }
  if (auto& projection = program.observed.projection) {
    if (projection->empty()) projection->push_back(kTrue);
    std::for_each(projection->begin(), projection->end(), replace);
    sortUnique(*projection);
  }
  eraseIf(program.heuristics, [](const Heuristic& heuristic) { return heuristic.condition == kFalse; });
}

Expression theoryPartOf(const Objective& objective) {
  Expression part{0, {}, objective.numberTerms};
  if (objective.constant != 0) part.terms.push_back({kTrue, objective.constant});
  return part;
}

Numbering::Numbering(const Program& program, bool keepInputNumbers) : numbers_(program.atomCount()) {
  Table<Atom, bool> occurs(program.atomCount());
  for (const Rule rule : program.rules) {
    for (const Atom atom : rule.head) occurs[atom] = true;
    for (const Lit lit : rule.body.lits) occurs[lit.atom()] = true;
  }
  Program::forEachDirectiveLit(program, [&](Lit lit) { occurs[lit.atom()] = true; });
  for (const Heuristic& heuristic : program.heuristics) occurs[heuristic.atom] = true;

  for (const Atom atom : program.atoms()) {
    if (!keepInputNumbers || program.origins[atom].kind != Origin::Input) continue;
    numbers_[atom] = program.origins[atom].first;
    highest_ = std::max(highest_, numbers_[atom]);
  }
  for (const Atom atom : program.atoms()) {
    if (occurs[atom] && numbers_[atom] == 0) numbers_[atom] = highest_ = checkedCount(size_t{highest_} + 1);
  }
}

}  // namespace lp2x::core
