#include "libtranslate/solve/proof/proved_sums.h"

#include <map>

#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/exclusive_groups.h"

namespace lp2x::core {

void ProvedSums::derive(Span<Lit> clause) {
  log_.clause(clause);
  addClause_(clause);
}

/// A few literals at a time exclude each other in pairs, and then give way to a variable for any of them.
void ProvedSums::encodeGroup(Span<Lit> lits) {
  std::vector<Lit> open;
  for (const uint32_t i : upTo(lits.size())) {
    for (const Lit other : open) derive({~other, ~lits[i]});
    open.push_back(lits[i]);
    if (open.size() < tuning().commanderGroup || lits.size() - i <= 2 || lits.size() <= tuning().largestPairwiseGroup)
      continue;
    const Lit any = log_.addVariable(formula_.axioms());
    std::vector<WeightedLit> terms;
    for (const Lit lit : open) terms.push_back({lit, 1});
    log_.define(any, terms, 1);
    for (const Lit lit : open) addClause_({~lit, any});
    open.assign(1, any);
  }
}

void ProvedSums::encodeRow(PlainFormula::Row& row) {
  std::vector<WeightedLit> terms = row.terms;
  eraseIf(terms, [](WeightedLit term) { return term.weight == 0; });
  for (WeightedLit& term : terms) term.lit = formula_.representativeOf(term.lit);
  Formula alone;
  const Sum sum = alone.addSum(terms);
  alone.addLinear(kTrue, sum, Relation::AtLeast, row.bound);
  if (alone.linears.empty() || isGroup(alone, alone.linears[0])) return;

  std::stable_sort(terms.begin(), terms.end(), [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });
  std::vector<std::vector<Weight>> bounds{{row.bound - sum.offset}};
  Weight left = sum.total;
  size_t size = 0;
  for (const uint32_t i : upTo(terms.size())) {
    size += bounds[i].size() * (terms.size() - i);
    if (size > tuning().provedSumTerms / 10 || spentTerms_ + size > tuning().provedSumTerms) return;
    left -= terms[i].weight;
    std::vector<Weight> next;
    for (const Weight bound : bounds[i]) next.insert(next.end(), {bound, bound - terms[i].weight});
    eraseIf(next, [&](Weight bound) { return bound <= 0 || bound > left; });
    sortUnique(next);
    bounds.push_back(std::move(next));
  }
  spentTerms_ += size;
  formula_.rewrite(row);
  encodeByDiagram(row.step, terms, bounds);
}

/// A node of the decision diagram says that the terms from some place on reach one of the `bounds` of that place. Its
/// definition and that of a child add up to the clause between them (Gocht, Martins, Nordström and Oertel).
void ProvedSums::encodeByDiagram(Step row, Span<WeightedLit> terms, const std::vector<std::vector<Weight>>& bounds) {
  struct Vertex {
    Lit lit;
    ProofLog::Definition steps;
  };
  std::map<Weight, Vertex> below;
  const auto link = [&](Step parent, std::vector<Lit> clause, Weight bound) {
    if (bound <= 0) return;
    const auto child = below.find(bound);
    if (child == below.end()) return derive(clause);
    const Step sum = log_.combine({{parent, 1}, {child->second.steps.whenever, 1}});
    clause.push_back(child->second.lit);
    derive(clause);
    log_.forget(sum);
  };
  const auto replaceBelow = [&](std::map<Weight, Vertex> vertices) {
    for (const auto& [bound, vertex] : std::exchange(below, std::move(vertices))) {
      log_.forget(vertex.steps.onlyIf);
      log_.forget(vertex.steps.whenever);
    }
  };
  for (size_t place = terms.size(); place-- > 0;) {
    std::map<Weight, Vertex> vertices;
    for (const Weight bound : bounds[place]) {
      const Lit lit = log_.addVariable(formula_.axioms());
      const ProofLog::Definition steps = log_.define(lit, terms.after(place), bound);
      link(steps.onlyIf, {~lit}, bound - terms[place].weight);
      link(steps.onlyIf, {~lit, terms[place].lit}, bound);
      vertices.emplace(bound, Vertex{lit, steps});
    }
    replaceBelow(std::move(vertices));
  }
  link(row, {}, bounds[0][0]);
  replaceBelow({});
}

}  // namespace lp2x::core
