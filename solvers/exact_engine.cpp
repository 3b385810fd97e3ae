#include <cmath>

#include "libtranslate/base/sums.h"
#include "libtranslate/check/checker.h"
#include "solvers/engines.h"
#include "solvers/session.h"

namespace lp2x::core {
namespace {

const Formula& withNumbersThatFit(const Formula& formula, const SolverSpec& solver) {
  const auto refuse = [&](const std::string& cause) {
    fail(Failure::Input, "{}; narrow the variables, count in a larger unit, or use z3 or the built-in solver", cause);
  };
  Weight largest = largestIntegerIn(formula);
  for (const Objective& objective : formula.observed.objectives)
    largest = std::max(largest, rangeOf(objective.numberTerms, formula.ranges).magnitude());
  if (largest > solver.largestInteger)
    refuse(fmt::format("the program needs the number {}, and {} has none above {}", largest, solver.name,
                       solver.largestInteger));
  Wide sizes = formula.atomCount;
  for (const Number variable : formula.ranges.ids())
    sizes += std::max(formula.ranges[variable].magnitude(), formula.ranges[variable].span());
  if (solver.addsUpRanges && sizes >= kMaxLong)
    refuse(fmt::format("the ranges of the variables add up to more than 2^63, the limit of {}", solver.name));
  return formula;
}

class ExactEngine : public Engine {
 public:
  ExactEngine(Lowered& lowered, const SolverCall& call)
      : formula_(lowered.formula),
        levels_(lowered.levels),
        call_(call),
        session_(openSession(withNumbersThatFit(formula_, call.spec), levels_, call)) {}

  Verdict solve(Model& model, Span<Lit> assumptions) override {
    Question question = nextQuestion();
    question.assume(assumptions);
    question.hints = std::exchange(hint_, {});
    const SolverStatus status = ask(question, [&](const Model& found) { model = found; });
    if (status == SolverStatus::Unknown) return Verdict::Unknown;
    return status == SolverStatus::Unsatisfiable ? Verdict::Unsatisfiable : Verdict::Satisfiable;
  }

  bool isStopped() const override { return call_.request.stop(); }

  bool takeHint(Span<Lit> lits) override {
    hint_.assign(lits.begin(), lits.end());
    eraseIf(hint_, std::mem_fn(&Lit::constant));
    return call_.usesModule && call_.target->capabilities.kind == Capabilities::Kind::Cp;
  }

  bool minimize(Incumbent& incumbent) override {
    // Only a module tells its bounds while it optimizes, and a gap needs those.
    const bool delegates =
        call_.canOptimize(incumbent.objective(), formula_) && (incumbent.allowedGap() == 0 || call_.usesModule);
    if (!delegates && call_.spec.ownTarget != nullptr)
      fail(Failure::Input, "the costs can pass 2^60, which {} cannot add up", call_.spec.name);
    // Other solvers may be stopped before they tell of any model.
    if (!delegates || call_.target->capabilities.kind != Capabilities::Kind::Cp) {
      const Verdict first = findFirstModel(incumbent);
      if (first != Verdict::Satisfiable) return first == Verdict::Unsatisfiable;
    }
    if (incumbent.meetsBound() || incumbent.stopped()) return false;
    return delegates ? delegate(incumbent) : bisect(incumbent);
  }

 private:
  bool delegate(Incumbent& incumbent) {
    const Objective& objective = incumbent.objective();
    Question question = nextQuestion();
    question.assume(incumbent.scope().assumptions());
    question.objective = Objective{{0, objective.terms, objective.numberTerms}};
    for (NumberTerm& term : question.objective->numberTerms) term.origin = 0;
    question.hints = hintsFrom(incumbent);
    question.isSettled = [&] { return incumbent.stopped() || (incumbent.isLastQuestion() && incumbent.meetsBound()); };
    question.onBound = [&](double bound) {
      incumbent.raiseBound(saturated(Wide{std::llround(bound)} + objective.offset()));
    };
    Weight lowest = kMaxLong;
    const SolverStatus status = ask(question, [&](const Model& model) {
      lowest = std::min(lowest, objective.costIn(model));
      incumbent.offer(model);
    });
    if (status == SolverStatus::Unsatisfiable && !incumbent.model()) return true;
    const bool proven = status == SolverStatus::Optimal;
    if (status == SolverStatus::Unsatisfiable || (proven && lowest > incumbent.cost())) failForContradiction(call_);
    return proven && lowest == incumbent.cost();
  }

  /// The best answer of any member of a race.
  std::vector<Lit> hintsFrom(const Incumbent& incumbent) {
    if (std::optional<std::vector<Lit>> rival = incumbent.rivalAnswer()) return std::move(*rival);
    return incumbent.model() ? litsOf(*incumbent.model()) : std::exchange(hint_, {});
  }

  /// The middle of the interval is often the hardest question. A solver that keeps running, so that a question costs
  /// little, comes down to it in growing steps, which brings good answers early.
  bool bisect(Incumbent& incumbent) {
    Weight step = call_.spec.readsCommands ? 1 : kMaxLong / 4;
    incumbent.raiseBound(incumbent.objective().constant);
    while (!incumbent.meetsBound() && !incumbent.stopped()) {
      const Weight middle = incumbent.bound() + (incumbent.cost() - 1 - incumbent.bound()) / 2;
      const Weight limit = incumbent.cost() - std::min(step, incumbent.cost() - middle);
      step = 4 * (incumbent.cost() - limit);
      Question question = nextQuestion();
      question.assume(incumbent.scope().assumptions());
      limitCost(question.extra, incumbent.objective(), limit);
      encodeUnreadable(question.extra);
      const SolverStatus status = ask(question, [&](const Model& model) { incumbent.offer(model); });
      if (status == SolverStatus::Unknown) break;
      if (status == SolverStatus::Unsatisfiable) incumbent.raiseBound(limit + 1);
    }
    return incumbent.meetsBound();
  }

  /// The search may have added linear constraints.
  Question nextQuestion() {
    encodeUnreadable(formula_);
    return Question(formula_);
  }

  void encodeUnreadable(Formula& formula) const { encodeLinears(formula, nullptr, call_.capabilities().linears, 0); }

  SolverStatus ask(const Question& question, const OnModel& onModel) {
    const auto check = [&](const Model& model) {
      for (const Formula* part : {&std::as_const(formula_), &question.extra}) {
        if (const Flaw flaw = checkFormula(*part, model, call_.request.stop)) failForFalseModel(call_, *flaw);
      }
      onModel(model);
    };
    if (session_->hasEnded()) session_ = openSession(formula_, levels_, call_);
    return session_->ask(question, check).status;
  }

  Formula& formula_;
  const Levels& levels_;
  const SolverCall call_;
  std::unique_ptr<Session> session_;
  std::vector<Lit> hint_;
};

}  // namespace

std::unique_ptr<Engine> makeExactEngine(Lowered& lowered, const SolverCall& call) {
  return std::make_unique<ExactEngine>(lowered, call);
}

}  // namespace lp2x::core
