// The part of Axioms that states what a proof asks for. Each of these axioms holds whatever the proof has put in.
#include "libtranslate/axioms/axioms.h"

namespace lp2x::core {

/// The clause is a row, so that the proof can name it.
void Axioms::addLemma(std::vector<Lit> clause) {
  sortUnique(clause);
  std::vector<WeightedLit> terms;
  for (const Lit lit : clause) terms.push_back({lit, 1});
  listener_.row(++rowCount_, kTrue, terms, 1);
}

/// An answer set has no unfounded set (Lee and Lifschitz). So if an atom of any set holds, some rule has an atom of the
/// set in its head, no true one of a disjunction outside it, and a body that holds without the set's positive literals.
uint32_t Axioms::addSet(std::vector<Atom> atoms) {
  sortUnique(atoms);
  const auto isInternal = [&](Lit lit) {
    return !lit.negative() && std::binary_search(atoms.begin(), atoms.end(), lit.atom());
  };
  std::vector<Lit> supports;
  std::vector<uint32_t> rules;
  for (const Atom atom : atoms) {
    if (isExternal_[atom]) supports.push_back(kTrue);
    rules.insert(rules.end(), rulesOf_[atom].begin(), rulesOf_[atom].end());
  }
  sortUnique(rules);
  std::vector<WeightedLit> terms;
  for (const uint32_t rule : rules) {
    const Body body = program_.rules[rule].body;
    if (std::none_of(body.lits.begin(), body.lits.end(), isInternal)) {
      supports.push_back(supportOf(rule, Span(atoms)));
    } else if (body.weighted) {
      body.copyTerms(terms);
      eraseIf(terms, [&](WeightedLit term) { return isInternal(term.lit); });
      const Lit holdsWithout = addVariable();
      listener_.row(++rowCount_, holdsWithout, terms, body.bound());
      supports.push_back(conjunction({supportOf(rule, Span(atoms)), holdsWithout}));
    }
  }
  sortUnique(supports);
  sets_.add(atoms);
  supportsOfSets_.add(supports);
  return sets_.size() - 1;
}

bool Axioms::addLoopFormula(uint32_t set, Atom atom) {
  if (!std::binary_search(sets_[set].begin(), sets_[set].end(), atom)) return false;
  std::vector<Lit> clause(supportsOfSets_[set].begin(), supportsOfSets_[set].end());
  clause.push_back(neg(atom));
  addLemma(std::move(clause));
  return true;
}

bool Axioms::addCycle(Span<uint32_t> cycle) {
  Wide weight = 0;
  std::vector<Lit> clause;
  for (const uint32_t i : upTo(cycle.size())) {
    const Difference& difference = differences_.at(cycle[i]);
    if (difference.to != differences_.at(cycle[(i + 1) % cycle.size()]).from) return false;
    weight += difference.weight;
    clause.push_back(~difference.lit);
  }
  if (weight >= 0) return false;
  addLemma(std::move(clause));
  return true;
}

const std::vector<Axioms::Rank>& Axioms::ranks() {
  while (ranks_.size() < program_.observed.objectives.size())
    ranks_.push_back({addVariable(), addVariable(), ++rowCount_, ++rowCount_});
  return ranks_;
}

/// The first rank is tied. A rank that is tied is lower, or else passes the tie on, which the last one cannot.
void Axioms::requireLessThan(Span<Weight> costs) {
  const std::vector<Objective>& objectives = program_.observed.objectives;
  LP2X_ASSERT(!objectives.empty() && costs.size() == objectives.size());
  listener_.clause({ranks()[0].isTied});
  for (const uint32_t i : upTo(costs.size())) {
    const Rank& rank = ranks_[i];
    listener_.clause({~rank.isTied, rank.isLower, i + 1 < ranks_.size() ? ranks_[i + 1].isTied : kFalse});
    atMost(rank.rowOfTied, rank.isTied, objectives[i].terms, costs[i] - objectives[i].constant);
    atMost(rank.rowOfLower, rank.isLower, objectives[i].terms, costs[i] - objectives[i].constant - 1);
  }
}

}  // namespace lp2x::core
