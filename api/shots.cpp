#include "api/shots.h"

#include <atomic>

#include "api/conversions.h"
#include "libtranslate/program/named_atoms.h"
#include "solvers/lineup.h"

namespace lp2x {
namespace {

auto partsOf(const SolverSettings& s) {
  return std::tie(s.name, s.path, s.python, s.format, s.arguments, s.threads, s.seed, s.limit.conflicts,
                  s.limit.restarts, s.strategy, s.sign, s.claspOptions, s.idleOptions);
}

auto partsOf(const TranslationSettings& s) {
  return std::tie(s.translations, s.componentAware, s.simplify, s.acyclicity, s.order, s.reachability, s.weights,
                  s.sizeLimit, s.dropObjective);
}

bool races(const SolverSettings& settings) { return settings.threads > 1 && !core::namesExternalSolver({settings}); }

/// An atom that the program lacks is false.
core::Lit litOf(const core::ProgramBuilder& program, int64_t literal) {
  if (literal == 0) core::fail(Failure::Input, "0 is not a literal");
  const std::optional<core::Atom> atom = program.findAtom(static_cast<uint32_t>(std::abs(literal)));
  return (atom ? pos(*atom) : core::kFalse).flippedIf(literal < 0);
}

std::vector<core::Lit> assumptionsOf(const core::ProgramBuilder& program, const Query& query) {
  std::vector<core::Lit> lits;
  for (const Literal literal : query.assumptions) lits.push_back(litOf(program, literal));
  for (const std::string& text : query.namedAssumptions) lits.push_back(core::litOfAssumption(program, text));
  return lits;
}

std::vector<core::Lit> valuesOfExternals(const core::ProgramBuilder& program, const Query& query) {
  std::map<core::Atom, core::ExternalValue> assigned;
  for (const std::string& text : query.assignments) {
    const core::External external = core::externalOfAssignment(program, text);
    assigned[external.atom] = external.value;
  }
  std::vector<core::Lit> lits;
  for (const auto& [atom, stated] : program.openExternals()) {
    const core::ExternalValue value = assigned.count(atom) > 0 ? assigned[atom] : stated;
    if (value != core::ExternalValue::Free) lits.push_back(pos(atom).flippedIf(value != core::ExternalValue::True));
  }
  return lits;
}

}  // namespace

core::MultiShot& Shots::solverFor(Program& program, const Settings& settings, const core::Call& call) {
  static std::atomic<uint64_t> shotCount;
  ProgramAccess::Statements& statements = ProgramAccess::ownStatements(program);
  const bool isSameProgram = statements.lastShot == lastShot_;
  statements.lastShot = lastShot_ = ++shotCount;
  if (!solver_ || !isSameProgram || partsOf(solverSettings_) != partsOf(settings.solver) ||
      partsOf(translationSettings_) != partsOf(settings.translation) || tuning_ != settings.tuning) {
    solver_.reset();
    checkForSolving(settings);
    solverSettings_ = settings.solver;
    translationSettings_ = settings.translation;
    tuning_ = settings.tuning;
    solver_.emplace(core::MultiShot::Setup{core::Options{settings.translation}, statements.settings,
                                           [this](const core::Inquiry& inquiry, core::Report& report) {
                                             core::SolverRequest request{solverSettings_, timeLimit_, clock_};
                                             // It has the first go, and only hard questions are left to the race.
                                             if (races(request)) request.name.clear();
                                             if (races(request)) request.threads = 1;
                                             return core::lineUp(request, inquiry, report)[0].backend;
                                           }});
  }
  // An external solver is told its time limit when it starts.
  if (settings.timeLimit > 0 || timeLimit_ > 0) solver_->endProcess();
  timeLimit_ = settings.timeLimit;
  clock_ = call.clock();
  return *solver_;
}

std::optional<Outcome> Shots::solve(Program& program, const Settings& settings, core::Call& call,
                                    const Solver::OnAnswer& onAnswer) {
  core::ProgramBuilder* builder = ProgramAccess::builderOf(program);
  stepAssumptions_.clear();
  if (builder == nullptr) return std::nullopt;
  builder->endStep();
  stepAssumptions_ = builder->takeAssumptions();
  if (settings.query.optimization == Optimization::Ranked) return std::nullopt;
  core::Shot shot{*builder, settings.query, valuesOfExternals(*builder, settings.query), call, call.stop()};
  for (const std::vector<core::Lit>& lits : {stepAssumptions_, assumptionsOf(*builder, settings.query)})
    shot.assumptions.insert(shot.assumptions.end(), lits.begin(), lits.end());
  program_ = builder;
  return solverFor(program, settings, call).solve(shot, onAnswer, races(settings.solver));
}

void Shots::addClause(const std::vector<Literal>& literals) {
  if (!solver_ || !solver_->isSolving())
    core::fail(Failure::Usage,
               "a clause can be added only while one solver lists answers, and not to --best or to a race");
  std::vector<core::Lit> clause;
  for (const Literal literal : literals) clause.push_back(litOf(*program_, literal));
  solver_->require(clause);
}

std::optional<Core> Shots::findCore(Program& program, const Settings& settings, core::Call& call) {
  core::ProgramBuilder& builder = StatementWriter(program).builder;
  builder.endStep();
  const Query& query = settings.query;
  core::Shot shot{builder, query, valuesOfExternals(builder, query), call, call.stop()};
  const std::vector<core::Lit>& stated = builder.unfinished().assumptions;
  for (const core::Lit lit : stated.empty() ? stepAssumptions_ : stated) shot.assumptions.push_back(lit);
  const core::ShrunkCore found = solverFor(program, settings, call).findCore(shot, assumptionsOf(builder, query));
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
}

}  // namespace lp2x
