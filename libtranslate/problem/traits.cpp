#include "libtranslate/problem/traits.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

bool isLinear(const Program& program) {
  const std::vector<Objective>& objectives = program.observed.objectives;
  if (objectives.size() != 1 || !program.observed.values.empty()) return false;
  std::vector<Weight> weights;
  for (const WeightedLit term : objectives[0].terms) weights.push_back(term.weight);
  sortUnique(weights);
  return weights.size() >= tuning().milpDistinctWeights && program.edges.arcs.empty() &&
         program.rules.size() <=
             std::min(tuning().milpRulesPerTerm * objectives[0].terms.size(), tuning().milpMostRules) &&
         positiveComponents(program).sizes.empty();
}

}  // namespace

Traits traitsOf(const Problem& problem) {
  Traits traits{!observedOf(problem).objectives.empty()};
  if (const auto* program = std::get_if<Program>(&problem)) {
    traits.hasHeadCycles =
        program->rules.hasDisjunction() && !headCycles(*program, positiveComponents(*program)).empty();
    traits.isLinear = isLinear(*program);
    for (const TheoryAtom& atom : program->theory.atoms)
      traits.hasTasks = traits.hasTasks || atom.kind == TheoryAtom::Disjoint || atom.kind == TheoryAtom::Cumulative;
  }
  return traits;
}

}  // namespace lp2x::core
