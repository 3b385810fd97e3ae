#include "libtranslate/solve/sat/sat_solver.h"

#include "libtranslate/solve/sat/cadical.h"

namespace lp2x::core {
namespace {

using Searchers = SatOptions::Searchers;

/// No searcher's turns get more than this many times as long as the other's.
constexpr double kGreatestLead = 8;
/// A native turn that brings so many models to the test is not stuck, and CaDiCaL pays more for each.
constexpr uint64_t kModelsOfABusyTurn = 10;

}  // namespace

SatSolver::SatSolver(Formula& formula, LazyChecks checks, SatOptions options)
    : formula_(formula),
      checks_(std::move(checks)),
      options_(withLimit(std::move(options))),
      native_(formula, limits_, options_.seed, options_.shouldStop) {
  if (options_.searchers == Searchers::Both && isMostlyIntegers(formula)) {
    // On the order encoding the native searcher seldom wins, so it joins late.
    options_.searchers = Searchers::CadicalFirst;
    nativeAccount_.visitsOnHardQuestions = 4 * firstTurn();
  }
  if (options_.searchers == Searchers::CadicalFirst) clausalAccount_.merit = kGreatestLead;
}

SatOptions SatSolver::withLimit(SatOptions options) const {
  // CaDiCaL does not tell its restarts.
  if (options.limit.restarts < UINT64_MAX) options.searchers = Searchers::Native;
  if (!options.limit.isSet()) return options;
  options.shouldStop = [this, shouldStop = options.shouldStop] {
    const uint64_t conflicts = native_.spent().conflicts + (clausal_ ? clausal_->spent().conflicts : retiredConflicts_);
    return conflicts >= options_.limit.conflicts || native_.restarts() >= options_.limit.restarts || shouldStop();
  };
  return options;
}

uint64_t SatSolver::firstTurn() const {
  constexpr uint64_t kLitsToDouble = 1'000'000;
  return options_.firstTurn + options_.firstTurn * formula_.clauses.items().size() / kLitsToDouble;
}

bool SatSolver::clausalIsAhead() const { return hasChoice() && clausalAccount_.merit > nativeAccount_.merit; }

bool SatSolver::clausalIsDue() const {
  const auto used = [](const Account& account) {
    return static_cast<double>(account.visitsOnHardQuestions) / account.merit;
  };
  return hasChoice() && used(clausalAccount_) < used(nativeAccount_);
}

void SatSolver::rewardWinner(bool isClausal) {
  Account& winner = isClausal ? clausalAccount_ : nativeAccount_;
  Account& loser = isClausal ? nativeAccount_ : clausalAccount_;
  const double lead = std::min(2 * winner.merit / loser.merit, kGreatestLead);
  winner = {0, lead};
  loser = {0, 1};
  open_.reset();
}

Verdict SatSolver::solve(Span<Lit> assumptions, Budget budget) {
  const uint64_t start = visits();
  const bool isLimited = budget.limitsConflicts();
  // A question that comes back unanswered goes on where it was.
  bool isHard = !isLimited && open_ && Span(*open_) == assumptions;
  for (bool isClausal = isHard ? clausalIsDue() : clausalIsAhead();; isHard = true) {
    const uint64_t before = visits();
    const uint64_t testedBefore = testedModels_;
    const uint64_t hardVisits = nativeAccount_.visitsOnHardQuestions + clausalAccount_.visitsOnHardQuestions;
    const uint64_t turn = hasChoice() && !isLimited ? std::max(firstTurn(), hardVisits / 4) : Budget::kEndless;
    const Verdict verdict =
        takeTurn(isClausal, assumptions, {std::min(turn, budget.visits - (before - start)), budget.conflicts});
    if (verdict != Verdict::Unknown) {
      if (isHard) rewardWinner(isClausal);
      return verdict;
    }
    if (isLimited) return verdict;
    if (isClausal || testedModels_ - testedBefore < kModelsOfABusyTurn) {
      (isClausal ? clausalAccount_ : nativeAccount_).visitsOnHardQuestions += visits() - before;
    }
    if (interrupted() || visits() - start >= budget.visits) {
      if (visits() - start >= firstTurn()) open_.emplace(assumptions.begin(), assumptions.end());
      return verdict;
    }
    isClausal = clausalIsDue();
  }
}

Verdict SatSolver::solveNatively(Span<Lit> assumptions, Budget budget) { return takeNativeTurn(assumptions, budget); }

/// Propagating the arcs is the quicker way as a rule. But there may be too many ways to order the nodes, which one loop
/// formula refutes all at once. So after a turn without an answer, the next begins the other way.
Verdict SatSolver::takeNativeTurn(Span<Lit> assumptions, Budget budget) {
  native_.propagateArcs(checks_.ofArcs.empty() || (!options_.checksArcsLazily && !laziness_));
  const uint64_t before = visits();
  const Verdict verdict = refine(native_, assumptions, budget);
  if (verdict != Verdict::Unknown || visits() - before < firstTurn()) return verdict;
  if (!std::exchange(laziness_, std::nullopt)) {
    laziness_ = {native_.spent().visits + firstTurn() / 4, options_.lazyRefutations};
  }
  return verdict;
}

Verdict SatSolver::takeTurn(bool isClausal, Span<Lit> assumptions, Budget budget) {
  if (!isClausal) return takeNativeTurn(assumptions, budget);
  if (!clausal_) {
    clausal_.emplace(formula_, limits_, options_, native_.spent());
    // CaDiCaL is the stronger one in long runs on clauses, and most of all where it has eliminated the arcs.
    if (options_.searchers == Searchers::Both) {
      const bool hasEliminated = !formula_.acyclic.arcs.empty() && clausal_->forbidsCycles();
      clausalAccount_.merit = std::max((hasEliminated ? 4 : 1.5) / clausal_->growth(), 1 / kGreatestLead);
    }
    for (const Lit lit : preferred_) clausal_->prefer(lit);
  }
  const Verdict verdict = refine(*clausal_, assumptions, budget);
  if (clausal_->isOverBudget()) {
    options_.searchers = Searchers::Native;
    retiredConflicts_ = clausal_->spent().conflicts;
    clausal_.reset();
  }
  return verdict;
}

/// A model that a check refutes counts as a conflict.
Verdict SatSolver::refine(Searcher& searcher, Span<Lit> assumptions, Budget budget) {
  constexpr uint64_t kVisitsOfACheckPerVariable = 8;
  const Budget start = searcher.spent();
  uint64_t refutations = 0;
  const auto visitsOfChecks = [&] { return refutations * kVisitsOfACheckPerVariable * formula_.atomCount; };
  Verdict verdict = Verdict::Unknown;
  for (; !interrupted(); ++refutations) {
    const Budget used{searcher.spent().visits - start.visits + visitsOfChecks(),
                      searcher.spent().conflicts - start.conflicts + refutations};
    if (used.visits > budget.visits || used.conflicts > budget.conflicts) break;
    if (refutations == 0 || !followsSuggestions(searcher, assumptions)) {
      verdict = searcher.solve(assumptions, budget.less(used));
      if (verdict != Verdict::Satisfiable) break;
    }
    searcher.readModel(model_);
    verdict = refute(searcher) ? Verdict::Unknown : Verdict::Satisfiable;
    if (verdict == Verdict::Satisfiable) break;
    if (&searcher == &native_) steerNative(refutations);
  }
  if (verdict == Verdict::Unsatisfiable) {
    core_ = searcher.coreOf(assumptions);
    std::sort(core_.begin(), core_.end());
  }
  answerer_ = &searcher;
  otherVisits_ +=
      1 + assumptions.size() + visitsOfChecks() + (&searcher == &native_ ? 0 : searcher.spent().visits - start.visits);
  return verdict;
}

bool SatSolver::refute(Searcher& searcher) {
  bool refuted = false;
  if (!searcher.forbidsCycles()) {
    for (const auto& check : checks_.ofArcs) refuted = check->refute(model_, formula_) || refuted;
    if (refuted && &searcher == &native_ && laziness_ && !options_.checksArcsLazily &&
        (laziness_->refutationsLeft-- <= 1 || native_.spent().visits > laziness_->lastVisit)) {
      laziness_.reset();
      native_.propagateArcs(true);
    }
  }
  testedModels_ += checks_.others.empty() ? 0 : 1;
  for (const auto& check : checks_.others) refuted = check->refute(model_, formula_) || refuted;
  return refuted;
}

void SatSolver::steerNative(uint64_t refutations) {
  // Where small models keep failing, large ones may pass, and the other way round.
  if (refutations >= 4 && (refutations & (refutations - 1)) == 0) native().invertPhases();
  std::vector<Lit> remedies;
  for (const auto& check : checks_.others) check->listRemedies(remedies);
  if (!remedies.empty()) voting_.steer(remedies, native());
}

bool SatSolver::followsSuggestions(Searcher& searcher, Span<Lit> assumptions) {
  constexpr uint64_t kConflictsForASuggestion = 10;
  if (checks_.others.empty()) return false;
  std::vector<Lit> lits(assumptions.begin(), assumptions.end());
  for (const auto& check : checks_.others) check->suggest(lits);
  if (lits.size() == assumptions.size() || Span(lits).contains(kFalse)) return false;
  return searcher.solve(lits, {Budget::kEndless, kConflictsForASuggestion}) == Verdict::Satisfiable;
}

void SatSolver::prefer(Lit lit, Lit condition) {
  if (lit.constant()) return;
  native().phases().prefer(lit, condition);
  if (condition != kTrue) return;
  preferred_.push_back(lit);
  if (clausal_) clausal_->prefer(lit);
}

uint32_t SatSolver::addLimit(CostLimit limit) {
  limits_.push_back(std::move(limit));
  return checkedCount(limits_.size() - 1);
}

}  // namespace lp2x::core
