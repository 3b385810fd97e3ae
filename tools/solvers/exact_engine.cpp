#include "libtranslate/base/sums.h"
#include "libtranslate/check/checker.h"
#include "tools/solvers/engines.h"
#include "tools/solvers/session.h"

namespace lp2x::core {
namespace {

class ExactEngine : public Engine {
 public:
  ExactEngine(Lowered& lowered, const SolverCall& call)
      : formula_(lowered.formula), call_(call), session_(openSession(formula_, lowered.levels, call)) {}

  Verdict solve(Model& model, Span<Lit> assumptions) override {
    Question question = nextQuestion();
    question.assume(assumptions);
    const SolverStatus status = ask(question, [&](const Model& found) { model = found; });
    if (status == SolverStatus::Unknown) return Verdict::Unknown;
    return status == SolverStatus::Unsatisfiable ? Verdict::Unsatisfiable : Verdict::Satisfiable;
  }

  bool minimize(Incumbent& incumbent) override {
    if (const Verdict first = findFirstModel(incumbent); first != Verdict::Satisfiable) {
      return first == Verdict::Unsatisfiable;
    }
    if (incumbent.meetsBound() || incumbent.stopped()) return false;
    return canOptimize(incumbent.objective()) ? delegate(incumbent) : bisect(incumbent);
  }

 private:
  bool canOptimize(const Objective& objective) const {
    return call_.spec.optimizes && call_.target->capabilities.objectives == Capabilities::Objectives::One &&
           totalWeight(objective.terms) <= kMaxInt;
  }

  bool delegate(Incumbent& incumbent) {
    Question question = nextQuestion();
    question.objective = Objective{{0, incumbent.objective().terms}};
    question.isSettled = [&] { return incumbent.stopped(); };
    Weight lowest = kMaxLong;
    const SolverStatus status = ask(question, [&](const Model& model) {
      lowest = std::min(lowest, incumbent.objective().costIn(model));
      incumbent.offer(model);
    });
    const bool proven = status == SolverStatus::Optimal;
    if (status == SolverStatus::Unsatisfiable || (proven && lowest > incumbent.cost())) failForContradiction(call_);
    return proven && lowest == incumbent.cost();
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
    return session_->ask(question, check).status;
  }

  Formula& formula_;
  const SolverCall call_;
  const std::unique_ptr<Session> session_;
};

}  // namespace

std::unique_ptr<Engine> makeExactEngine(Lowered& lowered, const SolverCall& call) {
  return std::make_unique<ExactEngine>(lowered, call);
}

}  // namespace lp2x::core
