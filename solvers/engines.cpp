#include "solvers/engines.h"

#include "libtranslate/formula/linking.h"
#include "libtranslate/solve/stability/refining_engine.h"

namespace lp2x::core {

namespace {

/// A running MILP solver cannot gain columns, and a QBF is one of all its head cycles.
bool addModuleFor(const Capabilities& target, const Options& options, Formula& whole, const Module& module,
                  Table<Atom, Lit>& images, Report& report) {
  if (target.isMilp() || target.isQbf() || module.program.hasTheory()) return false;
  const Problem input = module.program;
  const Instance part(input, target, options, Preserved::EveryAtom, report);
  if (!isLinkable(part.formula, module) || !part.formula.headCycles.empty()) return false;
  link(part.formula, module, false, whole, images);
  return true;
}

}  // namespace

std::unique_ptr<Engine> makeExternalEngine(Lowered& lowered, const SolverCall& call, Report& report) {
  const Capabilities& target = call.target->capabilities;
  if (target.isQbf()) return makeExactEngine(lowered, call);
  auto tests = takeHeadCycleChecks(lowered.formula, call.request.stop);
  std::unique_ptr<Engine> engine =
      target.isMilp() ? makeMilpEngine(lowered, call, report) : makeExactEngine(lowered, call);
  if (tests.empty() && !lowered.formula.observed.hasReals()) return engine;
  return std::make_unique<RefiningEngine>(GrowingFormula(lowered.formula), std::move(tests), std::move(engine),
                                          call.request.stop);
}

Backend externalBackend(const SolverCall& call) {
  return [asked = call](const Problem& input, const Options& options, Preserved preserved, Report& report,
                        const Stop& stop) {
    SolverCall call = asked;
    call.request.stop = stop;
    // z3's solver for finite domains has no integers, and its general one is quickest when it knows the logic.
    if (call.request.format.empty() && call.target->name == "smt-pb" &&
        (!observedOf(input).values.empty() || observedOf(input).hasReals())) {
      call.target = &findTarget("smt");
    }
    Options own = options;
    own.indicators = call.spec.takesIndicators;
    auto instance = std::make_unique<Instance>(input, call.capabilities(), own, preserved, report);
    std::unique_ptr<Engine> engine = makeExternalEngine(*instance, call, report);
    auto addModule = [target = call.capabilities(), own, &whole = instance->formula](
                         const Module& module, Table<Atom, Lit>& images, Report& report) {
      return addModuleFor(target, own, whole, module, images, report);
    };
    return Started{std::move(instance), std::move(engine), std::move(addModule), true};
  };
}

void failForContradiction(const SolverCall& call) {
  fail(Failure::Solver, "{} contradicts itself: it denies a model that it found before", call.spec.name);
}

void failForFalseModel(const SolverCall& call, std::string_view flaw) {
  fail(Failure::Solver, "the model of {} does not belong to the translation: {}", call.spec.name, flaw);
}

}  // namespace lp2x::core
