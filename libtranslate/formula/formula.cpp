#include "libtranslate/formula/formula.h"

#include <numeric>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/sums.h"

namespace lp2x::core {

namespace {

bool isNormal(Span<Lit> clause) {
  Atom previous{0};
  for (const Lit lit : clause) {
    if (lit.atom() <= std::exchange(previous, lit.atom())) return false;
  }
  return true;
}

}  // namespace

Lit* normalizeClause(Lit* first, Lit* last) {
  if (isNormal({first, static_cast<size_t>(last - first)})) return last;
  std::sort(first, last);
  if (*first == kTrue) return nullptr;
  Lit* end = first;
  for (const Lit lit : Span<Lit>(first, static_cast<size_t>(last - first))) {
    if (end != first && end[-1] == ~lit) return nullptr;
    if (lit != kFalse && (end == first || end[-1] != lit)) *end++ = lit;
  }
  return end;
}

void Formula::addClause(Span<Lit> lits) {
  if (lits.size() == 2 && !lits[0].constant() && !lits[1].constant() && lits[0].atom() != lits[1].atom()) {
    return clauses.add({std::min(lits[0], lits[1]), std::max(lits[0], lits[1])});
  }
  if (isNormal(lits)) return clauses.add(lits);
  scratch_.assign(lits.begin(), lits.end());
  if (const Lit* end = normalizeClause(scratch_.data(), scratch_.data() + scratch_.size()))
    clauses.add(Span(scratch_).first(static_cast<size_t>(end - scratch_.data())));
}

Sum Formula::addSum(std::vector<WeightedLit>& terms) {
  Sum sum;
  sum.offset = normalizeSum(terms);
  sum.id = sums.intern(terms).id;
  sum.total = sum.lightest = totalWeight(terms);
  for (const WeightedLit term : terms) sum.lightest = std::min(sum.lightest, term.weight);
  return sum;
}

void Formula::addLinear(Lit condition, const Sum& sum, Relation relation, Weight bound) {
  bound -= sum.offset;
  // At most k true is at least total - k false.
  const bool flip = relation == Relation::AtMost;
  const Weight needed = flip ? sum.total - bound : bound;
  if (condition == kFalse || needed <= 0) return;
  if (needed > sum.total) return addClause({~condition});

  if (needed <= sum.lightest) {
    std::vector<Lit> any{~condition};
    for (const WeightedLit term : sums[sum.id]) any.push_back(term.lit.flippedIf(flip));
    addClause(any);
  } else if (needed > sum.total - sum.lightest) {
    for (const WeightedLit term : sums[sum.id]) addClause({~condition, term.lit.flippedIf(flip)});
  } else {
    linears.push_back({condition, sum.id, relation, bound});
  }
}

void Formula::addAtMost(Span<Lit> lits, Weight count) {
  std::vector<WeightedLit> terms;
  terms.reserve(lits.size());
  for (const Lit lit : lits) terms.push_back({lit, 1});
  addLinear(kTrue, addSum(terms), Relation::AtMost, count);
}

void Formula::addInequality(Lit condition, std::vector<NumberTerm> terms, Weight bound) {
  mergeNumberTerms(terms);
  if (terms.empty() && bound < 0) addClause({~condition});
  if (terms.empty() || condition == kFalse) return;
  Weight divisor = std::abs(terms[0].factor);
  for (const NumberTerm& term : terms) divisor = std::gcd(divisor, term.factor);
  for (NumberTerm& term : terms) term = {term.variable, term.factor / divisor};
  inequalities.push_back({condition, std::move(terms), static_cast<Weight>(divideDown(bound, divisor))});
}

void Formula::append(const Formula& other) {
  LP2X_ASSERT(other.atomCount >= atomCount);
  atomCount = other.atomCount;
  other.forEachClause([&](Span<Lit> added) { clauses.add(added); });
  for (Linear linear : other.linears) {
    linear.sum = sums.intern(other.sums[linear.sum]).id;
    linears.push_back(linear);
  }
  inequalities.insert(inequalities.end(), other.inequalities.begin(), other.inequalities.end());
}

AtLeast Formula::asAtLeast(const Linear& linear) const {
  const Span<WeightedLit> terms = sums[linear.sum];
  const bool flip = linear.relation == Relation::AtMost;
  AtLeast result{{}, flip ? totalWeight(terms) - linear.bound : linear.bound};
  result.terms.reserve(terms.size() + 1);
  result.terms.assign(terms.begin(), terms.end());
  for (WeightedLit& term : result.terms) term = {term.lit.flippedIf(flip), std::min(term.weight, result.needed)};
  return result;
}

std::vector<Lit> Formula::litsOf(const Linear& linear) const {
  std::vector<Lit> lits;
  for (const WeightedLit term : sums[linear.sum])
    lits.push_back(term.lit.flippedIf(linear.relation == Relation::AtMost));
  if (linear.condition != kTrue) lits.push_back(~linear.condition);
  return lits;
}

size_t Formula::cellCount() const {
  size_t cells = clauseLitCount();
  for (const Linear& linear : linears) cells += sums[linear.sum].size();
  return cells;
}

FlatLists<Linear> Formula::linearsBySum() const {
  return FlatLists<Linear>::grouped(sums.size(), [&](auto emit) {
    for (const Linear& linear : linears) emit(linear.sum, linear);
  });
}

FlatLists<uint32_t> Formula::clausesByLit() const {
  return FlatLists<uint32_t>::grouped(2 * size_t{atomCount}, [&](auto emit) {
    for (const uint32_t clause : upTo(clauses.size())) {
      for (const Lit lit : clauses[clause]) emit(lit, clause);
    }
  });
}

Weight largestIntegerIn(const Formula& formula) {
  Weight largest = 0;
  for (const Number variable : formula.ranges.ids()) largest = std::max(largest, formula.ranges[variable].magnitude());
  for (const Inequality& inequality : formula.inequalities) {
    largest = std::max(largest, std::abs(inequality.bound));
    for (const NumberTerm& term : inequality.terms) largest = std::max(largest, std::abs(term.factor));
  }
  return largest;
}

std::vector<Atom> variablesOf(Span<Lit> lits, const Formula& formula) {
  Table<Atom, bool> occurs(formula.atomCount);
  for (const Lit lit : lits) occurs[lit.atom()] = true;
  std::vector<Atom> variables;
  for (const Atom variable : formula.variables()) {
    if (occurs[variable]) variables.push_back(variable);
  }
  return variables;
}

bool forbidCycles(const ArcGraph& graph, const Model& model, Formula& formula) {
  const FlatLists<Lit> cycles = findCycles(graph, model);
  std::vector<Lit> clause;
  for (const Span<Lit> cycle : cycles) {
    clause.clear();
    for (const Lit lit : cycle) clause.push_back(~lit);
    formula.addClause(clause);
  }
  return !cycles.empty();
}

}  // namespace lp2x::core
