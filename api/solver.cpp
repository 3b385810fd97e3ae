#include "lp2x/solver.h"

#include "api/conversions.h"
#include "api/program_access.h"
#include "api/shots.h"
#include "formats/read/claims.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "libtranslate/solve/search/solving.h"
#include "solvers/counters.h"
#include "solvers/lineup.h"

namespace lp2x {
namespace {

Outcome searchIn(Program program, const Settings& settings, core::Call& call, const Solver::OnAnswer& onAnswer) {
  checkForSolving(settings);
  program = ProgramAccess::underNamesOf(settings.query, std::move(program));
  std::vector<Stage> stages = ProgramAccess::stagesOf(program);
  Outcome outcome;
  bool wantsMore = true;
  uint64_t heard = 0;
  try {
    core::Inquiry inquiry{ProgramAccess::problemOf(std::move(program), call), core::Options{settings.translation},
                          settings.query};
    std::vector<core::Member> members =
        core::lineUp({settings.solver, settings.timeLimit, call.clock()}, inquiry, call);
    core::Solving solving(std::move(inquiry), std::move(members), call, call.stop());
    if (call.callbacks().onSearch) call.callbacks().onSearch();
    outcome = solving.run([&](const Answer& answer) {
      // Some answers come without a search that could notice the cancellation.
      if (!wantsMore) throw Stopped();
      ++heard;
      wantsMore = !onAnswer || onAnswer(answer);
      if (!wantsMore) call.cancel();
    });
  } catch (const Stopped&) {
    outcome.gaveUp = true;
  }
  if (outcome.models != heard) outcome = {heard, 0, false, false, true, {}, outcome.winner, outcome.statistics};
  call.noteStage("solve", {{"models", outcome.models}});
  stages.insert(stages.end(), call.stages().begin(), call.stages().end());
  outcome.statistics.stages = std::move(stages);
  return outcome;
}

ModelCount countIn(Program program, const Settings& settings, const Callbacks& callbacks) {
  checkForCounting(settings);
  core::Call call(settings, callbacks);
  core::Problem problem =
      ProgramAccess::problemOf(ProgramAccess::underNamesOf(settings.query, std::move(program)), call);
  core::assume(settings.query.assumptions, problem);
  if (callbacks.onSearch) callbacks.onSearch();
  try {
    return core::countAnswerSets(std::move(problem), core::Options{settings.translation}, settings.query.projection,
                                 settings.counter, call, call.stop());
  } catch (const Stopped&) {
    return {};
  }
}

}  // namespace

struct Solver::State {
  State(Program program, Settings settings, Callbacks callbacks)
      : program(std::move(program)), settings(std::move(settings)), callbacks(std::move(callbacks)) {}

  /// What checking claims needs of a program. It is kept for as long as that stays the same.
  struct Judging {
    Judging(const Program& program, const core::Report& report)
        : program(program),
          problem(ProgramAccess::problemOf(program, report)),
          judge(rulesIn(problem), {[this] { return stop.urgency(); }}) {}

    static const core::Problem& rulesIn(const core::Problem& problem) {
      if (!std::holds_alternative<core::Program>(problem))
        core::fail(Failure::Input, "the input is a formula, and check needs a program");
      return problem;
    }

    const Program program;
    const core::Problem problem;
    core::Stop stop;  ///< of the current call
    core::AnswerJudge judge;
  };

  Program program;
  Settings settings;
  Callbacks callbacks;
  std::unique_ptr<Judging> judging{};
  Shots shots{};

  core::AnswerJudge& judgeFor(const core::Call& call) {
    if (!judging || !ProgramAccess::areSame(judging->program, program))
      judging = std::make_unique<Judging>(program, call);
    judging->stop = call.stop();
    return judging->judge;
  }
};

Solver::Solver(Program program, Settings settings, Callbacks callbacks)
    : state_(std::make_unique<State>(std::move(program), std::move(settings), std::move(callbacks))) {}
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

Program& Solver::program() { return state_->program; }
Settings& Solver::settings() { return state_->settings; }
Callbacks& Solver::callbacks() { return state_->callbacks; }

Outcome Solver::solve(const OnAnswer& onAnswer) & {
  core::Call call(settings(), callbacks());
  if (callbacks().onSearch) callbacks().onSearch();
  std::optional<Outcome> outcome = Outcome();
  try {
    outcome = state_->shots.solve(program(), settings(), call,
                                  [&](const Answer& answer) { return !onAnswer || onAnswer(answer); });
  } catch (const Stopped&) {
    outcome->gaveUp = true;
  }
  if (!outcome) {
    Program whole = program();
    for (const core::Lit lit : state_->shots.stepAssumptions()) StatementWriter(whole).builder.assume(lit);
    return searchIn(std::move(whole), settings(), call, onAnswer);
  }
  call.noteStage("solve", {{"models", outcome->models}});
  outcome->statistics.stages = call.stages();
  return std::move(*outcome);
}

Outcome Solver::solve(const OnAnswer& onAnswer) && {
  core::Call call(settings(), callbacks());
  return searchIn(std::move(program()), settings(), call, onAnswer);
}

void Solver::addClause(const std::vector<Literal>& literals) { state_->shots.addClause(literals); }

std::optional<Core> Solver::findCore() {
  core::Call call(settings(), callbacks());
  try {
    return state_->shots.findCore(program(), settings(), call);
  } catch (const Stopped&) {
    return std::nullopt;
  }
}

ModelCount Solver::count() & { return countIn(program(), settings(), callbacks()); }
ModelCount Solver::count() && { return countIn(std::move(program()), settings(), callbacks()); }

std::optional<std::string> Solver::check(const Claim& claim) {
  const core::Call call(settings(), callbacks());
  try {
    return state_->judgeFor(call).judge(claim);
  } catch (...) {
    // What its solvers hold after a stop is of no use to the next claim.
    state_->judging.reset();
    throw;
  }
}

std::vector<Claim> Solver::readClaims(const Input& input) {
  const core::Call call(settings(), callbacks());
  const core::AnswerJudge& judge = state_->judgeFor(call);
  core::Scanner in = core::openScanner(input);
  std::vector<Claim> claims = core::readClaims(in, [&](std::string_view text) { return judge.isTerm(text); });
  if (claims.empty()) in.error("there is no answer to check");
  return claims;
}

void checkForSolving(const Settings& settings) { core::checkRequest({settings.solver}); }
void checkForCounting(const Settings& settings) {
  core::checkRequest(settings.counter, core::Options{settings.translation});
}

}  // namespace lp2x
