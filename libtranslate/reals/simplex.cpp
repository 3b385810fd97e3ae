#include "libtranslate/reals/simplex.h"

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
std::optional<uint32_t> Simplex::nextViolated(bool byBland) {
  eraseIf(suspects_, [&](uint32_t variable) {
    return !(variables_[variable].isSuspect = tableau_.isBasic(variable) && violatedSide(variable));
  });
  if (suspects_.empty()) return std::nullopt;
  const auto rank = [&](uint32_t variable) {
    return std::pair(byBland ? 0 : tableau_.rowOf(variable).size(), variable);
  };
  return *std::min_element(suspects_.begin(), suspects_.end(),
                           [&](uint32_t a, uint32_t b) { return rank(a) < rank(b); });
}

/// One with fewer bounds is less likely to leave again, and a short column keeps the tableau sparse.
const RealFactor* Simplex::enteringFor(Span<RealFactor> row, bool upwards, bool byBland) const {
  const auto rank = [&](const RealFactor& term) {
    const bool movesUp = upwards == (term.factor.sign() > 0);
    return std::pair(boundOn(term.variable, movesUp) != nullptr, tableau_.columnSize(term.variable));
  };
  const RealFactor* best = nullptr;
  for (const RealFactor& term : row) {
    if (!canMove(term.variable, upwards == (term.factor.sign() > 0))) continue;
    if (byBland) return &term;
    if (best == nullptr || rank(term) < rank(*best)) best = &term;
  }
  return best;
}

bool Simplex::mustStop(uint64_t pivots) const {
  constexpr uint64_t kPivotsBetweenLooks = 16;
  return pivots % kPivotsBetweenLooks == kPivotsBetweenLooks - 1 && shouldStop_();
}

/// Bland's rule, which cannot cycle, takes over after a while.
Verdict Simplex::check() {
  for (uint64_t pivots = 0; !mustStop(pivots); ++pivots) {
    const bool byBland = pivots >= tuning().pivotsPerVariable * variables_.size();
    const std::optional<uint32_t> basic = nextViolated(byBland);
    if (!basic) return Verdict::Satisfiable;
    const bool isAbove = violatedSide(*basic).value_or(false);
    const Span<RealFactor> row = tableau_.rowOf(*basic);
    const RealFactor* entering = enteringFor(row, !isAbove, byBland);
    if (entering == nullptr) {
      const auto reasonOf = [&](uint32_t variable, bool isUpper) {
        return trail_[variables_[variable].bounds[isUpper ? 1 : 0]].reason;
      };
      conflict_ = {reasonOf(*basic, isAbove)};
      for (const RealFactor& term : row)
        conflict_.push_back(reasonOf(term.variable, isAbove != (term.factor.sign() > 0)));
      return Verdict::Unsatisfiable;
    }
    const uint32_t variable = entering->variable;
    shift(variable, (*boundOn(*basic, isAbove) - valueOf(*basic)) * entering->factor.inverse());
    tableau_.pivot(*basic, variable);
    suspect(variable);
  }
  return Verdict::Unknown;
}

Simplex::Ending Simplex::minimize(const RealFactor& cost) {
  enterTableau(minimized_ = cost.variable);
  const bool upwards = cost.factor.sign() < 0;
  const RealFactor self{cost.variable, 1};
  for (uint64_t pivots = 0; !mustStop(pivots); ++pivots) {
    const Span<RealFactor> row = tableau_.isBasic(cost.variable) ? tableau_.rowOf(cost.variable) : Span(&self, 1);
    const RealFactor* entering = enteringFor(row, upwards, pivots >= tuning().pivotsPerVariable * variables_.size());
    if (entering == nullptr) return Ending::Least;
    const uint32_t variable = entering->variable;
    const int sign = upwards == (entering->factor.sign() > 0) ? 1 : -1;
    // The ratio test: which variable reaches a bound first, and how far the entering one has then moved.
    std::optional<std::pair<DeltaRational, uint32_t>> limit;
    const auto consider = [&](uint32_t moved, const Rational& rate) {
      const DeltaRational* bound = boundOn(moved, rate.sign() > 0);
      if (bound == nullptr) return;
      std::pair room((*bound - valueOf(moved)) * rate.inverse(), moved);
      if (!limit || room < *limit) limit = std::move(room);
    };
    consider(variable, sign);
    for (const auto& [basic, factor] : tableau_.columnOf(variable)) consider(basic, factor * sign);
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
    const DeltaRational room = isUpper ? bound - valueOf(variable) : valueOf(variable) - bound;
    if (room.delta.sign() < 0) delta = std::min(delta, room.value / -room.delta);
  }
  RealValues values;
  for (const uint32_t variable : upTo(ownCount_))
    values.push_back(valueOf(variable).value + valueOf(variable).delta * delta);
  return values;
}

}  // namespace lp2x::core
