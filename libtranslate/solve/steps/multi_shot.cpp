#include "libtranslate/solve/steps/multi_shot.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/program/theory_options.h"

namespace lp2x::core {
namespace {

/// The parts of a query by which `amend` changes the rules or the heuristics.
auto amendmentsOf(const Query& query) {
  return std::tuple(query.allowsSelfSupport, query.followsDomain, query.defaultHeuristic.modifier,
                    query.defaultHeuristic.atoms);
}

bool observeAlike(const Query& a, const Query& b) {
  return a.costBound.size() == b.costBound.size() && a.sufficientCosts.size() == b.sufficientCosts.size() &&
         amendmentsOf(a) == amendmentsOf(b) && a.projection == b.projection && a.goal == b.goal;
}

/// It hears of no answer after it has had enough, and interrupts an optimization for a clause.
class ShotAudience : public Audience {
 public:
  ShotAudience(const MultiShot::OnAnswer& onAnswer, const Scope& scope, Report& report)
      : onAnswer_(onAnswer), scope_(scope), report_(report) {}

  bool improve(const Answer& answer) override {
    pass(answer);
    isInterrupted = wantsMore && scope_.hasWaitingClauses() && !answer.costs.empty();
    return true;
  }

  bool wantsBetter() const override { return wantsMore && !isInterrupted; }
  bool list(const Answer& answer) override {
    if (!listsOptima) return wantsBetter() && pass(answer);
    Answer optimal = answer;
    optimal.isProvenBest = true;
    return pass(optimal);
  }

  Weight exchangeBounds(uint32_t rank, Weight bound) override {
    report_.bounded(rank, bound);
    return bound;
  }

  bool wantsMore = true;
  bool isInterrupted = false;
  bool listsOptima = false;  ///< the search is bound to costs that an earlier one has proven optimal
  uint64_t heard = 0;
  std::vector<Weight> lastCosts;

 private:
  bool pass(const Answer& answer) {
    ++heard;
    lastCosts = answer.costs;
    return wantsMore = onAnswer_(answer);
  }

  const MultiShot::OnAnswer& onAnswer_;
  const Scope& scope_;
  Report& report_;
};

}  // namespace

void MultiShot::Relay::warn(const std::string& message) {
  if (told_.insert(message).second) shot->report.warn(message);
}

void MultiShot::Relay::inform(const std::string& message) {
  if (told_.insert(message).second) shot->report.inform(message);
}

Urgency MultiShot::Relay::urgency() {
  if (shot == nullptr) return Urgency::Now;
  if (pollsLeft && *pollsLeft == 0) return Urgency::Soon;
  if (pollsLeft) --*pollsLeft;
  return shot->stop.urgency();
}

MultiShot::Whole::Whole(const Shot& shot, const Setup& setup, Report& report, const Stop& stop)
    : inquiry{ProgramBuilder(shot.program).finish(), setup.options, shot.query}, revision(shot.program.revision()) {
  auto& program = std::get<Program>(inquiry.input);
  program.externals.clear();
  for (const auto& [atom, value] : shot.program.openExternals())
    program.externals.push_back({atom, ExternalValue::Free});
  applyTheoryOptions(setup.theoryOptions, program);
  inquiry.query.subsetMinimal = false;
  amend(inquiry, report);
  verifier.emplace(inquiry.input, stop);
}

MultiShot::Whole& MultiShot::wholeOf(const Shot& shot) {
  if (!whole_ || whole_->revision != shot.program.revision() || !observeAlike(whole_->inquiry.query, shot.query))
    whole_.emplace(shot, setup_, relay_, stop_);
  return *whole_;
}

/// This takes as long as the whole program is large, so it waits until there is a model.
MultiShot::Whole& MultiShot::observe(const Shot& shot) {
  Whole& whole = wholeOf(shot);
  if (!std::exchange(whole.isObserved, true))
    solver_->observe(observedOf(whole.inquiry.input), linksTheory(shot.program));
  return whole;
}

/// True for a program without integers too.
bool MultiShot::linksTheory(const ProgramBuilder& program) const {
  const InputSettings& options = setup_.theoryOptions;
  return program.unfinished().observed.valueStyle == ValueStyle::Difference &&
         (program.variableCount() == 0 || !options.amendsIntegers());
}

bool MultiShot::fits(const Shot& shot) const {
  if (!solver_ || !solver_->servesThisThread() || amendmentsOf(firstQuery_) != amendmentsOf(shot.query)) return false;
  if (solver_->size() + sizeOfLimits_ > (1 + tuning().leftoverFactor) * neededSize_ + tuning().spareLeftovers)
    return false;
  if (linksTheory(shot.program))
    return revision_ == shot.program.revision() || amendmentsOf(shot.query) == amendmentsOf({});
  return revision_ == shot.program.revision() && whole_ &&
         (assignments_ == Assignments::All ||
          assignmentsFor(shot.query, setup_.options, observedOf(whole_->inquiry.input)) == Assignments::Some);
}

bool MultiShot::addModule(const Shot& shot) {
  const double before = solver_->size();
  const std::optional<Module> module = cutter_->next(shot.program, solver_->images());
  if (!module || !solver_->add(*module, relay_)) return false;
  neededSize_ += solver_->size() - before;
  const std::vector<Heuristic>& heuristics = shot.program.unfinished().heuristics;
  if (heuristics.size() > heuristicCount_) solver_->engine().follow(heuristics, solver_->images());
  return true;
}

void MultiShot::startAnew(const Shot& shot) {
  solver_.reset();
  whole_.reset();
  Inquiry& inquiry = wholeOf(shot).inquiry;
  assignments_ = inquiry.options.assignments = assignmentsFor(shot.query, setup_.options, observedOf(inquiry.input));
  inquiry.options.awaitsSteps = linksTheory(shot.program);
  solver_.emplace(inquiry, setup_.chooseSolver(inquiry, relay_), relay_, stop_);
  cutter_.emplace(shot.program);
  firstQuery_ = shot.query;
  neededSize_ = solver_->size();
  sizeOfLimits_ = 0;
}

void MultiShot::catchUp(const Shot& shot) {
  if (!fits(shot) || (revision_ != shot.program.revision() && !addModule(shot))) startAnew(shot);
  revision_ = shot.program.revision();
  heuristicCount_ = shot.program.unfinished().heuristics.size();
}

/// After a failure, nothing is known of the state of the solver.
template <class Ask>
auto MultiShot::inScope(const Shot& shot, Ask ask) {
  checkQuery(shot.query);
  relay_.shot = &shot;
  const auto leave = [&](bool keepsSolver) {
    scope_ = nullptr;
    relay_.shot = nullptr;
    relay_.pollsLeft.reset();
    if (!keepsSolver) solver_.reset();
  };
  try {
    catchUp(shot);
    Scope scope(solver_->formula(), solver_->imagesOf(shot.assumptions));
    scope_ = &scope;
    solver_->engine().startQuestion();
    if (!shot.query.costBound.empty()) observe(shot);
    boundCosts(shot.query.costBound, scope);
    auto result = ask();
    scope.close();
    leave(!solver_->hasProcess() || !shot.stop());
    return result;
  } catch (...) {
    leave(false);
    throw;
  }
}

std::optional<Outcome> MultiShot::solve(const Shot& shot, const OnAnswer& onAnswer, bool leavesHardOnes) {
  return inScope(shot, [&]() -> std::optional<Outcome> {
    if (leavesHardOnes) relay_.pollsLeft = tuning().conflictsBeforeRace;
    Model first;
    const Verdict verdict = solver_->engine().solve(first, scope_->assumptions());
    relay_.pollsLeft.reset();
    if (verdict == Verdict::Satisfiable) {
      const bool optimizes =
          observedOf(observe(shot).inquiry.input).hasCosts() && shot.query.optimization != Optimization::None;
      return leavesHardOnes && optimizes ? std::nullopt : std::optional(listAnswers(shot, std::move(first), onAnswer));
    }
    if (verdict == Verdict::Unknown && leavesHardOnes && !shot.stop()) return std::nullopt;
    Outcome outcome;
    outcome.exhausted = verdict == Verdict::Unsatisfiable;
    outcome.gaveUp = !outcome.exhausted;
    outcome.statistics.search = solver_->engine().statistics();
    return outcome;
  });
}

Outcome MultiShot::listAnswers(const Shot& shot, Model first, const OnAnswer& onAnswer) {
  Whole& whole = observe(shot);
  auto& program = std::get<Program>(whole.inquiry.input);
  const Observed& translated = solver_->formula().observed;
  program.assumptions = shot.assumptions;
  whole.inquiry.query.listsAtoms = shot.query.listsAtoms;
  whole.inquiry.query.listsTerms = shot.query.listsTerms;
  const Reporter::Verify verify = [&](const Model& model) {
    Model original = solver_->inputModel(model, program);
    return checkedAnswer(whole.inquiry, *whole.verifier, original, translated, model);
  };
  Query query = shot.query;
  query.costBound.clear();
  query.subsetMinimal = query.subsetMinimal || whole.inquiry.query.subsetMinimal;
  ShotAudience audience(onAnswer, *scope_, relay_);
  const auto run = [&](const Query& asked, Scope& scope, std::optional<Model> start) {
    for (const Objective& objective : translated.objectives)
      sizeOfLimits_ += 2 * static_cast<double>(objective.terms.size());
    Reporter reporter(asked, audience, verify, &solver_->instance());
    return search(solver_->engine(), scope, asked, reporter, std::move(start));
  };
  Outcome outcome = run(query, *scope_, std::move(first));
  // A clause may exclude the incumbent, so the optimization starts again, below its costs.
  const uint64_t limit = endsAtOptimum(query) ? query.modelLimit.value_or(0) : 0;
  const bool wasInterrupted = audience.isInterrupted;
  while (std::exchange(audience.isInterrupted, false) && audience.heard != limit &&
         !suffices(query, audience.lastCosts)) {
    scope_->catchUp();
    Query better = query;
    better.optimization = Optimization::Optimum;
    better.costBound = audience.lastCosts;
    --better.costBound.back();
    better.modelLimit = limit > 0 ? limit - audience.heard : 0;
    Scope below(scope_->formula(), {scope_->assumptions().begin(), scope_->assumptions().end()});
    outcome = run(better, below, std::nullopt);
    below.close();
    outcome.optimumProven = outcome.exhausted && !outcome.missingOptimum;
  }
  if (wasInterrupted && outcome.optimumProven && !endsAtOptimum(query)) {
    query.optimization = Optimization::None;
    query.costBound = audience.lastCosts;
    query.modelLimit = query.modelLimit.value_or(0);
    audience.listsOptima = true;
    outcome = run(query, *scope_, std::nullopt);
    outcome.optimumProven = true;
    outcome.optimalModels = outcome.models;
  }
  outcome.models = audience.heard;
  if (outcome.optimumProven) refuseEndlessDescent(program.observed, audience.lastCosts);
  return outcome;
}

void MultiShot::require(Span<Lit> clause) {
  LP2X_ASSERT(isSolving());
  if (const Observed& observed = solver_->formula().observed; observed.reals.objective && !observed.objectives.empty())
    fail(Failure::Usage, "no clause can be added while both #minimize and an objective over reals are at work");
  scope_->requireLater(solver_->imagesOf(clause));
}

void MultiShot::endProcess() {
  if (solver_ && solver_->hasProcess()) solver_.reset();
}

ShrunkCore MultiShot::findCore(const Shot& shot, Span<Lit> candidates) {
  return inScope(
      shot, [&] { return core::findCore(solver_->engine(), scope_->assumptions(), solver_->imagesOf(candidates)); });
}

}  // namespace lp2x::core
