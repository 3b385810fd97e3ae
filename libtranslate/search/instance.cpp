#include "libtranslate/search/instance.h"

#include "libtranslate/encode/objectives.h"
#include "libtranslate/pipeline.h"

namespace lp2x::core {
namespace {

void track(Observed& observed, IdRange<Atom> atoms) {
  observed.tracked.clear();
  for (const Atom atom : atoms) observed.tracked.push_back(pos(atom));
}

Instance translateProgram(Program program, const Capabilities& target, const Options& options, Report& report) {
  dropHeuristics(program, report);
  const uint32_t inputAtoms = program.atomCount();
  track(program.observed, program.atoms());
  prepare(program, options, report);
  for (const Atom atom : IdRange<Atom>(inputAtoms, program.atomCount())) program.observed.tracked.push_back(pos(atom));

  const bool lazy = target.arcs == Capabilities::Arcs::Lazy;
  Instance instance;
  const ArcGraph edges = program.edges;
  if (lazy) instance.loops = std::make_unique<LoopFormulas>(program);
  instance.formula = toFormula(std::move(program), options, target.translation, report);
  lower(instance.formula, target, options, report);
  if (!lazy || std::exchange(instance.formula.acyclic, {}).arcs.empty()) {
    instance.loops.reset();
    return instance;
  }

  Table<Atom, Lit> images(1, kTrue);
  for (const Lit lit : instance.formula.observed.tracked) images.add(lit);
  instance.lazyEdges = edges;
  for (Arc& edge : instance.lazyEdges.arcs) edge.lit = imageOf(images, edge.lit);
  instance.loops->setImages(std::move(images));
  return instance;
}

}  // namespace

Instance makeInstance(const Problem& input, Capabilities target, const Options& options, Report& report) {
  checkOptions(target, options);
  // The search handles objectives, one priority at a time.
  target.objectives = Capabilities::Objectives::ByPriority;
  Instance instance;
  if (const auto* program = std::get_if<Program>(&input)) {
    instance = translateProgram(*program, target, options, report);
  } else {
    instance.formula = std::get<Formula>(input);
    // Helpers of the reader are tracked as well, for the check.
    track(instance.formula.observed, instance.formula.variables());
    lower(instance.formula, target, options, report);
    if (target.arcs == Capabilities::Arcs::Lazy) instance.lazyEdges = std::exchange(instance.formula.acyclic, {});
  }
  normalizeObjectives(instance.formula.observed);
  return instance;
}

}  // namespace lp2x::core
