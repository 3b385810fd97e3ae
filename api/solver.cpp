#include "lp2x/solver.h"

#include <atomic>

#include "api/cluster/cluster_pool.h"
#include "api/conversions.h"
#include "api/program_access.h"
#include "api/proving.h"
#include "api/starts.h"
#include "formats/read/claims.h"
#include "libtranslate/program/named_atoms.h"
#include "libtranslate/solve/builtin/counting.h"
#include "libtranslate/solve/driver/driver.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "libtranslate/solve/user/initialization.h"
#include "solvers/counters.h"
#include "solvers/lineup.h"
#include "solvers/session.h"

namespace lp2x {
namespace {

/// The settings and the clock must outlive the driver.
core::Driver::Setup setupFor(const Settings& chosen, const InputSettings& theoryOptions, const double& timeLimit,
                             const core::Stopwatch& clock) {
  checkForSolving(chosen);
  core::Driver::Setup setup{core::Options{chosen.translation}, theoryOptions,
                            [&](const core::Inquiry& inquiry, core::Report& report) {
                              return core::lineUp({chosen.solver, timeLimit, clock}, inquiry, report);
                            }};
  if (core::usesCluster(chosen))
    setup.openCluster = [&](const core::Inquiry& inquiry, const core::Stop& stop) {
      return core::openClusterPool(inquiry, chosen, stop);
    };
  return setup;
}

bool countsBySolvers(const Settings& settings) {
  return core::usesCluster(settings) || settings.solver.threads > 1 || !settings.solver.name.empty();
}

ModelCount countBySolvers(core::Problem problem, Settings settings, core::Call& call) {
  if (observedOf(problem).hasCosts() && !std::exchange(settings.translation.dropObjective, true))
    call.warn("the count is of all answer sets, whatever they cost");
  if (settings.solver.python.empty() && !settings.solver.name.empty()) settings.solver.python = settings.counter.python;
  const Query all = core::queryForCounting(settings.query.projection);
  core::Driver::Question question{all, call, call.stop()};
  question.countsOnly = true;
  return core::countOf(
      core::Driver(setupFor(settings, {}, settings.timeLimit, call.clock())).solve(std::move(problem), question));
}

ModelCount countIn(Program program, const Settings& settings, const Callbacks& callbacks) {
  checkForCounting(settings);
  core::Call call(settings, callbacks);
  core::Problem problem = ProgramAccess::problemUnder(settings.query, std::move(program), call);
  if (callbacks.onSearch) callbacks.onSearch();
  try {
    if (countsBySolvers(settings)) return countBySolvers(std::move(problem), settings, call);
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

  /// The driver is kept for as long as the program only grows, and the settings ask for the same solvers.
  std::optional<core::Driver> driver{};
  Settings settingsOfDriver{};
  uint64_t lastCall = 0;
  std::string startedLog{};
  core::Stopwatch clock{};                   ///< of the current call
  std::vector<core::Lit> stepAssumptions{};  ///< that the program has stated for the last step

  core::Driver& keptDriver() {
    static std::atomic<uint64_t> callCount;
    ProgramAccess::Statements& statements = ProgramAccess::ownStatements(program);
    const bool fits = driver && statements.lastCall == lastCall && settingsOfDriver.solver == settings.solver &&
                      settingsOfDriver.translation == settings.translation &&
                      settingsOfDriver.tuning == settings.tuning;
    statements.lastCall = lastCall = ++callCount;
    if (!fits) {
      driver.reset();
      settingsOfDriver = settings;
      driver.emplace(setupFor(settingsOfDriver, statements.settings, settings.timeLimit, clock));
    }
    // An outside solver is told its time limit when it starts.
    if (std::exchange(settingsOfDriver.timeLimit, settings.timeLimit) > 0 || settings.timeLimit > 0)
      driver->endProcesses();
    return *driver;
  }

  /// The values of the open externals, and the assumptions that the program itself states.
  static std::vector<core::Lit> givenLits(const core::ProgramBuilder& builder,
                                          const core::ResolvedAssumptions& resolved, std::vector<core::Lit> stated) {
    std::vector<core::Lit> lits;
    for (const auto& [atom, own] : builder.openExternals()) {
      const core::ExternalValue value = resolved.assigned.count(atom) > 0 ? resolved.assigned.at(atom) : own;
      if (value != core::ExternalValue::Free) lits.push_back(pos(atom).flippedIf(value != core::ExternalValue::True));
    }
    lits.insert(lits.end(), stated.begin(), stated.end());
    return lits;
  }

  void initPropagators() {
    core::ProgramBuilder& builder = StatementWriter(program).builder;
    ProgramAccess::Statements& statements = ProgramAccess::ownStatements(program);
    if (!statements.propagators.awaitsSolve) core::initialize(statements.propagators, builder, statements.settings);
  }

  /// Returns null if the program has none.
  core::UserPropagators* propagators() {
    return ProgramAccess::hasPropagators(program) ? &ProgramAccess::ownStatements(program).propagators : nullptr;
  }

  /// A last question gets a translation of its own. So does a Ranked one, which translates anew for each cost anyway,
  /// and one for a cluster or with a proof.
  Outcome ask(core::Driver::Question question, bool isLast) {
    if ((question.propagators = propagators()) != nullptr) {
      if (core::usesCluster(settings)) core::fail(Failure::Usage, "a cluster cannot take a propagator");
      if (!settings.proofPath.empty())
        core::fail(Failure::Usage, "there are no proofs for a program with a propagator");
      initPropagators();
      question.propagators->awaitsSolve = isLast = false;
    }
    // A start has a value for each atom, those of the facts included.
    if (isLast && !settings.query.listsAtoms && settings.query.assumptions.empty() && question.start == nullptr)
      ProgramAccess::dropHeldFacts(program);
    core::ProgramBuilder* builder = isLast ? nullptr : ProgramAccess::builderOf(program);
    std::optional<Program> whole;
    if (builder == nullptr || settings.query.optimization == Optimization::Ranked || core::usesCluster(settings) ||
        !settings.proofPath.empty())
      whole = isLast ? std::move(program) : program;
    if (builder != nullptr) {
      builder = ProgramAccess::builderOf(program);
      builder->endStep();
      stepAssumptions = builder->takeAssumptions();
    }
    if (whole && !settings.proofPath.empty()) {
      checkForSolving(settings);
      return core::solveWithProof(ProgramAccess::problemUnder(settings.query, std::move(*whole), question.report),
                                  question, settings);
    }
    if (whole) {
      core::Driver once(setupFor(settings, {}, settings.timeLimit, clock));
      return std::move(once).solve(ProgramAccess::problemUnder(settings.query, std::move(*whole), question.report),
                                   question);
    }
    const core::ResolvedAssumptions resolved = core::resolveAssumptions(*builder, settings.query);
    std::vector<core::Lit> lits = givenLits(*builder, resolved, stepAssumptions);
    lits.insert(lits.end(), resolved.lits.begin(), resolved.lits.end());
    return keptDriver().solve(*builder, std::move(lits), question);
  }

  Outcome solve(const OnAnswer& onAnswer, bool isLast) {
    core::Call call(settings, callbacks);
    clock = call.clock();
    std::vector<Stage> stages = isLast ? ProgramAccess::stagesOf(program) : std::vector<Stage>();
    Outcome outcome;
    const auto count = [&](const Answer& answer) {
      ++outcome.models;
      return !onAnswer || onAnswer(answer);
    };
    try {
      if (!settings.solver.logPath.empty() &&
          std::exchange(startedLog, settings.solver.logPath) != settings.solver.logPath)
        core::startLog(startedLog, settings.layout.inputs);
      std::optional<core::Start> start;
      if (settings.query.start)
        start = core::readStart(*settings.query.start, ProgramAccess::problemOf(program, call), call);
      outcome = ask({settings.query, call, call.stop(), count, callbacks.onSearch, nullptr, start ? &*start : nullptr},
                    isLast);
    } catch (const Stopped&) {
      outcome.gaveUp = true;
    }
    call.noteStage("solve", {{"models", outcome.models}});
    stages.insert(stages.end(), call.stages().begin(), call.stages().end());
    outcome.statistics.stages = std::move(stages);
    return outcome;
  }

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

Outcome Solver::solve(const OnAnswer& onAnswer) & { return state_->solve(onAnswer, false); }
Outcome Solver::solve(const OnAnswer& onAnswer) && { return state_->solve(onAnswer, true); }

void Solver::initPropagators() { state_->initPropagators(); }

void Solver::addClause(const std::vector<Literal>& literals) {
  if (!state_->driver || !state_->driver->takesClauses())
    core::fail(Failure::Usage, "a clause can be added only while a solver lists answers, and not to --best");
  std::vector<core::Lit> clause;
  for (const Literal literal : literals) clause.push_back(core::litOfInput(state_->driver->program(), literal));
  state_->driver->require(std::move(clause));
}

std::optional<Core> Solver::findCore() try {
  core::Call call(settings(), callbacks());
  state_->clock = call.clock();
  core::ProgramBuilder& builder = StatementWriter(program()).builder;
  core::UserPropagators* propagators = state_->propagators();
  // The search for a core goes on from the last solve call, unless the program has grown since.
  if (propagators != nullptr &&
      (propagators->initCount == 0 || propagators->atomCount != builder.unfinished().atomCount()))
    state_->initPropagators();
  builder.endStep();
  const Query& query = settings().query;
  const core::ResolvedAssumptions resolved = core::resolveAssumptions(builder, query);
  const std::vector<core::Lit>& stated = builder.unfinished().assumptions;
  const core::ShrunkCore found = state_->keptDriver().findCore(
      builder, State::givenLits(builder, resolved, stated.empty() ? state_->stepAssumptions : stated), resolved.lits,
      {query, call, call.stop(), {}, {}, propagators});
  if (found.verdict != core::Verdict::Unsatisfiable) return std::nullopt;
  Core result{{}, {}, found.isMinimal};
  for (const uint32_t position : found.positions) {
    if (position < query.assumptions.size()) {
      result.literals.push_back(query.assumptions[position]);
    } else {
      result.named.push_back(core::textOfAssumption(query.namedAssumptions[position - query.assumptions.size()]));
    }
  }
  return result;
} catch (const Stopped&) {
  return std::nullopt;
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

void checkForSolving(const Settings& settings) {
  if (!settings.proofPath.empty()) core::checkForProving(settings);
  core::usesCluster(settings) ? core::checkForCluster(settings) : core::checkRequest({settings.solver});
}

void checkForCounting(const Settings& settings) {
  if (const CounterSettings& counter = settings.counter;
      countsBySolvers(settings) &&
      (counter.approximation || !(counter.counter.empty() || counter.counter == "enumerate")))
    core::fail(Failure::Usage, "-t, --solver and a cluster count by enumeration, and go with no other counter");
  core::checkRequest(settings.counter, core::Options{settings.translation});
}

}  // namespace lp2x
