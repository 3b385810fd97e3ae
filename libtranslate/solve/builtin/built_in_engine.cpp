#include "libtranslate/solve/builtin/built_in_engine.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/integers/integers.h"
#include "libtranslate/encode/objectives.h"
#include "libtranslate/reduce/group_ladders.h"
#include "libtranslate/solve/builtin/initial_heuristic.h"
#include "libtranslate/solve/builtin/lookahead.h"
#include "libtranslate/solve/optimize/bisection.h"
#include "libtranslate/solve/optimize/strategies.h"
#include "libtranslate/solve/sat/cadical.h"
#include "libtranslate/solve/sat/searcher_plan.h"
#include "libtranslate/solve/search/search.h"

namespace lp2x::core {
namespace {

Backend builtInBackend(SatOptions options, std::shared_ptr<SharedTranslation> shared) {
  return [given = std::move(options), shared = std::move(shared)](const Problem& input, const Options& options,
                                                                  Preserved least, Report& report, const Stop& stop) {
    SatOptions satOptions = given;
    satOptions.shouldStop = stop;
    satOptions.checksArcsLazily = options.acyclicity == Acyclicity::Lazy;
    satOptions.order = options.order;
    LazyInstance lazy(input, options, report, satOptions, least, shared);
    auto engine = std::make_unique<BuiltInEngine>(lazy, input, satOptions, options);
    auto addModule = [&engine = *engine, options](const Module& module, Table<Atom, Lit>& images, Report& report) {
      return engine.addModule(module, options, images, report);
    };
    return Started{std::move(lazy.instance), std::move(engine), std::move(addModule)};
  };
}

}  // namespace

BuiltInEngine::BuiltInEngine(LazyInstance& lazy, const Problem& input, const SatOptions& satOptions,
                             const Options& options)
    : relaxations_(std::in_place, lazy.instance->formula, !satOptions.isProving),
      solver_({lazy.instance->formula, options.tracer}, std::move(lazy.checks), satOptions) {
  // This rewrites the translation before any searcher has read it.
  if (options.simplify) useGroupsInSums(lazy.instance->formula);
  commonAtomCount_ = solver_.formula()->atomCount;
  relaxations_->followLinears();
  if (const auto* program = std::get_if<Program>(&input)) {
    const Table<Atom, Lit> images = solver_.formula()->observed.imagesOfAtoms();
    choices_ = setInitialHeuristic(solver_, *program, images);
    if (options.simplify) input_ = program;
    followHeuristics(solver_, program->heuristics, images);
    // A heuristic says which of the symmetric answers the user wants.
    if (options.simplify && options.asksForOneAnswer && program->heuristics.empty())
      symmetry_.emplace(*program, solver_);
  }
  mayTryOrders_ = !choices_.empty() && !solver_.followsHeuristics() && !solver_.putsCadicalFirst();
}

BuiltInEngine::BuiltInEngine(Formula& formula, const SatOptions& options)
    : relaxations_(formula), solver_(formula, lazyChecksOf(formula, options.shouldStop), options) {}

bool BuiltInEngine::addModule(const Module& module, const Options& options, Table<Atom, Lit>& images, Report& report) {
  const uint32_t firstVariable = solver_.formula()->atomCount;
  std::optional<LazyModule> linked = linkLazily(module, options, report, solver_.options(), solver_.formula(), images);
  if (!linked) return false;
  solver_.addStep(std::move(linked->checks));
  relaxations_.reset();
  input_ = nullptr;
  for (const Lit lit : setInitialHeuristic(solver_, module.program, linked->images, firstVariable))
    choices_.push_back(lit);
  return true;
}

void BuiltInEngine::follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images) {
  followHeuristics(solver_, heuristics, images);
  mayTryOrders_ = false;
}

/// A user who has asked for CaDiCaL gets it, and its models are then played to the propagators.
std::optional<HookSite> BuiltInEngine::openToHook() {
  if (!translatesForPropagators(solver_.options())) return std::nullopt;
  mayTryOrders_ = false;
  return solver_.openToHook();
}

bool BuiltInEngine::takeHint(Span<Lit> lits) {
  SteerableCdcl& cdcl = solver_.native();
  cdcl.backtrackToRoot();
  cdcl.phases().ignoreOccurrences();
  for (const Lit lit : lits) cdcl.phases().setOriginal(lit);
  mayTryOrders_ = false;
  return true;
}

void BuiltInEngine::startQuestion() {
  solver_.startQuestion();
  enumeration_.reset();
  cores_ = 0;
}

std::vector<Lit> BuiltInEngine::coreOf(Span<Lit> assumptions) const {
  std::vector<Lit> core(assumptions.begin(), assumptions.end());
  eraseIf(core, [&](Lit lit) { return !solver_.failed(lit); });
  return core;
}

/// Where nearly all guesses have to be true to reach something, each false one leaves a large unfounded set, and to
/// find them one by one takes quadratic time. So if the first conflicts are of that kind, the opposite values get a
/// try.
Verdict BuiltInEngine::tryLargeModel(Span<Lit> assumptions) {
  const Budget budget{solver_.firstTurn(), tuning().openingConflicts / 10};
  const uint64_t before = solver_.visits();
  Verdict verdict = solver_.solveNatively(assumptions, budget);
  const SearchStatistics spent = solver_.statistics();
  if (verdict != Verdict::Unknown || spent.loopFormulas < spent.conflicts ||
      solver_.visits() - before < spent.conflicts * solver_.formula()->atomCount)
    return verdict;
  solver_.native().backtrackToRoot();
  Phases phases = solver_.native().phases();
  for (const Lit lit : choices_) solver_.native().phases().setOriginal(lit);
  verdict = solver_.solveNatively(assumptions, budget);
  if (verdict != Verdict::Unknown) return verdict;
  solver_.native().backtrackToRoot();
  phases.resize(solver_.formula()->atomCount);
  solver_.native().phases() = std::move(phases);
  return verdict;
}

/// Deciding the atoms in their order suits a plan. But it makes all parts of a symmetric program choose alike, which
/// can take thousands of conflicts to undo where a random order takes none. So that gets a short try, and is then
/// forgotten.
Verdict BuiltInEngine::tryTwoOrders(Span<Lit> assumptions) {
  const Budget budget{solver_.firstTurn(), tuning().openingConflicts};
  if (const Verdict verdict = solver_.solveNatively(assumptions, budget); verdict != Verdict::Unknown) return verdict;
  SteerableCdcl& cdcl = solver_.native();
  cdcl.backtrackToRoot();
  cdcl.restorePhases();
  Activity activity = std::exchange(cdcl.activity(), {});
  Phases phases = cdcl.phases();
  cdcl.activity().resize(solver_.formula()->atomCount);
  cdcl.phases().forget();
  for (const Lit lit : choices_)
    cdcl.promote(lit.atom(), tuning().guessHeadStart * (1 + randomFraction(~solver_.options().seed, lit.atom())));
  const Verdict verdict = solver_.solveNatively(assumptions, budget);
  if (verdict != Verdict::Unknown) return verdict;
  solver_.native().backtrackToRoot();
  activity.resize(solver_.formula()->atomCount);
  phases.resize(solver_.formula()->atomCount);
  cdcl.activity() = std::move(activity);
  cdcl.phases() = std::move(phases);
  return verdict;
}

/// `isSettled` is asked between turns.
Verdict BuiltInEngine::solveInTurns(Span<Lit> assumptions, const std::function<bool()>& isSettled) {
  if (std::exchange(mayTryOrders_, false)) {
    if (const Verdict verdict = solver_.hasLoops() ? tryLargeModel(assumptions) : Verdict::Unknown;
        verdict != Verdict::Unknown)
      return verdict;
    if (const Verdict verdict = tryTwoOrders(assumptions); verdict != Verdict::Unknown) return verdict;
  }
  for (uint64_t turn = solver_.firstTurn();; turn += turn / 2) {
    const Verdict verdict = solver_.solve(assumptions, {turn});
    if (verdict != Verdict::Unknown || solver_.interrupted() || isSettled()) return verdict;
    if (symmetry_) symmetry_->addIfDue(kTrue);
    if (betweenTurns_) betweenTurns_(solver_, turn);
    if (relaxations_ && relaxations_->findContradiction(turn / tuning().contradictionDivisor))
      solver_.formula().addClause(Inference::Relaxation, {});
  }
}

Verdict BuiltInEngine::solve(Model& model, Span<Lit> assumptions) {
  const Verdict verdict = solveInTurns(assumptions, [] { return false; });
  if (verdict == Verdict::Satisfiable) model = solver_.model();
  return verdict;
}

Verdict BuiltInEngine::solveWithSome(Scope& scope, Span<Lit> lits, Model& model) {
  SteerableCdcl& cdcl = solver_.native();
  cdcl.backtrackToRoot();
  cdcl.phases().ignoreOccurrences();
  for (const Lit lit : wanted_) cdcl.phases().setOriginal(~lit);
  wanted_.assign(lits.begin(), lits.end());
  for (const Lit lit : lits) {
    cdcl.phases().setOriginal(lit);
    cdcl.promote(lit.atom(), tuning().guessHeadStart);
  }
  return Engine::solveWithSome(scope, lits, model);
}

Verdict BuiltInEngine::solveAnother(Scope& scope, const std::function<Span<Lit>()>& different, Model& model) {
  if (!enumeration_) {
    const Formula& formula = *scope.formula();
    const size_t before = formula.inequalities.size();
    const Span<Lit> lits = different();
    // Values that have no literals are told apart by new ones each time, so each model needs a clause.
    if (formula.inequalities.size() > before) return Engine::solveWithSome(scope, lits, model);
    enumeration_.emplace(solver_, scope, lits);
    recordsModels_ = solver_.followsHeuristics() && !enumeration_->canFollowHeuristics();
  }
  if (!scope.litsOfPropagators().empty()) enumeration_->include(different());
  if (recordsModels_) return Engine::solveWithSome(scope, different(), model);
  return enumeration_->next(model);
}

std::optional<GuidingPath> BuiltInEngine::guidingPath() const {
  return enumeration_ && !recordsModels_ ? std::optional(enumeration_->guidingPath()) : std::nullopt;
}

std::optional<uint32_t> BuiltInEngine::chooseBranch(Span<Lit> assumptions, Span<Lit> candidates) {
  // The choice goes by the conflicts so far, so a solver that has done nothing yet gathers some.
  if (solver_.native().conflicts() == 0)
    solver_.solveNatively(assumptions, {solver_.firstTurn(), tuning().openingConflicts});
  return lookAhead(solver_.native(), assumptions, candidates);
}

bool BuiltInEngine::minimize(Incumbent& incumbent) {
  if (!incumbent.model()) {
    const Verdict verdict =
        solveInTurns(incumbent.scope().assumptions(), [&] { return adoptRivalAnswer(solver_, incumbent); });
    if (verdict == Verdict::Satisfiable) incumbent.offer(solver_.model());
    if (!incumbent.model()) return verdict == Verdict::Unsatisfiable;
  }
  if (incumbent.meetsBound() || incumbent.stopped()) return false;
  if (!incumbent.objective().numberTerms.empty()) return minimizeByBisection(solver_, incumbent);
  if (!relaxations_) relaxations_.emplace(*solver_.formula());
  Minimization task(solver_, incumbent, *relaxations_, choices_);
  const Observed& observed = solver_.formula()->observed;
  if (input_ != nullptr && incumbent.isFirstPriority() && !incumbent.scope().isTemporary() &&
      observed.isWithinGuesses == kTrue)
    task.strongModel = [&] { return strongModelOf(*input_, observed.imagesOfAtoms()); };
  task.otherBranchAndCut = otherBranchAndCut_;
  // Neighbourhood search does not assume this condition, so it can go on from an incumbent that is no lex-leader.
  task.betweenRounds = [&] {
    if (symmetry_) symmetry_->addIfDue(task.active);
  };
  const bool proven = minimizeInTurns(task);
  cores_ += task.paidCores;
  task.finish();
  return proven;
}

std::optional<SearchStatistics> BuiltInEngine::statistics() const {
  SearchStatistics statistics = solver_.statistics();
  statistics.cores = cores_;
  return statistics;
}

std::vector<Member> builtInMembers(const SatOptions& options, uint32_t count, bool splits) {
  // A wrong option is refused even if CaDiCaL is never needed.
  if (!options.arguments.empty()) Cadical({}, options.arguments, 0, {});
  const std::shared_ptr<SharedTranslation> shared = makeSharedTranslation(count);
  std::vector<Member> members;
  for (const uint32_t number : upTo(count)) {
    SatOptions own = options;
    own.seed += number;
    if (count > 1 && !splits) own.thread = number;
    members.push_back(
        {count == 1 ? "built-in" : fmt::format("built-in {}", number + 1), builtInBackend(own, shared), true, splits});
  }
  return members;
}

namespace {

bool suitsShortSearch(const Formula& formula) {
  // The rules of a decode map are not normalized, and lp2x writes none together with costs or reals.
  return formula.headCycles.empty() &&
         formula.clauses.items().size() + formula.linears.size() <= tuning().confirmedLits;
}

SatOptions optionsOfShortSearch() {
  return {{}, [polls = std::make_shared<uint64_t>()] { return ++*polls > tuning().confirmingConflicts; }};
}

}  // namespace

Verdict solveQuickly(Formula formula) {
  Model model;
  return suitsShortSearch(formula) ? BuiltInEngine(formula, optionsOfShortSearch()).solve(model, {}) : Verdict::Unknown;
}

bool isQuicklyProvenOptimal(const Formula& formula, const std::vector<Weight>& costs) {
  if (formula.hasNumbers() && !suitsOrderEncoding(formula, tuning().listedOrderedClauses)) return false;
  Formula copy = formula;
  encodeIntegers(copy);
  if (!suitsShortSearch(copy)) return false;
  copy.observed.reals.objective.reset();
  normalizeObjectives(copy.observed);
  BuiltInEngine engine(copy, optionsOfShortSearch());
  std::vector<Weight> best;
  const Outcome outcome = search(engine, copy, {}, copy.observed, [&](const Answer& answer) { best = answer.costs; });
  return outcome.optimumProven && best == costs;
}

}  // namespace lp2x::core
