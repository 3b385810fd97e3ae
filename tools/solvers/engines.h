// The engines that search with an external solver.
#pragma once

#include "libtranslate/search/engine.h"
#include "libtranslate/search/instance.h"
#include "tools/solvers/call.h"

namespace lp2x::core {

/// For SAT, pseudo-Boolean and SMT solvers, which calculate exactly.
std::unique_ptr<Engine> makeExactEngine(Formula& formula, const SolverCall& call);

/// For MILP solvers, which calculate in floating point.
std::unique_ptr<Engine> makeMilpEngine(Instance& instance, const SolverCall& call, Report& report);

inline std::unique_ptr<Engine> makeExternalEngine(Instance& instance, const SolverCall& call, Report& report) {
  const bool isMilp = call.target->capabilities.arcs == Capabilities::Arcs::BigM;
  return isMilp ? makeMilpEngine(instance, call, report) : makeExactEngine(instance.formula, call);
}

[[noreturn]] inline void failForContradiction(const SolverCall& call) {
  fail(Failure::Solver, "{} contradicts itself: it denies a model that it found before", call.spec.name);
}

[[noreturn]] inline void failForFalseModel(const SolverCall& call, std::string_view flaw) {
  fail(Failure::Solver, "the model of {} does not belong to the translation: {}", call.spec.name, flaw);
}

}  // namespace lp2x::core
