#include "libtranslate/solve/propagators/simplex_propagator.h"

namespace lp2x::core {

SimplexPropagator::SimplexPropagator(Propagators& all, const Reals& reals, std::function<Lit()> addVariable,
                                     std::function<bool()> shouldStop)
    : Propagator(all, Timing::AtFixpoint),
      reals_(reals),
      addVariable_(std::move(addVariable)),
      simplex_(reals.variables.size(), std::move(shouldStop)) {}

void SimplexPropagator::add(const RealInequality& inequality) {
  LP2X_ASSERT(trail().level() == 0);
  if (trail().isFalse(inequality.condition)) return;
  Simplex::Bound bound = simplex_.boundOf(inequality);
  std::vector<RealFactor> terms = inequality.terms;
  for (RealFactor& term : terms) term.factor *= bound.isUpper ? 1 : -1;
  store(inequality.condition, std::move(bound), std::move(terms));
}

void SimplexPropagator::store(Lit condition, Simplex::Bound bound, std::vector<RealFactor> terms) {
  const uint32_t number = checkedCount(constraints_.size());
  const bool isOpen = trail().isOpen(condition);
  firstOfCondition_.resize(2 * size_t{trail().atomCount()}, kNone);
  openOn_.resize(std::max<size_t>(openOn_.size(), size_t{bound.variable} + 1));
  (isOpen ? openOn_[bound.variable][bound.isUpper ? 1 : 0] : pending_).push_back(number);
  constraints_.push_back({condition, std::move(bound),
                          isOpen ? std::exchange(firstOfCondition_[condition], number) : kNone, std::move(terms)});
  if (isOpen) watch(condition);
}

/// It falsifies the conditions of the opposite bounds that lie beyond this one.
bool SimplexPropagator::enable(uint32_t constraint) {
  const Simplex::Bound& bound = constraints_[constraint].bound;
  const size_t before = simplex_.imposedCount();
  if (!simplex_.impose(bound, constraint)) return false;
  if (simplex_.imposedCount() == before) return true;
  const std::vector<uint32_t>& opposite = openOn_[bound.variable][bound.isUpper ? 0 : 1];
  spend(1 + opposite.size());
  for (const uint32_t other : opposite) {
    const Constraint& each = constraints_[other];
    if (trail().isOpen(each.condition) &&
        (bound.isUpper ? bound.value < each.bound.value : each.bound.value < bound.value))
      trail().assign(~each.condition, because(1 + constraint));
  }
  return true;
}

Reason SimplexPropagator::propagate(Lit lit) {
  imposedBefore_.push_back(simplex_.imposedCount());
  for (uint32_t next = firstOfCondition_[lit]; next != kNone; next = constraints_[next].nextOfCondition) {
    if (!enable(next)) return because(0);
  }
  return {};
}

void SimplexPropagator::undo(Lit /*lit*/) {
  simplex_.undoTo(imposedBefore_.back());
  imposedBefore_.pop_back();
}

std::optional<Conflict> SimplexPropagator::propagateTogether() {
  for (const uint32_t constraint : std::exchange(pending_, {})) {
    if (!enable(constraint)) return Conflict{because(0), kFalse};
  }
  const Verdict verdict = isStopped_ ? Verdict::Unknown : simplex_.check();
  spend(simplex_.visits() - std::exchange(spent_, simplex_.visits()));
  isStopped_ = verdict == Verdict::Unknown;
  return verdict == Verdict::Unsatisfiable ? std::optional(Conflict{because(0), kFalse}) : std::nullopt;
}

/// The side that is nearer to 0 goes first, so that an unbounded variable does not run away.
std::optional<Lit> SimplexPropagator::branch() {
  const std::optional<uint32_t> variable = isStopped_ ? std::nullopt : fractionalVariable(reals_, simplex_);
  if (!variable) return std::nullopt;
  const Rational below = simplex_.valueOf(*variable).floor();
  const Lit isAbove = addVariable_();
  store(~isAbove, {*variable, true, {below}}, {{*variable, 1}});
  store(isAbove, {*variable, false, {below + 1}}, {{*variable, 1}});
  return isAbove.flippedIf(below.sign() >= 0);
}

void SimplexPropagator::explain(uint32_t reason, std::vector<Lit>& causes) const {
  const uint32_t constraint = reason - 1;
  for (const uint32_t each : reason == 0 ? Span(simplex_.conflict()) : Span(&constraint, 1)) {
    if (constraints_[each].condition != kTrue) causes.push_back(~constraints_[each].condition);
  }
}

/// By a Simplex of its own.
bool SimplexPropagator::entails(uint32_t /*reason*/, Span<Lit> clause) const {
  Simplex fresh(reals_.variables.size());
  for (const auto& [condition, bound, next, terms] : constraints_) {
    const bool isGiven = trail().isTrue(condition) && trail().levelOf(condition) == 0 && !clause.contains(condition);
    if (!isGiven && !clause.contains(~condition)) continue;
    if (!fresh.impose({fresh.variableFor(terms).variable, bound.isUpper, bound.value}, 0)) return true;
  }
  return fresh.check() == Verdict::Unsatisfiable;
}

}  // namespace lp2x::core
