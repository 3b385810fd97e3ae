#include "libtranslate/search/instance.h"

#include "libtranslate/encode/objectives.h"
#include "libtranslate/pipeline.h"

namespace lp2x::core {
namespace {

void track(Observed& observed, IdRange<Atom> atoms) {
  observed.tracked.clear();
  for (const Atom atom : atoms) observed.tracked.push_back(pos(atom));
}

/// The built-in solver needs every atom for its loop formulas.
Instance translateForLazyChecks(Program program, const Capabilities& target, const Options& options, Report& report) {
  dropHeuristics(program, report);
  const uint32_t inputAtoms = program.atomCount();
  track(program.observed, program.atoms());
  prepare(program, options, report);
  for (const Atom atom : IdRange<Atom>(inputAtoms, program.atomCount())) program.observed.tracked.push_back(pos(atom));

  Instance instance;
  const ArcGraph edges = program.edges;
  instance.loops = std::make_unique<LoopFormulas>(program);
  instance.formula = toFormula(std::move(program), options, target.translation, report);
  lower(instance.formula, target, options, report);
  if (std::exchange(instance.formula.acyclic, {}).arcs.empty()) {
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

/// The less a formula has to observe, the more of it is simplified away.
Instance translateGuesses(const Program& input, const Capabilities& target, const Options& options, bool needsTerms,
                          Report& report) {
  Instance instance;
  Program program = input;
  dropHeuristics(program, report);
  for (const Atom atom : instance.derivation.emplace(input).guessed()) program.observed.tracked.push_back(pos(atom));
  prepare(program, options, report);
  // The refusal of a list of translations names an atom by its term.
  if (!needsTerms && !options.translations) {
    program.observed.terms = {};
    program.observed.shown.clear();
    program.observed.projection.reset();
  }
  instance.formula = toFormula(std::move(program), options, target.translation, report);
  lower(instance.formula, target, options, report);
  return instance;
}

Instance translateFormula(const Formula& input, const Capabilities& target, const Options& options, Report& report) {
  Instance instance{input, nullptr, {}};
  // Helpers of the reader are tracked as well, for the check.
  track(instance.formula.observed, instance.formula.variables());
  lower(instance.formula, target, options, report);
  if (target.arcs == Capabilities::Arcs::Lazy) instance.lazyEdges = std::exchange(instance.formula.acyclic, {});
  return instance;
}

}  // namespace

Instance makeInstance(const Problem& input, Capabilities target, const Options& options, bool needsTerms,
                      Report& report) {
  checkOptions(target, options);
  // The search handles objectives, one priority at a time.
  target.objectives = Capabilities::Objectives::ByPriority;
  const auto* program = std::get_if<Program>(&input);
  Instance instance = program == nullptr ? translateFormula(std::get<Formula>(input), target, options, report)
                      : target.arcs == Capabilities::Arcs::Lazy
                          ? translateForLazyChecks(*program, target, options, report)
                          : translateGuesses(*program, target, options, needsTerms, report);
  normalizeObjectives(instance.formula.observed);
  return instance;
}

Model inputModel(const Problem& input, const Instance& instance, const Model& model) {
  const auto* program = std::get_if<Program>(&input);
  Model original(program != nullptr ? program->atomCount() : std::get<Formula>(input).atomCount);
  const std::vector<Lit>& tracked = instance.formula.observed.tracked;
  const std::optional<Derivation>& derivation = instance.derivation;
  for (const uint32_t i : upTo(derivation ? tracked.size() : original.size() - 1)) {
    if (model.holds(tracked[i])) original.set(pos(derivation ? derivation->guessed()[i] : Atom{i + 1}));
  }
  if (derivation) derivation->complete(original);
  return original;
}

}  // namespace lp2x::core
