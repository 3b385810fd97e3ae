// A MILP solver's verdict is taken only where its tolerances cannot have changed it.
//
// It gets a rounding of the formula, with small weights, so its "infeasible" and its lower bounds hold for the formula.
// Each of its models is checked exactly, and one that fails is cut off. Where the objective is too large for its bound
// to meet the best model, it is asked for a model that costs less, until there is none.
//
// Rows over reals cannot be rounded that way. Where their numbers are not of a kind that it can be trusted with, the
// built-in solver has to confirm that there is no model, or no better one.
#include <numeric>

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/milp/inequality_rows.h"
#include "libtranslate/milp/real_rows.h"
#include "libtranslate/milp/rounding.h"
#include "libtranslate/milp/scaling.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "solvers/engines.h"
#include "solvers/session.h"

namespace lp2x::core {
namespace {

/// No solver is given a looser tolerance than its default.
constexpr double kLoosestTolerance = 1e-6;
/// No solver takes a tighter one.
constexpr double kTightestTolerance = 1e-9;

Weight heaviestWeightIn(const Formula& formula) {
  Weight heaviest = 0;
  for (const Linear& linear : formula.linears) heaviest = std::max(heaviest, heaviestWeight(formula.sums[linear.sum]));
  return heaviest;
}

/// An objective with small weights and the same order of models, and no constant once it is written over columns.
class SmallObjective {
 public:
  explicit SmallObjective(const Objective& original)
      : original_(original), small_{{0, original.terms, original.numberTerms}}, rescaling_(small_.terms) {
    columns_.setSum(small_.terms, 0);
    small_.constant = columns_.bound;
    for (const NumberTerm& term : small_.numberTerms) step_ = std::gcd(step_, term.factor);
    for (NumberTerm& term : small_.numberTerms) term = {term.variable, term.factor / step_};
  }

  const Objective& get() const { return small_; }

  /// The cost below which there is no model, if the solver has none below `reported`.
  Weight boundOnCost(double reported, const Model& nearby, Weight resolution) const {
    const Weight bound =
        provenBound(reported, objectiveMagnitude(columns_.cells, small_.numberTerms, nearby), resolution);
    if (!small_.numberTerms.empty())
      return std::max(original_.constant, saturated(Wide{bound} * step_ + original_.offset()));
    return original_.constant +
           rescaling_.toOld(std::clamp<Weight>(bound - small_.constant, 0, totalWeight(small_.terms)));
  }

 private:
  const Objective& original_;
  Objective small_;
  Rescaling rescaling_;
  Row columns_;
  Weight step_ = 0;  ///< of an objective over integers
};

class MilpEngine : public Engine {
 public:
  MilpEngine(Lowered& lowered, const SolverCall& call, Report& report)
      : lowered_(lowered),
        call_(call),
        report_(report),
        rounding_(lowered.formula),
        session_(openSession(rounding_.formula(), lowered_.levels, call)),
        doubt_(doubtAboutReals(lowered.formula)),
        boundsReals_(hasBoundedObjective(lowered.formula)) {}

  Verdict solve(Model& model, Span<Lit> assumptions) override { return find(model, assumptions, false); }
  Verdict solveForLeastReals(Model& model, Span<Lit> assumptions) override {
    return find(model, assumptions, boundsReals_);
  }
  bool isStopped() const override { return call_.request.stop(); }

  bool takeHint(Span<Lit> lits) override {
    hint_.assign(lits.begin(), lits.end());
    return call_.usesModule || !call_.spec.startArguments.empty();
  }

  bool turnExact() override {
    if (!builtIn_)
      report_.inform(
          fmt::format("the models of {} have no exact values; the built-in solver goes on", call_.spec.name));
    startBuiltIn();
    return true;
  }

  bool minimize(Incumbent& incumbent) override {
    // A solver that keeps its models until it ends may be stopped without any.
    if (!call_.usesModule && !call_.spec.logsModels) {
      const Verdict first = findFirstModel(incumbent);
      if (first != Verdict::Satisfiable) return first == Verdict::Unsatisfiable;
    }
    const SmallObjective objective(incumbent.objective());
    Question question(lowered_.formula);
    assume(incumbent.scope().assumptions(), question);
    asksForLess_ = false;
    question.objective = objective.get();
    // A module tells its bounds as they rise, so lp2x can stop it at the gap.
    question.gap = call_.usesModule ? 0 : incumbent.allowedGap();
    // The solver is not told of a model that it has found itself, which is its start already or which it finds quickly.
    const std::optional<Model> start = hasModelOfItsOwn_ ? std::nullopt : incumbent.model();
    question.start = start ? &*start : nullptr;
    question.hints = start ? litsOf(*start) : std::exchange(hint_, {});
    question.isSettled = [&] { return incumbent.stopped() || (incumbent.isLastQuestion() && incumbent.meetsBound()); };
    question.onBound = [&](double bound) {
      // The margin for rounding is known only near a model.
      if (!call_.mayBendVerdicts() && doubt_.empty() && incumbent.model())
        incumbent.raiseBound(objective.boundOnCost(bound, last_, call_.spec.resolution));
    };
    for (int fruitless = 0; !builtIn_ && fruitless < tuning().milpFruitlessRuns;) {
      if (incumbent.meetsBound() || incumbent.stopped()) return false;
      const Weight before = incumbent.cost();
      if (const std::optional<bool> proven = improve(incumbent, objective, question)) return *proven;
      fruitless += incumbent.cost() == before ? 1 : 0;
    }
    return builtIn().minimize(incumbent);
  }

 private:
  Verdict find(Model& model, Span<Lit> assumptions, bool minimizesReals) {
    for (int run = 0; !builtIn_ && run < tuning().milpFruitlessRuns; ++run) {
      Question question(lowered_.formula);
      question.minimizesReals = minimizesReals;
      question.hints = std::exchange(hint_, {});
      assume(assumptions, question);
      bool found = false;
      const auto keep = [&](const Model& next) {
        if (checkFormula(question.extra, next)) failForFalseModel(call_, "an assumption is violated");
        model = next;
        found = true;
      };
      const SolverStatus status = ask(question, keep).status;
      if (found) return Verdict::Satisfiable;
      if (status == SolverStatus::Unknown) return Verdict::Unknown;
      if (status == SolverStatus::Unsatisfiable && !isDoubted() && !dropArguments()) return Verdict::Unsatisfiable;
    }
    return builtIn().solve(model, assumptions);
  }

  /// A bound on reals that the search has added has no big M. It is a row while its condition is known to hold.
  void assume(Span<Lit> assumptions, Question& question) const {
    question.assume(assumptions);
    const size_t given = rounding_.formula().observed.reals.inequalities.size();
    for (const RealInequality& added : Span(lowered_.formula.observed.reals.inequalities).after(given)) {
      if (added.condition == kTrue || assumptions.contains(added.condition))
        question.extra.observed.reals.inequalities.emplace_back(added).condition = kTrue;
    }
  }

  /// One run of the solver. Nothing if another is needed, for which it prepares the question.
  std::optional<bool> improve(Incumbent& incumbent, const SmallObjective& objective, Question& question) {
    const SolverResult result = ask(question, [&](const Model& model) { incumbent.offer(model); });
    question.hints.clear();
    const bool hadGap = std::exchange(question.gap, 0) > 0;
    if (builtIn_) return std::nullopt;
    if ((result.status == SolverStatus::Unsatisfiable || result.status >= SolverStatus::NearlyOptimal) && isDoubted())
      return std::nullopt;
    if (result.status == SolverStatus::Unsatisfiable) {
      if (dropArguments()) return std::nullopt;
      if (incumbent.model() && !asksForLess_) failForContradiction(call_);
      return true;
    }
    const auto boundFrom = [&](double reported) {
      return objective.boundOnCost(reported, last_, call_.spec.resolution);
    };
    const double value = result.value.value_or(static_cast<double>(objective.get().costIn(last_)));
    const bool leavesGap = result.status == SolverStatus::NearlyOptimal && (call_.mayBendVerdicts() || hadGap) &&
                           (result.bound ? boundFrom(*result.bound) < boundFrom(value) : hadGap);
    if (result.status < SolverStatus::NearlyOptimal || leavesGap) {
      if (leavesGap && !hadGap)
        report_.warn(fmt::format("{} stopped within the gap that --solver-arg allows", call_.spec.name));
      // A number from a log proves no optimum. It is shown unless a model refutes it, or its margin is not known.
      if (result.bound && doubt_.empty() && incumbent.model() && !call_.mayBendBounds() &&
          boundFrom(*result.bound) <= incumbent.cost())
        incumbent.showBound(boundFrom(*result.bound));
      // The solver's gap is that of its own objective, which lacks our constant.
      return hadGap && !isStopped() && !incumbent.stopped() ? std::nullopt : std::optional(false);
    }
    if (!dropArguments()) {
      if (boundFrom(value) > incumbent.cost() && !asksForLess_) failForContradiction(call_);
      incumbent.raiseBound(boundFrom(value));
    }
    if (incumbent.meetsBound()) return true;
    if (incumbent.model()) askForLess(incumbent, question);
    return std::nullopt;
  }

  void askForLess(const Incumbent& incumbent, Question& question) {
    asksForLess_ = true;
    Formula limit;
    limitCost(limit, incumbent.objective(), incumbent.cost() - 1);
    addRounded(limit, {}, question.extra);
    for (const Model* model : {&*incumbent.model(), &std::as_const(last_)})
      cutOffNearMiss(limit, *model, question.extra);
  }

  /// Passes on the true models.
  SolverResult ask(Question& question, const OnModel& onModel) {
    const Formula& rounded = rounding_.formula();
    // A running solver cannot gain columns.
    if (rounded.atomCount != lowered_.formula.atomCount || session_->hasEnded()) reopen();
    rounding_.catchUp();
    Weight heaviest = 0;
    for (const Formula* part : {&rounded, &std::as_const(question.extra)}) {
      refuseImpreciseRows(part->inequalities, lowered_.formula, call_.spec.takesIndicators);
      heaviest = std::max({heaviest, heaviestWeightIn(*part),
                           heaviestCoefficient(part->inequalities, rounded, call_.spec.takesIndicators)});
    }
    // A big M over reals is trusted up to that weight.
    if (rounded.observed.hasReals()) heaviest = kHeaviestTrustedWeight;
    question.tolerance = std::min(kLoosestTolerance, toleranceFor(heaviest));
    if (hasMissedIntegers_) question.tolerance = kTightestTolerance;
    bool missesIntegers = false;
    SolverResult result = session_->ask(question, [&](const Model& model) {
      last_ = model;
      hasModelOfItsOwn_ = true;
      if (rounding_.violatesClause(model)) failForFalseModel(call_, "a clause is violated");
      missesIntegers = checkNumbers(rounded, model).has_value();
      if (!missesIntegers && !rounding_.cutOff(model)) onModel(model);
    });
    // A relative tolerance lets large integers miss an inequality, and no cut rules such a model out.
    if (missesIntegers && result.status != SolverStatus::Unknown && std::exchange(hasMissedIntegers_, true)) builtIn();
    return result;
  }

  /// If the reals may have bent a verdict, leaves it to the built-in solver.
  bool isDoubted() {
    if (doubt_.empty()) return false;
    report_.inform(fmt::format("the verdict of {} rests on tolerances, since {}; the built-in solver confirms it",
                               call_.spec.name, doubt_));
    startBuiltIn();
    return true;
  }

  /// If the user's arguments may have bent a verdict, goes on without them, and says that it must be reached again.
  bool dropArguments() {
    if (!call_.mayBendVerdicts()) return false;
    call_.request.arguments.clear();
    reopen();
    return true;
  }

  void reopen() {
    session_.reset();
    session_ = openSession(rounding_.formula(), lowered_.levels, call_);
  }

  Engine& builtIn() {
    if (!builtIn_)
      report_.warn(
          fmt::format("{} cannot tell sums of these weights apart; the built-in solver goes on", call_.spec.name));
    return startBuiltIn();
  }

  Engine& startBuiltIn() {
    session_.reset();
    if (!builtIn_) builtIn_ = std::make_unique<BuiltInEngine>(lowered_.formula, SatOptions{{}, call_.request.stop});
    return *builtIn_;
  }

  Lowered& lowered_;
  SolverCall call_;
  Report& report_;
  Rounding rounding_;
  std::unique_ptr<Session> session_;
  std::unique_ptr<Engine> builtIn_;
  const std::string doubt_;
  const bool boundsReals_;    ///< otherwise the solver is not given their objective
  bool asksForLess_ = false;  ///< than the incumbent costs
  bool hasMissedIntegers_ = false;
  bool hasModelOfItsOwn_ = false;
  std::vector<Lit> hint_;
  Model last_{lowered_.formula.atomCount};  ///< the solver's latest model, true or not
};

}  // namespace

std::unique_ptr<Engine> makeMilpEngine(Lowered& lowered, const SolverCall& call, Report& report) {
  return std::make_unique<MilpEngine>(lowered, call, report);
}

}  // namespace lp2x::core
