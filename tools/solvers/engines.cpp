#include "tools/solvers/engines.h"

namespace lp2x::core {

std::unique_ptr<Engine> makeExternalEngine(Lowered& lowered, const SolverCall& call, Report& report) {
  return call.target->capabilities.isMilp() ? makeMilpEngine(lowered, call, report) : makeExactEngine(lowered, call);
}

Backend externalBackend(const SolverCall& call) {
  return [call](const Problem& input, const Options& options, Preserved preserved, Report& report) {
    auto instance = std::make_unique<Instance>(input, call.capabilities(), options, preserved, report);
    std::unique_ptr<Engine> engine = makeExternalEngine(*instance, call, report);
    return Started{std::move(instance), std::move(engine)};
  };
}

void failForContradiction(const SolverCall& call) {
  fail(Failure::Solver, "{} contradicts itself: it denies a model that it found before", call.spec.name);
}

void failForFalseModel(const SolverCall& call, std::string_view flaw) {
  fail(Failure::Solver, "the model of {} does not belong to the translation: {}", call.spec.name, flaw);
}

}  // namespace lp2x::core
