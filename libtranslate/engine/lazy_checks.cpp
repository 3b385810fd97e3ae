#include "libtranslate/engine/lazy_checks.h"

namespace lp2x::core {

bool LazyChecks::refute(const Model& model, Formula& formula) const {
  const bool hasCycle = forbidCycles(edges, model, formula);
  return (loops && loops->refute(model, formula)) || hasCycle;
}

LazyInstance::LazyInstance(const Problem& input, const Options& options, Report& report) {
  const auto keepLoops = [&](const Program& program) {
    checks = {program.edges, std::make_unique<LoopFormulas>(program)};
  };
  instance = std::make_unique<Instance>(input, kEmbeddedSolver, options, Preserved::EveryAtom, report, keepLoops);
  ArcGraph unencoded = std::exchange(instance->formula.acyclic, {});
  if (!checks.loops || unencoded.arcs.empty()) {
    checks = {std::move(unencoded)};
    return;
  }
  // Loop formulas over the program's own atoms refute more than clauses against the arcs of Tr_ACYC would.
  Table<Atom, Lit> images(1, kTrue);
  for (const Lit lit : instance->formula.observed.tracked) images.add(lit);
  for (Arc& edge : checks.edges.arcs) edge.lit = imageOf(images, edge.lit);
  checks.loops->setImages(std::move(images));
}

}  // namespace lp2x::core
