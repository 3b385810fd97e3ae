// The part of Axioms that states Clark's completion: each rule holds, and each true atom has a rule that supports it.
#include "libtranslate/axioms/axioms.h"

namespace lp2x::core {

Axioms::Axioms(const Program& program, Listener& listener)
    : program_(program),
      listener_(listener),
      rulesOf_(program.rules.byHead(program.atomCount())),
      atomCount_(program.atomCount()),
      isExternal_(program.atomCount()) {
  refuseUnprovable(program);
  listener_.clause({kTrue});
  for (const Lit lit : program.assumptions) listener_.clause({lit});
  addExternals();
  for (const Rule rule : program.rules) addRule(rule);
  std::vector<Lit> clause;
  for (const Atom atom : program.atoms()) {
    clause.assign(1, neg(atom));
    for (const uint32_t rule : rulesOf_[atom]) clause.push_back(supportOf(rule, atom));
    if (!isExternal_[atom]) listener_.clause(clause);
  }
  addDifferences();
}

/// The last statement on an atom counts, unless an earlier one has released it.
void Axioms::addExternals() {
  Table<Atom, ExternalValue> values(program_.atomCount(), ExternalValue::False);
  for (const auto [atom, value] : program_.externals) {
    if (values[atom] != ExternalValue::Released) values[atom] = value;
  }
  for (const Atom atom : program_.atoms()) {
    isExternal_[atom] = values[atom] == ExternalValue::True || values[atom] == ExternalValue::Free;
    if (values[atom] == ExternalValue::True) listener_.clause({pos(atom)});
  }
}

void Axioms::addRule(const Rule& rule) {
  const Body& body = rule.body;
  Lit holds = kFalse;
  if (body.weighted) {
    std::vector<WeightedLit> terms;
    body.copyTerms(terms);
    if (!rule.isConstraint()) {
      holds = addVariable();
      listener_.row(++rowCount_, holds, terms, body.bound());
    }
    atMost(++rowCount_, ~holds, terms, body.bound() - 1);
  } else if (rule.isConstraint()) {
    std::vector<Lit> clause;
    for (const Lit lit : body.lits) clause.push_back(~lit);
    listener_.clause(clause);
  } else {
    holds = conjunction({body.lits.begin(), body.lits.end()});
  }
  bodies_.push_back(holds);
  if (rule.isChoice() || rule.isConstraint()) return;
  std::vector<Lit> clause{~holds};
  for (const Atom atom : rule.head) clause.push_back(pos(atom));
  listener_.clause(clause);
}

Lit Axioms::supportOf(uint32_t rule, Atom atom) {
  return program_.rules[rule].isDisjunctive() ? supportOf(rule, Span<Atom>({atom})) : bodies_[rule];
}

/// The set is ascending. A disjunction supports it only if none of its atoms outside the set holds.
Lit Axioms::supportOf(uint32_t rule, Span<Atom> set) {
  if (!program_.rules[rule].isDisjunctive()) return bodies_[rule];
  std::vector<Lit> lits{bodies_[rule]};
  for (const Atom atom : program_.rules[rule].head) {
    if (!std::binary_search(set.begin(), set.end(), atom)) lits.push_back(neg(atom));
  }
  return conjunction(std::move(lits));
}

/// Returns a literal that holds exactly if all of these do.
Lit Axioms::conjunction(std::vector<Lit> lits) {
  eraseIf(lits, [](Lit lit) { return lit == kTrue; });
  sortUnique(lits);
  if (lits.size() <= 1) return lits.empty() ? kTrue : lits[0];
  const auto [id, isNew] = conjunctions_.intern(lits);
  if (isNew) {
    const Lit all = variablesOfConjunctions_.emplace_back(addVariable());
    for (Lit& lit : lits) listener_.clause({~all, std::exchange(lit, ~lit)});
    lits.push_back(all);
    listener_.clause(lits);
  }
  return variablesOfConjunctions_[id];
}

std::vector<WeightedLit> Axioms::complementOf(Span<WeightedLit> terms) {
  std::vector<WeightedLit> complement;
  for (const auto [lit, weight] : terms) complement.push_back({lit.flippedIf(weight > 0), std::abs(weight)});
  return complement;
}

/// The terms may have weights of any sign. Their complement weighs the positive weights less what they weigh.
void Axioms::atMost(uint32_t number, Lit condition, Span<WeightedLit> terms, Weight bound) {
  Weight positive = 0;
  for (const WeightedLit term : terms) positive += std::max<Weight>(term.weight, 0);
  listener_.row(number, condition, complementOf(terms), positive - bound);
}

}  // namespace lp2x::core
