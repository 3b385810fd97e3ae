#include "libtranslate/solve/relaxation/strong_model.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/milp/relaxation.h"

namespace lp2x::core {

std::optional<StrongModel> strongModelOf(const Program& program, const Table<Atom, Lit>& images) {
  if (program.rules.litCount() > tuning().branchedLits || program.observed.hasReals()) return std::nullopt;
  // The arcs stay as they are, since the search adds cuts against their cycles.
  Capabilities target{
      Capabilities::Kind::Milp, Capabilities::Arcs::Graph, {kUnbounded}, Capabilities::Objectives::ByPriority};
  target.integers = Capabilities::Integers::Bounded;
  target.takesHeuristics = true;
  Options options;
  options.assignments = Assignments::Some;
  Report silent;
  Compiled compiled;
  try {
    compiled = compile(program, target, options, Preserved::Choices, silent);
  } catch (const Error& refusal) {
    if (refusal.failure() != Failure::Input) throw;
    return std::nullopt;
  }
  if (!Relaxation::suits(compiled.formula)) return std::nullopt;
  StrongModel model{std::move(compiled.formula), {}};
  for (const uint32_t i : upTo(compiled.atoms.size()))
    model.choices.emplace_back(model.formula.observed.tracked[i], images[compiled.atoms[i]]);
  return model;
}

}  // namespace lp2x::core
