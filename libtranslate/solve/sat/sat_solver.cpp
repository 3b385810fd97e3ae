#include "libtranslate/solve/sat/sat_solver.h"

#include "libtranslate/base/fail.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {

using Searchers = SatOptions::Searchers;

namespace {

LoopsOfSteps takeLoops(LazyChecks& checks) {
  return checks.loops ? LoopsOfSteps{std::exchange(checks.loops, nullptr)} : LoopsOfSteps();
}

}  // namespace

SatSolver::SatSolver(GrowingFormula formula, LazyChecks checks, SatOptions options)
    : formula_(formula),
      options_(withLimit(std::move(options))),
      loops_(takeLoops(checks)),
      native_(formula, loops_, limits_, options_.seed, options_.shouldStop),
      refinement_(formula, std::move(checks), native_, options_) {
  const SearcherPlan plan = planSearchers(options_, *formula, !loops_.empty());
  searchers_ = plan.searchers;
  turns_.charge(Turns::Native, plan.nativeDelay);
  turns_.charge(Turns::Clausal, plan.clausalDelay);
  if (putsCadicalFirst()) turns_.setMerit(Turns::Clausal, tuning().greatestLead);
}

SatOptions SatSolver::withLimit(SatOptions options) const {
  if (!options.limit.isSet()) return options;
  options.shouldStop = [this, shouldStop = options.shouldStop] {
    const SearchStatistics spent = statistics();
    return spent.conflicts >= options_.limit.conflicts || spent.restarts >= options_.limit.restarts || shouldStop();
  };
  return options;
}

void SatSolver::addStep(LazyChecks checks) {
  if (checks.loops) loops_.push_back(checks.loops);
  refinement_.add(std::move(checks));
  if (!cadicalFollowsStep(*formula_)) retireClausal();
  open_.reset();
  native_.loaded();
}

HookSite SatSolver::openToHook() {
  hasHook_ = true;
  retireClausal();
  return native_.hookSite();
}

void SatSolver::setPort(ExchangePort* port) {
  port_ = port;
  native_.setPeer(nativePeer_ = port != nullptr ? &port->openPeer(tuning().sharedSize) : nullptr);
  if (clausal_) clausal_->setPeer(port != nullptr ? &port->openPeer(tuning().cadicalImportedSize) : nullptr);
}

void SatSolver::startQuestion() { earlier_ += statistics(); }

SearchStatistics SatSolver::statistics() const {
  return {native_.decisions() - earlier_.choices, native_.spent().conflicts + cadicalConflicts() - earlier_.conflicts,
          native_.restarts() - earlier_.restarts, cadicalConflicts() - earlier_.cadicalConflicts,
          native_.unfoundedSets() + refinement_.loopFormulas() - earlier_.loopFormulas};
}

void SatSolver::retireClausal() {
  searchers_ = Searchers::Native;
  retiredConflicts_ = cadicalConflicts();
  clausal_.reset();
}

bool SatSolver::cadicalHasWonMore() const {
  if (hasHook_) return native_.hasGivenUp();
  return turns_.hasWonMore(Turns::Clausal) || native_.hasGivenUp() || putsCadicalFirst();
}

Turns::Side SatSolver::sideFor(bool isHard) const {
  if (native_.hasGivenUp()) return Turns::Clausal;
  return !hasChoice() ? Turns::Native : isHard ? turns_.due() : turns_.ahead();
}

Verdict SatSolver::solve(Span<Lit> assumptions, Budget budget) {
  const uint64_t start = visits();
  const bool isProbe = budget.limitsConflicts();
  // A question that comes back unanswered goes on where it was.
  for (bool isHard = !isProbe && open_ && Span(*open_) == assumptions;; isHard = true) {
    const Turns::Side side = sideFor(isHard);
    const uint64_t before = visits();
    const uint64_t testedBefore = refinement_.testedModels();
    const uint64_t length =
        hasChoice() && !isProbe ? std::max(firstTurn(), turns_.charged() / tuning().turnDivisor) : Budget::kEndless;
    const Budget turn{std::min(length, budget.visits - (before - start)), budget.conflicts};
    const Verdict verdict =
        side == Turns::Native ? solveNatively(assumptions, turn) : takeClausalTurn(assumptions, turn);
    if (verdict != Verdict::Unknown && isHard) {
      turns_.reward(side);
      open_.reset();
    }
    if (verdict != Verdict::Unknown || isProbe) return verdict;
    // A native turn that brings many models to the test is not stuck, and CaDiCaL pays more for each.
    if (side == Turns::Clausal || refinement_.testedModels() - testedBefore < tuning().busyTurnModels)
      turns_.charge(side, visits() - before);
    if (interrupted() || visits() - start >= budget.visits) {
      if (visits() - start >= firstTurn()) open_.emplace(assumptions.begin(), assumptions.end());
      return verdict;
    }
  }
}

Verdict SatSolver::solveNatively(Span<Lit> assumptions, Budget budget) {
  const uint64_t before = visits();
  const Verdict verdict = ask(native_, assumptions, budget);
  if (verdict == Verdict::Unknown && visits() - before >= firstTurn())
    refinement_.changeWayWithArcs(firstTurn() / tuning().lazyTurnDivisor);
  return verdict;
}

ClausalSearcher& SatSolver::startedClausal() {
  if (clausal_) return *clausal_;
  ClausalSearcher& clausal = clausal_.emplace(*formula_, loops_, limits_, options_);
  if (searchers_ == Searchers::Both)
    turns_.setMerit(Turns::Clausal,
                    firstMeritOfCadical(*formula_, !loops_.empty(), clausal.forbidsCycles(), clausal.growth()));
  if (options_.thread && leansOnCadical(*options_.thread)) turns_.setMerit(Turns::Clausal, tuning().greatestLead);
  for (const Lit lit : preferred_) clausal.prefer(lit);
  if (port_ != nullptr) clausal.setPeer(&port_->openPeer(tuning().cadicalImportedSize));
  return clausal;
}

Verdict SatSolver::takeClausalTurn(Span<Lit> assumptions, Budget budget) {
  if (hasHook_)
    fail(Failure::Input, "only CaDiCaL can settle these sums, and it cannot call a propagator; give --solver cadical");
  ClausalSearcher& clausal = startedClausal();
  if (native_.hasGivenUp()) clausal.liftBudget();
  const Verdict verdict = ask(clausal, assumptions, budget);
  // CaDiCaL knows no heuristics, so its model only shows the native searcher a way.
  const bool isUnwanted = verdict == Verdict::Satisfiable && native_.followsHeuristics() && !native_.hasGivenUp() &&
                          formula_->observed.objectives.empty();
  if (isUnwanted) startFrom(model());
  if (clausal.isOverBudget() || isUnwanted) retireClausal();
  return isUnwanted ? Verdict::Unknown : verdict;
}

Verdict SatSolver::ask(Searcher& searcher, Span<Lit> assumptions, Budget budget) {
  const Verdict verdict = refinement_.solve(searcher, assumptions, budget);
  if (verdict == Verdict::Unsatisfiable) {
    core_ = searcher.coreOf(assumptions);
    std::sort(core_.begin(), core_.end());
  }
  hasFoundModel_ = hasFoundModel_ || verdict == Verdict::Satisfiable;
  answerer_ = &searcher == &native_ ? Turns::Native : Turns::Clausal;
  return verdict;
}

void SatSolver::startFrom(const Model& model) {
  Phases& phases = native().phases();
  phases.ignoreOccurrences();
  for (const Atom atom : IdRange<Atom>(1, model.size()))
    phases.setOriginal(pos(atom).flippedIf(!model.holds(pos(atom))));
}

void SatSolver::prefer(Lit lit) {
  if (lit.constant()) return;
  native().phases().prefer(lit);
  preferred_.push_back(lit);
  if (clausal_) clausal_->prefer(lit);
}

uint32_t SatSolver::addLimit(CostLimit limit) {
  limits_.push_back(std::move(limit));
  return checkedCount(limits_.size() - 1);
}

}  // namespace lp2x::core
