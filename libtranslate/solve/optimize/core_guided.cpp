#include "libtranslate/solve/optimize/core_guided.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

CoreGuided::CoreGuided(Minimization& task) : task_(task) {
  for (const auto [lit, weight] : stepsOf(task.ladders().counters)) addSoft({lit, weight, kNone, 0});
  lowerStratum();
}

bool CoreGuided::takeTurn(double visits) {
  const Weight boundBefore = task_.incumbent.bound();
  task_.startTurn(visits * share_);
  if (findCores()) return true;
  const Weight gain = bound() - boundBefore;
  const auto endsWithin = [&](int64_t turns) {
    return (task_.incumbent.cost() - bound()) / turns <= std::max(gain, step_);
  };
  // While the best model is poor, the gap says little. But one that no longer improves is likely to be near the
  // optimum.
  const auto gap = static_cast<double>(task_.incumbent.cost() - bound());
  const auto fall = static_cast<double>(std::exchange(lastCost_, task_.incumbent.cost()) - task_.incumbent.cost());
  const bool risesSteeply = fall >= tuning().steepBoundGain * gap && lowerBound_ > 0 &&
                            static_cast<double>(gain) >= tuning().steepBoundGain * static_cast<double>(lowerBound_);
  share_ = endsWithin(tuning().coreTurnsToEnd) || risesSteeply ? tuning().largestStrategyShare
           : endsWithin(tuning().coreTurnsToStall)             ? 1
                                                   : std::max(std::min(share_, 1.0) / 2, tuning().leastCoreShare);
  return false;
}

/// The cores are paid for, so the objective as it has been reformulated has only the gap to spend.
void CoreGuided::conclude() {
  if (lowerBound_ == 0) return;
  reformulateAll();
  harden();
  std::vector<WeightedLit> terms;
  for (const Soft& soft : softs_) terms.push_back({soft.lit, soft.weight});
  const Lit guard = task_.incumbent.scope().guard();
  task_.solver.formula().derive(Inference::CostBound, [&](Formula& formula) {
    formula.addLinear(guard, formula.addSum(terms), Relation::AtMost, task_.wantedUpperBound() - lowerBound_);
  });
}

bool CoreGuided::findCores() {
  while (lowerBound_ <= task_.upperBound()) {
    task_.incumbent.raiseBound(bound());
    if (std::exchange(hasNewSofts_, false) && payForObviousCores()) continue;
    harden();
    const std::vector<Lit> assumed = assumptions();
    const uint64_t before = task_.solver.visits();
    // Cores are reformulated once no further one is easy to find without that (Berg and Järvisalo).
    const bool isWaiting = !postponed_.empty();
    const Verdict verdict =
        task_.solve(assumed, {Budget::kEndless, isWaiting ? tuning().disjointCoreConflicts : Budget::kEndless});
    if (verdict == Verdict::Unknown && (!isWaiting || !task_.budget())) return false;
    if (verdict == Verdict::Unsatisfiable) {
      const std::vector<Lit> core = shrunk(failedAmong(assumed), task_.solver.visits() - before);
      if (core.empty()) return true;
      payFor(core);
    } else if (isWaiting) {
      reformulateAll();
    } else if (!lowerStratum()) {
      // The model pays nothing beyond the lower bound.
      return lowerBound_ > task_.upperBound();
    }
  }
  return true;
}

/// A search for each of very many small cores would take quadratic time, where one pass of propagation finds them all.
bool CoreGuided::payForObviousCores() {
  const Weight before = lowerBound_;
  for (const Span<Lit> core : task_.solver.native().obviousCores(assumptions())) {
    const auto isPaid = [&](Lit assumption) { return softOf(assumption).weight == 0; };
    if (core.size() <= tuning().largestObviousCore && std::none_of(core.begin(), core.end(), isPaid)) payFor(core);
  }
  hasNewSofts_ = lowerBound_ > before;
  return hasNewSofts_;
}

void CoreGuided::addSoft(const Soft& soft) {
  const auto [entry, isNew] = softOf_.try_emplace(soft.lit.code(), softs_.size());
  if (isNew) {
    softs_.push_back(soft);
  } else {
    softs_[entry->second].weight += soft.weight;
  }
}

std::vector<Lit> CoreGuided::assumptions() const {
  std::vector<Lit> assumed;
  for (const Soft& soft : softs_) {
    if (soft.weight >= stratum_) assumed.push_back(~soft.lit);
  }

  return assumed;
}

std::vector<Lit> CoreGuided::failedAmong(std::vector<Lit> assumptions) const {
  eraseIf(assumptions, [&](Lit lit) { return !task_.solver.failed(lit); });
  return assumptions;
}

/// Tries to do without each literal, the lightest first, with a few times the work that it took to find the core.
std::vector<Lit> CoreGuided::shrunk(std::vector<Lit> core, uint64_t visitsToFind) {
  if (core.size() > tuning().largestShrunkCore) return core;
  std::stable_sort(core.begin(), core.end(), [&](Lit a, Lit b) { return softOf(a).weight < softOf(b).weight; });
  const uint64_t end = task_.solver.visits() + tuning().shrinkEffort * visitsToFind + tuning().shrinkSpare;
  for (const Lit candidate : std::vector<Lit>(core)) {
    std::vector<Lit> rest = core;
    eraseIf(rest, [&](Lit lit) { return lit == candidate; });
    if (rest.empty() || rest.size() == core.size()) continue;
    if (task_.solver.visits() >= end) break;
    if (task_.solve(rest, {(end - task_.solver.visits()) / 4 + 1, tuning().shrinkConflicts}) == Verdict::Unsatisfiable)
      core = failedAmong(rest);
  }
  return core;
}

void CoreGuided::payFor(Span<Lit> core) {
  Weight least = std::numeric_limits<Weight>::max();
  for (const Lit assumption : core) least = std::min(least, softOf(assumption).weight);
  lowerBound_ += step_ = least;
  ++task_.paidCores;

  Core counted;
  std::vector<Lit> clause;
  for (const Lit assumption : core) {
    Soft& soft = softOf(assumption);
    soft.weight -= least;
    if (soft.core != kNone) postponed_.push_back({soft.core, soft.count + 1, least});
    counted.lits.push_back({soft.lit, 1});
    clause.push_back(soft.lit);
  }
  if (Tracer* tracer = task_.solver.formula().tracer()) tracer->paid(clause, least);
  task_.require(Inference::Core, clause);
  postponed_.push_back({static_cast<uint32_t>(cores_.size()), 2, least});
  cores_.push_back(std::move(counted));
}

/// The native searcher takes each count as one sum, which propagates faster than a totalizer.
void CoreGuided::reformulateAll() {
  for (const auto [number, count, weight] : std::exchange(postponed_, {})) {
    Core& core = cores_[number];
    if (count > core.lits.size()) continue;
    if (count == core.atLeast.size()) {
      const Lit reachesCount = core.atLeast.emplace_back(task_.solver.formula().addVariable());
      if (Tracer* tracer = task_.solver.formula().tracer()) tracer->counts(reachesCount, number, count);
      task_.solver.formula().derive(Inference::Definition, [&, most = count - 1](Formula& formula) {
        std::vector<WeightedLit> terms = core.lits;
        formula.addLinear(~reachesCount, formula.addSum(terms), Relation::AtMost, most);
      });
    }
    LP2X_ASSERT(count < core.atLeast.size());
    addSoft({core.atLeast[count], weight, number, count});
  }
}

/// No wanted model can afford a literal that weighs more than the gap between the bounds.
void CoreGuided::harden() {
  for (Soft& soft : softs_) {
    if (soft.weight <= task_.wantedUpperBound() - lowerBound_) continue;
    task_.require(Inference::CostBound, {~soft.lit});
    soft.weight = 0;
  }
}

bool CoreGuided::lowerStratum() {
  Weight heaviestLeftOut = 0;
  for (const Soft& soft : softs_) {
    if (soft.weight < stratum_) heaviestLeftOut = std::max(heaviestLeftOut, soft.weight);
  }
  if (heaviestLeftOut > 0) stratum_ = (heaviestLeftOut + 1) / 2;
  hasNewSofts_ = true;
  return heaviestLeftOut > 0;
}

}  // namespace lp2x::core
