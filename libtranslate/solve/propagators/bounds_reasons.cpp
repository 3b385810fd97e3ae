// The part of BoundsPropagator that explains what it has found.
#include <queue>

#include "libtranslate/base/invariant.h"
#include "libtranslate/solve/propagators/bounds_propagator.h"

namespace lp2x::core {

/// Replaces bounds by the conditions and bounds that raised them, the latest first, until only conditions are left. It
/// asks of each bound no more than is needed, which an earlier raise may have given.
class BoundsPropagator::Explanation {
 public:
  explicit Explanation(const BoundsPropagator& owner) : owner_(owner), bounds_(owner.bounds_), needed_(owner.needed_) {
    if (needed_.size() < bounds_.size()) needed_.resize(bounds_.size(), -kUnbounded);
  }

  std::vector<Lit> of(const Violation& violation) && {
    propagation_ = violation.propagation;
    violation.inequality == kNone ? needCycle(violation.size - 1)
                                  : needExcess(violation.inequality, violation.size, std::nullopt, 0);
    for (; !open_.empty(); open_.pop()) {
      const uint32_t position = open_.top();
      const IntegerTrail::Raise& raise = bounds_[position];
      needCondition(raise.inequality);
      needExcess(raise.inequality, position, -raise.view, 1 - std::exchange(needed_[position], -kUnbounded));
    }
    sortUnique(causes_);
    return std::move(causes_);
  }

 private:
  void needCondition(uint32_t inequality) {
    const Lit condition = owner_.constraints_[inequality].condition;
    if (owner_.trail().levelOf(condition) > 0) causes_.push_back(~condition);
  }

  /// A literal that says the bound makes a more general clause than what is behind it.
  bool needLiteral(View view, Weight least, uint32_t level) {
    const std::vector<Edge>& limits = owner_.limits_[-view];
    const auto end =
        std::partition_point(limits.begin(), limits.end(), [&](const Edge& each) { return each.bound <= -least; });
    if (end == limits.begin()) return false;
    const Edge& weakest = end[-1];
    const bool serves = owner_.constraints_[weakest.inequality].enabledIn <= propagation_ &&
                        owner_.trail().levelOf(weakest.condition) <= level;
    if (serves) needCondition(weakest.inequality);
    return serves;
  }

  void need(View view, Weight least) {
    const uint32_t position = bounds_.firstReaching(view, least);
    if (position == kNone || needLiteral(view, least, bounds_[position].level)) return;
    if (needed_[position] == -kUnbounded) open_.push(position);
    needed_[position] = std::max(needed_[position], least);
  }

  /// The bounds, when their trail had this size, by which the sum is too large if `assumed` has this value.
  void needExcess(uint32_t inequality, uint32_t size, std::optional<View> assumed, Weight value) {
    const Span<Term> terms = owner_.terms_[inequality];
    Weight spare = -owner_.constraints_[inequality].bound - 1;
    for (const auto [view, factor] : terms) spare += factor * (view == assumed ? value : bounds_.leastAt(view, size));
    LP2X_ASSERT(spare >= 0);
    size_t left = terms.size() - (assumed ? 1 : 0);
    for (const auto [view, factor] : terms) {
      if (view == assumed) continue;
      const Weight least = bounds_.leastAt(view, size);
      Weight enough = least - spare / factor;
      if (--left > 0) {
        // What this term cannot turn into an earlier raise is left to the others.
        const uint32_t position = bounds_.firstReaching(view, enough);
        enough = std::min(least, bounds_.leastAt(view, position + 1));
        spare -= factor * (least - enough);
      }
      need(view, enough);
    }
  }

  /// Each step puts a view a fixed distance above the one before, and the distances add up to more than 0.
  void needCycle(uint32_t last) {
    for (uint32_t position = last; position == last || bounds_[position].view != bounds_[last].view;
         position = bounds_[position].parent) {
      const IntegerTrail::Raise& raise = bounds_[position];
      needCondition(raise.inequality);
      for (const Term term : owner_.terms_[raise.inequality]) {
        if (term.view != -raise.view && term.view != bounds_[raise.parent].view)
          need(term.view, bounds_.leastAt(term.view, position));
      }
    }
  }

  const BoundsPropagator& owner_;
  const IntegerTrail& bounds_;
  std::vector<Weight>& needed_;
  uint64_t propagation_ = 0;
  std::priority_queue<uint32_t> open_;
  std::vector<Lit> causes_;
};

void BoundsPropagator::explain(uint32_t violation, std::vector<Lit>& causes) const {
  const Violation& found = violations_[violation];
  if (found.level == 0) return;
  if (!found.causes) found.causes = Explanation(*this).of(found);
  causes.insert(causes.end(), found.causes->begin(), found.causes->end());
}

/// Narrows the ranges step by step under the conditions that the clause denies, and those of level 0, until one is
/// empty. On a cycle that takes time in proportion to the ranges.
bool BoundsPropagator::entails(uint32_t /*violation*/, Span<Lit> clause) const {
  Table<View, Weight> least;
  for (const Number variable : ranges_.ids()) {
    least.add(ranges_[variable].least);
    least.add(-ranges_[variable].most);
  }
  uint32_t rounds = 0;
  for (bool narrows = true; std::exchange(narrows, false);) {
    // As in Bellman and Ford's algorithm, differences that still narrow have a negative cycle.
    if (sums_.empty() && ++rounds > least.size() + 1) return true;
    for (const uint32_t inequality : upTo(constraints_.size())) {
      const Lit condition = constraints_[inequality].condition;
      const bool isGiven = trail().isTrue(condition) && trail().levelOf(condition) == 0 && !clause.contains(condition);
      if (!isGiven && !clause.contains(~condition)) continue;
      Weight slack = constraints_[inequality].bound;
      for (const auto [view, factor] : terms_[inequality]) slack -= factor * least[view];
      if (slack < 0) return true;
      for (const auto [view, factor] : terms_[inequality]) {
        const Weight negated = -least[view] - slack / factor;
        narrows = narrows || negated > least[-view];
        least[-view] = std::max(least[-view], negated);
      }
    }
  }
  return false;
}

}  // namespace lp2x::core
