#include "libtranslate/reals/simplex.h"

#include <cmath>

#include "libtranslate/base/flat_lists.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

Simplex::Simplex(uint32_t variableCount, std::function<bool()> shouldStop)
    : ownCount_(variableCount), shouldStop_(std::move(shouldStop)) {
  while (variables_.size() < variableCount) {
    tableau_.addVariable();
    variables_.emplace_back();
  }
}

RealFactor Simplex::variableFor(std::vector<RealFactor> terms) {
  if (terms.size() == 1) return terms[0];
  const int sign = terms.empty() ? 1 : terms[0].factor.sign();
  for (RealFactor& term : terms) term.factor *= sign;
  const auto [sum, isNew] = sums_.try_emplace(std::move(terms), checkedCount(variables_.size()));
  if (isNew) {
    tableau_.addVariable();
    variables_.push_back({{kNone, kNone}, &sum->first, false});
  }
  return {sum->second, sign};
}

Simplex::Bound Simplex::boundOf(const RealInequality& inequality) {
  const auto [variable, factor] = variableFor(inequality.terms);
  return {variable, factor.sign() > 0,
          DeltaRational{inequality.bound, inequality.isStrict ? -1 : 0} * factor.inverse()};
}

const DeltaRational* Simplex::boundOn(uint32_t variable, bool isUpper) const {
  const uint32_t position = variables_[variable].bounds[isUpper ? 1 : 0];
  return position == kNone ? nullptr : &trail_[position].bound.value;
}

bool Simplex::impose(const Bound& bound, uint32_t reason) {
  const auto& [variable, isUpper, value] = bound;
  const int sign = isUpper ? 1 : -1;
  std::array<uint32_t, 2>& bounds = variables_[variable].bounds;
  if (const DeltaRational* same = boundOn(variable, isUpper); same != nullptr && sign * compare(*same, value) <= 0)
    return true;
  if (const DeltaRational* other = boundOn(variable, !isUpper); other != nullptr && sign * compare(*other, value) > 0) {
    conflict_ = {reason, trail_[bounds[isUpper ? 0 : 1]].reason};
    return false;
  }
  trail_.push_back({bound, reason, std::exchange(bounds[isUpper ? 1 : 0], checkedCount(trail_.size()))});
  enterTableau(variable);
  if (tableau_.isBasic(variable)) {
    suspect(variable);
  } else if (violatedSide(variable)) {
    shift(variable, value - valueOf(variable));
  }
  return true;
}

void Simplex::undoTo(size_t imposedCount) {
  for (; trail_.size() > imposedCount; trail_.pop_back()) {
    const Imposed& last = trail_.back();
    variables_[last.bound.variable].bounds[last.bound.isUpper ? 1 : 0] = last.previous;
  }
}

bool Simplex::canMove(uint32_t variable, bool upwards) const {
  const DeltaRational* bound = boundOn(variable, upwards);
  return bound == nullptr || compare(*bound, valueOf(variable)) != 0;
}

std::optional<bool> Simplex::violatedSide(uint32_t variable) const {
  for (const bool isUpper : {false, true}) {
    const DeltaRational* bound = boundOn(variable, isUpper);
    if (bound != nullptr && (isUpper ? *bound < valueOf(variable) : valueOf(variable) < *bound)) return isUpper;
  }
  return std::nullopt;
}

void Simplex::enterTableau(uint32_t variable) {
  if (!std::exchange(variables_[variable].isInTableau, true)) tableau_.addRow(variable, *variables_[variable].sum);
}

void Simplex::suspect(uint32_t variable) {
  if (!std::exchange(variables_[variable].isSuspect, true)) suspects_.push_back(variable);
}

/// The rows of sums without bounds go on the way, so that no pivot has to update them.
void Simplex::shift(uint32_t variable, const DeltaRational& change) {
  for (const RealFactor& row : tableau_.shift(variable, change)) {
    Variable& basic = variables_[row.variable];
    if (basic.bounds[0] != kNone || basic.bounds[1] != kNone) {
      suspect(row.variable);
    } else if (basic.sum != nullptr && row.variable != minimized_) {
      tableau_.removeRow(row.variable);
      basic.isInTableau = false;
    }
  }
}

/// The one with the shortest row, whose conflict would be the smallest.
std::optional<uint32_t> Simplex::nextViolated() {
  eraseIf(suspects_, [&](uint32_t variable) {
    return !(variables_[variable].isSuspect = tableau_.isBasic(variable) && violatedSide(variable));
  });
  if (suspects_.empty()) return std::nullopt;
  const auto rank = [&](uint32_t variable) { return std::pair(tableau_.rowOf(variable).size(), variable); };
  return *std::min_element(suspects_.begin(), suspects_.end(),
                           [&](uint32_t a, uint32_t b) { return rank(a) < rank(b); });
}

/// The steepest edge, as far as doubles tell.
const RealFactor* Simplex::steepestOf(Span<RealFactor> row, bool upwards, bool byBland) {
  const RealFactor* best = nullptr;
  double steepest = 0;
  for (const RealFactor& term : row) {
    if (!canMove(term.variable, upwards == (term.factor.sign() > 0))) continue;
    if (byBland) return &term;
    double length = 1;
    for (const RealFactor& each : tableau_.columnOf(term.variable)) length += std::pow(each.factor.toDouble(), 2);
    const double slope = std::pow(term.factor.toDouble(), 2) / length;
    if (best == nullptr || slope > steepest) std::tie(best, steepest) = std::pair(&term, slope);
  }
  return best;
}

bool Simplex::mustStop() {
  constexpr uint64_t kStepsBetweenLooks = 16;
  return ++steps_ % kStepsBetweenLooks == 0 && shouldStop_();
}

/// A variable is moved only as far as leaves the others within their bounds, so ever fewer are out of them.
Verdict Simplex::check() {
  while (const std::optional<uint32_t> basic = nextViolated()) {
    const bool isAbove = violatedSide(*basic).value_or(false);
    if (push(*basic, !isAbove) == Ending::Stopped) return Verdict::Unknown;
    if (!violatedSide(*basic)) continue;
    conflict_.push_back(reasonOf(*basic, isAbove));
    return Verdict::Unsatisfiable;
  }
  return Verdict::Satisfiable;
}

Simplex::Ending Simplex::minimize(const RealFactor& cost) {
  enterTableau(minimized_ = cost.variable);
  return push(cost.variable, cost.factor.sign() < 0);
}

/// A variable that is out of bounds stops at the one that it comes back to, and nothing holds it the other way.
std::optional<Simplex::Limit> Simplex::limitOf(uint32_t entering, int sign) {
  std::optional<Limit> limit;
  const auto consider = [&](uint32_t moved, const Rational& rate) {
    const bool rises = rate.sign() > 0;
    const std::optional<bool> violated = violatedSide(moved);
    const DeltaRational* bound = violated == rises ? nullptr : boundOn(moved, violated.value_or(rises));
    if (bound == nullptr) return;
    Limit slack((*bound - valueOf(moved)) * rate.inverse(), moved);
    if (!limit || slack < *limit) limit = std::move(slack);
  };
  consider(entering, sign);
  for (const auto& [basic, factor] : tableau_.columnOf(entering)) consider(basic, factor * sign);
  return limit;
}

/// Bland's rule, which cannot cycle, takes over after a while.
Simplex::Ending Simplex::push(uint32_t pushed, bool upwards) {
  const RealFactor self{pushed, 1};
  const bool isRepair = violatedSide(pushed).has_value();
  for (uint64_t pivots = 0; !mustStop(); ++pivots) {
    if (isRepair && !violatedSide(pushed)) return Ending::Least;
    const Span<RealFactor> row = tableau_.isBasic(pushed) ? tableau_.rowOf(pushed) : Span(&self, 1);
    const RealFactor* entering = steepestOf(row, upwards, pivots >= tuning().pivotsPerVariable * variables_.size());
    if (entering == nullptr) {
      conflict_.clear();
      for (const RealFactor& term : row)
        conflict_.push_back(reasonOf(term.variable, upwards == (term.factor.sign() > 0)));
      return Ending::Least;
    }
    const uint32_t variable = entering->variable;
    const int sign = upwards == (entering->factor.sign() > 0) ? 1 : -1;
    const std::optional<Limit> limit = limitOf(variable, sign);
    if (!limit) return Ending::Unbounded;
    shift(variable, limit->first * sign);
    if (limit->second != variable) tableau_.pivot(limit->second, variable);
  }
  return Ending::Stopped;
}

RealValues Simplex::values() const {
  Rational delta = 1;
  for (const Imposed& imposed : trail_) {
    const auto& [variable, isUpper, bound] = imposed.bound;
    const DeltaRational slack = isUpper ? bound - valueOf(variable) : valueOf(variable) - bound;
    if (slack.delta.sign() < 0) delta = std::min(delta, slack.value / -slack.delta);
  }
  RealValues values;
  for (const uint32_t variable : upTo(ownCount_))
    values.push_back(valueOf(variable).value + valueOf(variable).delta * delta);
  return values;
}

}  // namespace lp2x::core
