#include "libtranslate/solve/stability/saturation_check.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

SaturationCheck::SaturationCheck(Saturation saturation, const std::function<bool()>& shouldStop)
    : parameters_(std::move(saturation.parameters)),
      abstraction_(std::move(saturation.counterexamples)),
      question_(abstraction_, shouldStop) {
  addWithSwitches(std::exchange(abstraction_.clauses, {}));
  Table<Atom, bool> isSummed(abstraction_.atomCount);
  abstraction_.forEachDemandBeyondClauses([&](Lit lit) { isSummed[lit.atom()] = true; });
  // The other parameters are gone, and a value spares the solver a decision on each.
  for (const Atom parameter : IdRange<Atom>(1, parameters_.size())) {
    isSummed[parameter] ? summed_.push_back(parameter) : abstraction_.addClause({neg(parameter)});
  }
  question_.solver.native().expectShortQuestions();
}

void SaturationCheck::addWithSwitches(const FlatLists<Lit>& clauses) {
  Interner<Lit> conditions;
  for (const Span<Lit> clause : clauses) {
    std::vector<Lit> condition;
    std::vector<Lit> rest;
    for (const Lit lit : clause)
      isParameter(lit) ? condition.push_back(imageOf(parameters_, ~lit)) : rest.push_back(lit);
    if (!condition.empty()) {
      const auto [id, isNew] = conditions.intern(condition);
      if (isNew) switches_.push_back({abstraction_.addVariable(), std::move(condition), {}});
      switches_[id].clauses.push_back(abstraction_.clauses.size());
      rest.push_back(~switches_[id].on);
    }
    abstraction_.addClause(rest);
  }
  // A short condition is the easiest way around a refutation, so it is the first to be shut.
  std::stable_sort(switches_.begin(), switches_.end(),
                   [](const Switch& a, const Switch& b) { return a.condition.size() < b.condition.size(); });
}

Verdict SaturationCheck::test(const Model& model) {
  const auto holds = [&](Lit lit) { return model.holds(lit); };
  std::vector<Lit> assumptions;
  for (const Atom parameter : summed_) assumptions.push_back(pos(parameter).flippedIf(!holds(parameters_[parameter])));
  doubtful_.clear();
  for (const Switch& each : switches_) {
    const bool isOn = std::all_of(each.condition.begin(), each.condition.end(), holds);
    isOn ? assumptions.push_back(each.on) : doubtful_.push_back(&each);
  }
  const Verdict verdict = question_.ask(std::move(assumptions));
  if (verdict == Verdict::Satisfiable) counterexample_ = question_.solver.model();
  return verdict;
}

/// Whether the counterexample would do with the switch on.
bool SaturationCheck::survives(const Switch& each) const {
  const auto helps = [&](Lit lit) { return lit != ~each.on && counterexample_.holds(lit); };
  return std::all_of(each.clauses.begin(), each.clauses.end(), [&](uint32_t position) {
    const Span<Lit> clause = abstraction_.clauses[position];
    return std::any_of(clause.begin(), clause.end(), helps);
  });
}

/// Changes the counterexample until it survives no further switch, or the budget is spent. This makes a minimal cut of
/// any cut, for one. Each call shares all assumptions but the last with the one before, so most cost little.
void SaturationCheck::harden() {
  SatSolver& solver = question_.solver;
  std::vector<Lit> assumptions = question_.assumptions();
  const auto assumeSurvived = [&] {
    std::vector<const Switch*> rest;
    for (const Switch* each : doubtful_) survives(*each) ? assumptions.push_back(each->on) : rest.push_back(each);
    doubtful_ = std::move(rest);
  };
  assumeSurvived();
  const uint64_t end = solver.visits() + tuning().hardeningEffort;
  for (const Switch* each : std::vector(doubtful_)) {
    if (solver.visits() >= end) return;
    if (survives(*each)) continue;
    assumptions.push_back(each->on);
    const Verdict verdict = solver.solveNatively(assumptions, {Budget::kEndless, tuning().hardeningConflicts});
    assumptions.pop_back();
    if (verdict != Verdict::Satisfiable) continue;
    counterexample_ = solver.model();
    assumeSurvived();
  }
}

/// A literal which implies that the parameters make the counterexample violate the constraint.
Lit SaturationCheck::violationOf(const Linear& linear, Formula& formula) const {
  auto [terms, needed] = abstraction_.asAtLeast(linear);
  terms.push_back({~linear.condition, needed});
  for (WeightedLit& term : terms) {
    term.lit =
        isParameter(term.lit) ? imageOf(parameters_, term.lit) : kTrue.flippedIf(!counterexample_.holds(term.lit));
  }
  needed -= normalizeSum(terms);
  if (needed <= 0) return kFalse;
  const Lit violated = formula.addVariable();
  formula.addLinear(violated, formula.addSum(terms), Relation::AtMost, needed - 1);
  return violated;
}

void SaturationCheck::refute(Formula& formula) {
  harden();
  ways_.clear();
  for (const Switch* each : doubtful_) ways_.push_back(conjunctions_.equalTo(each->condition, formula));
  if (!summed_.empty()) {
    for (const Linear& linear : abstraction_.linears) ways_.push_back(violationOf(linear, formula));
  }
  formula.addClause(ways_);
}

void SaturationCheck::listRemedies(std::vector<Lit>& lits) const {
  lits.insert(lits.end(), ways_.begin(), ways_.end());
  for (const Switch* each : doubtful_) lits.insert(lits.end(), each->condition.begin(), each->condition.end());
}

}  // namespace lp2x::core
