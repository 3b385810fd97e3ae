#include "libtranslate/solve/propagators/bounds_propagator.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

void BoundsPropagator::addInteger(Range range) {
  LP2X_ASSERT(trail().level() == 0 && range.isBounded());
  ranges_.add(range);
  bounds_.addVariable(range);
  for (auto* edges : {&enabled_, &conditional_, &limits_}) edges->resize(bounds_.viewCount());
  sumsOf_.resize(bounds_.viewCount());
  isQueued_.resize(bounds_.viewCount());
}

void BoundsPropagator::add(const Inequality& inequality) {
  LP2X_ASSERT(trail().level() == 0);
  if (trail().isFalse(inequality.condition)) return;
  std::vector<Term> terms;
  for (const NumberTerm& term : inequality.terms)
    terms.push_back({viewOf(term.variable, term.factor < 0), std::abs(term.factor)});
  const uint32_t added = store(inequality.condition, terms, inequality.bound);
  trail().isTrue(inequality.condition) ? enable(added) : fresh_.push_back(added);
}

uint32_t BoundsPropagator::store(Lit condition, Span<Term> terms, Weight bound) {
  const uint32_t inequality = terms_.size();
  const bool isOpen = trail().isOpen(condition);
  const bool isDifference = terms.size() == 2 && terms[0].factor == 1 && terms[1].factor == 1 &&
                            isNegated(terms[0].view) != isNegated(terms[1].view);
  terms_.add(terms);
  firstOfCondition_.resize(2 * size_t{trail().atomCount()}, kNone);
  constraints_.push_back(
      {bound, condition, isOpen ? std::exchange(firstOfCondition_[condition], inequality) : kNone, isDifference});
  if (isOpen) watch(condition);
  if (terms.size() == 1) {
    LP2X_ASSERT(terms[0].factor == 1);
    std::vector<Edge>& limits = limits_[terms[0].view];
    const auto place =
        std::partition_point(limits.begin(), limits.end(), [&](const Edge& each) { return each.bound <= bound; });
    if (isOpen) limits.insert(place, {terms[0].view, inequality, bound, condition});
  } else if (!isDifference) {
    sums_.push_back(inequality);
    for (const Term term : terms) sumsOf_[term.view].push_back(inequality);
  } else if (isOpen) {
    for (const size_t side : {0U, 1U})
      conditional_[terms[side].view].push_back({terms[1 - side].view, inequality, bound, condition});
  }
  return inequality;
}

void BoundsPropagator::enable(uint32_t inequality) {
  fresh_.push_back(inequality);
  Constraint& constraint = constraints_[inequality];
  constraint.enabledIn = propagation_;
  if (!constraint.isDifference) return;
  const Span<Term> terms = terms_[inequality];
  for (const size_t side : {0U, 1U})
    enabled_[terms[side].view].push_back({terms[1 - side].view, inequality, constraint.bound, constraint.condition});
}

Reason BoundsPropagator::propagate(Lit lit) {
  for (uint32_t next = firstOfCondition_[lit]; next != kNone; next = constraints_[next].nextOfCondition) enable(next);
  return {};
}

void BoundsPropagator::undo(Lit lit) {
  for (uint32_t next = firstOfCondition_[lit]; next != kNone; next = constraints_[next].nextOfCondition) {
    constraints_[next].enabledIn = kNever;
    if (!constraints_[next].isDifference) continue;
    for (const Term term : terms_[next]) enabled_[term.view].pop_back();
  }
}

void BoundsPropagator::backtrack() {
  bounds_.backtrack(trail().level());
  while (!violations_.empty() && violations_.back().level > trail().level()) violations_.pop_back();
}

Reason BoundsPropagator::violation(uint32_t inequality) {
  violations_.push_back({inequality, bounds_.size(), trail().level(), propagation_});
  return because(checkedCount(violations_.size() - 1));
}

// From here on, false means that the propagation ends, as a rule in a conflict.

bool BoundsPropagator::raise(View view, Weight bound, uint32_t inequality, uint32_t parent) {
  if (bound > bounds_.most(view)) {
    conflict_ = {violation(inequality), ~constraints_[inequality].condition};
    return false;
  }
  const uint32_t previous = bounds_.latest(view);
  const uint32_t repeats = previous != kNone && previous >= firstRaise_ ? bounds_[previous].repeats + 1 : 0;
  bounds_.push({view, inequality, previous, parent, trail().level(), repeats, bounds_.least(view)}, bound);
  spend(2);
  if (std::exchange(isQueued_[view], 1) == 0) viewQueue_.push_back(view);
  // A cycle goes on raising its views, so it is enough to look ever more seldom.
  if (repeats == 0 || (repeats & (repeats - 1)) != 0) return true;
  // Along a chain, each of the first looks would walk all the way back.
  const bool isOverdrawn = walked_ > tuning().cycleWalkPerRaise * (bounds_.size() - firstRaise_);
  if ((isOverdrawn && repeats <= tuning().repeatsBeforeCycleWalk) || !closesCycle(bounds_.size() - 1)) return true;
  conflict_ = {violation(kNone), kFalse};
  return false;
}

bool BoundsPropagator::closesCycle(uint32_t raise) {
  for (uint32_t at = bounds_[raise].parent; at != kNone && at >= firstRaise_; at = bounds_[at].parent) {
    spend(1);
    ++walked_;
    if (bounds_[at].view == bounds_[raise].view) return true;
  }
  return false;
}

bool BoundsPropagator::apply(uint32_t inequality) {
  const Lit condition = constraints_[inequality].condition;
  if (trail().isFalse(condition)) return true;
  const Span<Term> terms = terms_[inequality];
  spend(terms.size());
  Weight slack = constraints_[inequality].bound;
  const Term* newest = terms.begin();
  for (const Term& term : terms) {
    slack -= term.factor * bounds_.least(term.view);
    // kNone wraps to the lowest.
    if (bounds_.latest(term.view) + 1 > bounds_.latest(newest->view) + 1) newest = &term;
  }
  if (trail().isOpen(condition)) {
    if (slack < 0) trail().assign(~condition, violation(inequality));
    return true;
  }
  if (slack < 0) {
    conflict_ = {violation(inequality), ~condition};
    return false;
  }
  for (const Term& term : terms) {
    if (term.factor * (bounds_.most(term.view) - bounds_.least(term.view)) <= slack) continue;
    const uint32_t parent = &term != newest && term.factor == newest->factor ? bounds_.latest(newest->view) : kNone;
    if (!raise(-term.view, -bounds_.least(term.view) - slack / term.factor, inequality, parent)) return false;
  }
  return true;
}

bool BoundsPropagator::follow(View view) {
  const uint32_t latest = bounds_.latest(view);
  // If its parent has risen since, it will be raised again, and can wait for that.
  if (const uint32_t parent = bounds_[latest].parent; parent != kNone &&
                                                      constraints_[bounds_[latest].inequality].isDifference &&
                                                      bounds_.latest(bounds_[parent].view) != parent) {
    return true;
  }
  const Weight least = bounds_.least(view);
  spend(1 + (enabled_[view].size() + sumsOf_[view].size()) / 2);
  for (const Edge& edge : enabled_[view]) {
    if (least - edge.bound > bounds_.least(-edge.other) &&
        !raise(-edge.other, least - edge.bound, edge.inequality, latest))
      return false;
  }
  for (const uint32_t sum : sumsOf_[view]) {
    if (!std::exchange(constraints_[sum].isQueued, true)) sumQueue_.push_back(sum);
  }
  return true;
}

/// The differences go first, since they are cheap and always come to an end.
bool BoundsPropagator::reachFixpoint() {
  if (!std::all_of(fresh_.begin(), fresh_.end(), [&](uint32_t inequality) { return apply(inequality); })) return false;
  size_t nextView = 0;
  for (size_t nextSum = 0;; ++nextSum) {
    for (; nextView < viewQueue_.size(); ++nextView) {
      isQueued_[viewQueue_[nextView]] = 0;
      if (!follow(viewQueue_[nextView])) return false;
    }
    if (nextSum == sumQueue_.size()) return true;
    const uint32_t before = bounds_.size();
    constraints_[sumQueue_[nextSum]].isQueued = false;
    if (!apply(sumQueue_[nextSum])) return false;
    hasGivenUp_ =
        bounds_.size() > before && bounds_[before].repeats > 0 && before - firstRaise_ > tuning().mostRaisesBySums;
    if (hasGivenUp_) return false;
  }
}

void BoundsPropagator::falsifyConditions() {
  const auto falsify = [&](const Edge& edge) {
    if (trail().isOpen(edge.condition)) trail().assign(~edge.condition, violation(edge.inequality));
  };
  for (const uint32_t position : IdRange<uint32_t>(firstRaise_, bounds_.size())) {
    const IntegerTrail::Raise& first = bounds_[position];
    if (first.repeats > 0) continue;
    const Weight least = bounds_.least(first.view);
    spend(conditional_[first.view].size() / 4);
    for (const Edge& edge : conditional_[first.view]) {
      if (least + bounds_.least(edge.other) > edge.bound) falsify(edge);
    }
    const std::vector<Edge>& limits = limits_[first.view];
    auto limit =
        std::partition_point(limits.begin(), limits.end(), [&](const Edge& each) { return each.bound < first.before; });
    for (; limit != limits.end() && limit->bound < least; ++limit) falsify(*limit);
  }
}

std::optional<Conflict> BoundsPropagator::propagateTogether() {
  firstRaise_ = bounds_.size();
  walked_ = 0;
  if (!fresh_.empty() && !hasGivenUp_ && reachFixpoint()) falsifyConditions();
  for (const View view : viewQueue_) isQueued_[view] = 0;
  for (const uint32_t sum : sumQueue_) constraints_[sum].isQueued = false;
  ++propagation_;
  fresh_.clear();
  viewQueue_.clear();
  sumQueue_.clear();
  if (trail().level() == 0) bounds_.forgetRaises();
  return std::exchange(conflict_, std::nullopt);
}

/// Unless the sum holds with each variable at its lower bound: the variable that could help it the most.
std::optional<View> BoundsPropagator::viewToSplit(uint32_t sum) const {
  if (!trail().isTrue(constraints_[sum].condition)) return std::nullopt;
  Weight value = 0;
  std::pair<Weight, View> widest{};
  for (const auto [view, factor] : terms_[sum]) {
    value += factor * (isNegated(view) ? bounds_.most(view) : bounds_.least(view));
    if (isNegated(view)) widest = std::max(widest, {factor * (bounds_.most(view) - bounds_.least(view)), -view});
  }
  if (value <= constraints_[sum].bound) return std::nullopt;
  LP2X_ASSERT(widest.first > 0);
  return widest.second;
}

/// It splits at the roundest value in binary, so that later searches meet the same few literals again.
std::optional<Lit> BoundsPropagator::branch() {
  for (size_t left = hasGivenUp_ ? 0 : sums_.size(); left > 0;
       --left, nextSumToCheck_ = (nextSumToCheck_ + 1) % sums_.size()) {
    spend(terms_[sums_[nextSumToCheck_]].size() / 2);
    const std::optional<View> view = viewToSplit(sums_[nextSumToCheck_]);
    if (!view) continue;
    const Weight origin = ranges_[Number{index(*view) / 2}].least;
    const auto low = static_cast<uint64_t>(bounds_.least(*view) - origin);
    auto split = static_cast<uint64_t>(bounds_.most(*view) - origin);
    while ((split & (split - 1)) > low) split &= split - 1;
    const Lit reaches = addVariable_();
    store(reaches, {{-*view, 1}}, -origin - static_cast<Weight>(split));
    store(~reaches, {{*view, 1}}, origin + static_cast<Weight>(split) - 1);
    return ~reaches;
  }
  return std::nullopt;
}

}  // namespace lp2x::core
