// The engines that search with an outside solver. They put an Engine's questions to a Session, and check every model
// that comes back.
#pragma once

#include "libtranslate/solve/search/backend.h"
#include "solvers/call.h"

namespace lp2x::core {

/// Returns the true literal of each variable.
inline std::vector<Lit> litsOf(const Model& model) {
  std::vector<Lit> lits;
  for (const Atom atom : IdRange<Atom>(1, model.size())) lits.push_back(pos(atom).flippedIf(!model.holds(pos(atom))));
  return lits;
}

/// Makes the engine for SAT, pseudo-Boolean and SMT solvers, which calculate exactly.
std::unique_ptr<Engine> makeExactEngine(Lowered& lowered, const SolverCall& call);

/// Makes the engine for MILP solvers, which calculate in floating point.
std::unique_ptr<Engine> makeMilpEngine(Lowered& lowered, const SolverCall& call, Report& report);

/// Makes whichever of the two suits the call.
std::unique_ptr<Engine> makeExternalEngine(Lowered& lowered, const SolverCall& call, Report& report);

Backend externalBackend(const SolverCall& call);

[[noreturn]] void failForContradiction(const SolverCall& call);
[[noreturn]] void failForFalseModel(const SolverCall& call, std::string_view flaw);

}  // namespace lp2x::core
