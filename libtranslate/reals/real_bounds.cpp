#include "libtranslate/reals/real_bounds.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/formula/real_inequalities.h"

namespace lp2x::core {

RealBounds::RealBounds(const Formula& formula) : formula_(formula), known_{{kTrue, {}}} {
  findImpliedConditions();
  propagate();
}

/// Along binary clauses.
void RealBounds::findImpliedConditions() {
  Table<Lit, bool> isCondition(2 * size_t{formula_.atomCount});
  for (const RealInequality& inequality : formula_.observed.reals.inequalities) {
    if (inequality.condition.constant()) continue;
    isCondition[inequality.condition] = true;
    for (const Lit lit : {inequality.condition, ~inequality.condition}) implied_[lit] = {kTrue, lit};
  }
  const auto successors = FlatLists<Lit>::grouped(isCondition.size(), [&](auto emit) {
    for (const Span<Lit> clause : formula_.clauses) {
      if (clause.size() != 2) continue;
      emit(~clause[0], clause[1]);
      emit(~clause[1], clause[0]);
    }
  });
  for (auto& [lit, implied] : implied_) {
    std::vector<Lit> reached{lit};
    for (size_t next = 0; next < reached.size(); ++next) {
      for (const Lit each : successors[reached[next]]) {
        if (reached.size() >= tuning().realBoundImplications) break;
        if (Span(reached).contains(each)) continue;
        reached.push_back(each);
        if (isCondition[each]) implied.push_back(each);
      }
    }
  }
}

const Rational* RealBounds::find(Side side, Lit given) const {
  const Rational* least = nullptr;
  const auto implied = implied_.find(given);
  for (const Lit lit : implied == implied_.end() ? Span(&kTrue, 1) : Span(implied->second)) {
    const auto known = known_.find(lit);
    if (known == known_.end()) continue;
    const auto bound = known->second.find(side);
    if (bound != known->second.end() && (least == nullptr || bound->second < *least)) least = &bound->second;
  }
  return least;
}

std::optional<Rational> RealBounds::addUp(Span<RealFactor> terms, Lit given) const {
  Rational sum;
  for (const auto& [variable, factor] : terms) {
    const Rational* most = find({variable, factor.sign() > 0}, given);
    if (most == nullptr) return std::nullopt;
    sum += factor.abs() * *most;
  }
  return sum;
}

/// A bound is rounded up to a thousandth, and dropped if it is beyond any use, so that no number keeps growing.
bool RealBounds::note(Lit given, Side side, const Rational& most) {
  constexpr int32_t kGrid = 1000;
  const Rational largest = Rational::of(kUnbounded);
  if (most > largest) return false;
  const Rational rounded = -(-std::max(most, -largest) * kGrid).floor() / kGrid;
  const Rational* before = find(side, given);
  if (before == nullptr || rounded < *before) known_[given][side] = rounded;
  return before == nullptr;
}

/// A term is at most the bound plus the most of the negations of all others.
bool RealBounds::passOn(const RealInequality& inequality) {
  std::vector<std::optional<Rational>> opposites;
  Rational slack = inequality.bound;
  for (const auto& [variable, factor] : inequality.terms) {
    opposites.push_back(addUp({RealFactor{variable, -factor}}, inequality.condition));
    slack += opposites.back().value_or(0);
  }
  const auto open = std::count(opposites.begin(), opposites.end(), std::nullopt);
  bool isNews = false;
  for (const uint32_t i : upTo(opposites.size())) {
    if (open > (opposites[i] ? 0 : 1)) continue;
    const auto& [variable, factor] = inequality.terms[i];
    isNews =
        note(inequality.condition, {variable, factor.sign() > 0}, (slack - opposites[i].value_or(0)) / factor.abs()) ||
        isNews;
  }
  return isNews;
}

/// One of the cases holds, so the loosest of their bounds does.
bool RealBounds::join(Span<Lit> cases) {
  const auto isKnown = [&](Lit lit) { return implied_.count(lit) > 0; };
  if (cases.empty() || !std::all_of(cases.begin(), cases.end(), isKnown)) return false;
  const Lit widest =
      *std::max_element(cases.begin(), cases.end(), [&](Lit a, Lit b) { return known_[a].size() < known_[b].size(); });
  bool isNews = false;
  for (const auto& [side, first] : known_[widest]) {
    const Rational* loosest = &first;
    for (const Lit other : cases) {
      const Rational* most = find(side, other);
      if (loosest != nullptr && (most == nullptr || *loosest < *most)) loosest = most;
    }
    if (loosest != nullptr) isNews = note(kTrue, side, *loosest) || isNews;
  }
  return isNews;
}

void RealBounds::propagate() {
  bool isNews = true;
  for (uint32_t round = 0; round < tuning().realBoundRounds && std::exchange(isNews, false); ++round) {
    for (const RealInequality& inequality : formula_.observed.reals.inequalities) {
      if (inequality.condition != kFalse) isNews = passOn(inequality) || isNews;
    }
    for (const auto& [lit, implied] : implied_) {
      if (!lit.negative()) isNews = join({lit, ~lit}) || isNews;
    }
    for (const Span<Lit> clause : formula_.clauses) isNews = join(clause) || isNews;
  }
}

void RealBounds::startSimplex() {
  const Reals& reals = formula_.observed.reals;
  Simplex& simplex =
      simplex_.emplace(reals.variables.size(), [this] { return simplex_->visits() > tuning().realBoundVisits; });
  for (const RealInequality& inequality : reals.inequalities) {
    if (inequality.condition == kTrue) isFeasible_ = isFeasible_ && simplex.impose(simplex.boundOf(inequality), 0);
  }
  for (const Real variable : reals.variables.ids()) {
    for (const bool isUpper : {false, true}) {
      if (find({index(variable), isUpper}, kTrue) != nullptr) continue;
      if (const auto most = maximize({RealFactor{index(variable), isUpper ? 1 : -1}}))
        note(kTrue, {index(variable), isUpper}, *most);
    }
  }
  propagate();
}

/// Without any solution, every number is a bound.
std::optional<Rational> RealBounds::maximize(Span<RealFactor> terms) {
  LP2X_ASSERT(simplex_.has_value());
  Simplex& simplex = *simplex_;
  if (const Known& always = known_[kTrue]; std::exchange(imposedSides_, always.size()) < always.size()) {
    for (const auto& [side, most] : always)
      isFeasible_ = isFeasible_ && simplex.impose({side.first, side.second, {side.second ? most : -most}}, 0);
  }
  if (isFeasible_ && simplex.visits() > tuning().realBoundVisits) return std::nullopt;
  const Verdict verdict = isFeasible_ ? simplex.check() : Verdict::Unsatisfiable;
  isFeasible_ = verdict != Verdict::Unsatisfiable;
  if (!isFeasible_) return Rational();
  const auto [variable, factor] = simplex.variableFor({terms.begin(), terms.end()});
  if (verdict == Verdict::Unknown || simplex.minimize({variable, -factor}) != Simplex::Ending::Least)
    return std::nullopt;
  return simplex.valueOf(variable).value * factor;
}

std::optional<Rational> RealBounds::mostOf(Span<RealFactor> terms, Lit given) {
  if (!simplex_ && !addUp(terms, given)) startSimplex();
  const std::optional<Rational> sum = addUp(terms, given);
  return sum ? sum : maximize(terms);
}

void confineIdleReals(Formula& formula) {
  // A larger one would be of no use to a solver.
  constexpr Weight kLargestHull = Weight{1} << 40U;
  const Reals& reals = formula.observed.reals;
  RealBounds bounds(formula);
  std::vector<RealSum> excesses;
  for (const int32_t sign : {1, -1}) {
    std::vector<std::optional<Rational>> hulls(reals.variables.size(), Rational());
    for (const RealInequality& inequality : reals.inequalities) {
      for (const RealFactor& term : inequality.condition == kFalse ? Span<RealFactor>() : inequality.terms) {
        std::optional<Rational>& hull = hulls[term.variable];
        const std::optional<Rational> most =
            hull ? bounds.mostOf({RealFactor{term.variable, sign}}, inequality.condition) : hull;
        hull = most ? std::max(hull, most) : most;
      }
    }
    for (const RealFactor& term : reals.objective ? factorsOf(reals.objective->sum) : std::vector<RealFactor>())
      hulls[term.variable].reset();
    for (const Real variable : reals.variables.ids()) {
      const std::optional<Rational>& hull = hulls[index(variable)];
      if (hull && *hull < Rational::of(kLargestHull) && !bounds.mostOf({RealFactor{index(variable), sign}}))
        excesses.push_back({-*hull, {{variable, sign}}});
    }
  }
  for (const RealSum& excess : excesses) requireNotPositive(kTrue, excess, false, formula);
}

}  // namespace lp2x::core
