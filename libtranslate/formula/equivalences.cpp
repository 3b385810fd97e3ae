#include "libtranslate/formula/equivalences.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

template <class Visitor>
void forEachLit(const Formula& formula, Visitor visit) {
  for (const Lit lit : formula.clauses.items()) visit(lit);
  formula.forEachDemandBeyondClauses(visit);
  // A sum outlives its constraints.
  for (const uint32_t sum : upTo(formula.sums.size())) {
    for (const WeightedLit term : formula.sums[sum]) visit(term.lit);
  }
}

void substituteLinears(Formula& formula, const Table<Atom, Lit>& images) {
  const FlatLists<WeightedLit> sums = std::exchange(formula.sums, {}).release();
  formula.sums.reserve(sums.items().size());
  std::vector<std::optional<Sum>> rewritten(sums.size());
  std::vector<WeightedLit> terms;
  for (const Linear& linear : std::exchange(formula.linears, {})) {
    std::optional<Sum>& sum = rewritten[linear.sum];
    if (!sum) {
      terms.assign(sums[linear.sum].begin(), sums[linear.sum].end());
      for (WeightedLit& term : terms) term.lit = imageOf(images, term.lit);
      sum = formula.addSum(terms);
    }
    formula.addLinear(imageOf(images, linear.condition), *sum, linear.relation, linear.bound);
  }
}

}  // namespace

Lit Equivalences::climb(Lit lit) {
  while (!isRoot(lit)) {
    const Lit grandparent = parentOf(parentOf(lit));
    parent_[lit.atom()] = grandparent.flippedIf(lit.negative());
    lit = grandparent;
  }
  return lit;
}

void Equivalences::merge(Lit a, Lit b) {
  a = find(a);
  b = find(b);
  if (a.atom() == b.atom()) {
    contradictory_ = contradictory_ || a != b;
    return;
  }
  if (b < a) std::swap(a, b);
  while (parent_.size() <= index(b.atom())) parent_.add(pos(Atom{parent_.size()}));
  parent_[b.atom()] = a.flippedIf(b.negative());
}

void substitute(Formula& formula, const Table<Atom, Lit>& images, uint32_t atomCount) {
  formula.atomCount = atomCount;
  if (formula.legend) formula.legend->substitute(images, atomCount);
  formula.clauses.rewrite([&](Lit* first, Lit* last) {
    std::transform(first, last, first, [&](Lit lit) { return imageOf(images, lit); });
    return normalizeClause(first, last);
  });
  substituteLinears(formula, images);
  for (Inequality& inequality : formula.inequalities) inequality.condition = imageOf(images, inequality.condition);
  eraseIf(formula.inequalities, [](const Inequality& inequality) { return inequality.condition == kFalse; });
  for (Resource& resource : formula.resources) {
    resource.condition = imageOf(images, resource.condition);
    for (Resource::Task& task : resource.tasks) task.isPresent = imageOf(images, task.isPresent);
  }
  Formula::forEachPinnedLit(formula, [&](Lit& lit) { lit = imageOf(images, lit); });
  for (Arc& arc : formula.acyclic.arcs) arc.lit = imageOf(images, arc.lit);
  eraseIf(formula.acyclic.arcs, [](const Arc& arc) { return arc.lit == kFalse; });
}

void substitute(Formula& formula, Equivalences& equivalences) {
  Table<Atom, Lit> images(formula.atomCount, kFalse);
  if (equivalences.contradictory()) {
    Formula unsatisfiable;
    unsatisfiable.ranges.resize(formula.ranges.size(), {0, 0});
    unsatisfiable.observed = std::move(formula.observed);
    Observed::forEachLit(unsatisfiable.observed, [](Lit& lit) { lit = lit.constant() ? lit : kFalse; });
    unsatisfiable.addClause({});
    if ((unsatisfiable.legend = std::move(formula.legend))) unsatisfiable.legend->substitute(images, 1);
    formula = std::move(unsatisfiable);
    return;
  }

  Table<Atom, uint8_t> used(formula.atomCount);
  forEachLit(formula, [&](Lit lit) { used[lit.atom()] = 1; });
  for (const Atom variable : formula.variables()) used[equivalences.find(pos(variable)).atom()] |= used[variable];
  images[Atom{0}] = kTrue;
  uint32_t atomCount = 1;
  for (const Atom variable : formula.variables()) {
    if (used[variable] == 0) continue;
    const Lit root = equivalences.find(pos(variable));
    images[variable] = root.atom() == variable ? pos(Atom{atomCount++}) : imageOf(images, root);
  }
  if (atomCount < formula.atomCount || !equivalences.empty()) substitute(formula, images, atomCount);
}

void pinTrackedVariables(Formula& formula, const std::vector<uint32_t>& numbers) {
  const uint32_t highest = numbers.empty() ? 0 : *std::max_element(numbers.begin(), numbers.end());
  Table<Atom, std::optional<Lit>> pinned(formula.atomCount);
  std::vector<Lit>& tracked = formula.observed.tracked;
  LP2X_ASSERT(numbers.size() <= tracked.size());
  for (const uint32_t i : upTo(numbers.size())) {
    std::optional<Lit>& image = pinned[tracked[i].atom()];
    if (!image) image = pos(Atom{numbers[i]}).flippedIf(tracked[i].negative());
  }
  Table<Atom, Lit> images(formula.atomCount, kTrue);
  uint32_t atomCount = highest + 1;
  for (const Atom variable : formula.variables())
    images[variable] = pinned[variable] ? *pinned[variable] : pos(Atom{atomCount++});
  substitute(formula, images, checkedCount(atomCount));

  Table<Atom, Lit> meanings(highest + 1, kFalse);
  for (const uint32_t i : upTo(numbers.size())) {
    meanings[Atom{numbers[i]}] = std::exchange(tracked[i], pos(Atom{numbers[i]}));
  }
  for (const Atom variable : IdRange<Atom>(1, meanings.size())) {
    formula.addClause({neg(variable), meanings[variable]});
    formula.addClause({pos(variable), ~meanings[variable]});
  }
}

}  // namespace lp2x::core
