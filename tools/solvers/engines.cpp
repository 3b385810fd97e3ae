#include "tools/solvers/engines.h"

#include "libtranslate/encode/integers/integers.h"
#include "libtranslate/engine/embedded_engine.h"
#include "libtranslate/engine/refining_engine.h"
#include "tools/system/process.h"

namespace lp2x::core {
namespace {

bool hasWideIntegers(const Problem& input, const Options& options) {
  if (observedOf(input).values.empty()) return false;
  Options plain;
  plain.dropObjective = options.dropObjective;
  Report silent;
  return !suitsOrderEncoding(
      Instance(input, findTarget("smt-bv").capabilities, plain, Preserved::Terms, silent).formula);
}

}  // namespace

std::unique_ptr<Engine> makeExternalEngine(Lowered& lowered, const SolverCall& call, Report& report) {
  const Capabilities& target = call.target->capabilities;
  if (target.isQbf()) return makeExactEngine(lowered, call);
  auto tests = takeHeadCycleTests(lowered.formula, interrupted);
  std::unique_ptr<Engine> engine =
      target.isMilp() ? makeMilpEngine(lowered, call, report) : makeExactEngine(lowered, call);
  if (tests.empty()) return engine;
  return std::make_unique<RefiningEngine>(lowered.formula, std::move(tests), std::move(engine), interrupted);
}

Backend externalBackend(const SolverCall& call) {
  return [asked = call](const Problem& input, const Options& options, Preserved preserved, Report& report) {
    SolverCall call = asked;
    // z3's solver for finite domains has no integers, and its general one is quickest when it knows the logic.
    if (call.request.format.empty() && call.target->name == "smt-pb" && !observedOf(input).values.empty()) {
      call.target = &findTarget("smt");
    }
    auto instance = std::make_unique<Instance>(input, call.capabilities(), options, preserved, report);
    std::unique_ptr<Engine> engine = makeExternalEngine(*instance, call, report);
    return Started{std::move(instance), std::move(engine)};
  };
}

Backend defaultBackend(const SolverRequest& request) {
  return [request](const Problem& input, const Options& options, Preserved preserved, Report& report) {
    const bool isFree = request.arguments.empty() && request.format.empty() && options.acyclicity != "lazy";
    if (isFree && hasWideIntegers(input, options)) {
      SolverRequest z3 = request;
      z3.name = "z3";
      if (lookUpExecutable(z3.name)) return externalBackend(findSolver(z3))(input, options, preserved, report);
      report.warn(
          "z3 would suit these wide integers, but is not on the PATH; the built-in solver takes them in binary");
    }
    return embeddedBackend({request.arguments, interrupted})(input, options, preserved, report);
  };
}

void failForContradiction(const SolverCall& call) {
  fail(Failure::Solver, "{} contradicts itself: it denies a model that it found before", call.spec.name);
}

void failForFalseModel(const SolverCall& call, std::string_view flaw) {
  fail(Failure::Solver, "the model of {} does not belong to the translation: {}", call.spec.name, flaw);
}

}  // namespace lp2x::core
