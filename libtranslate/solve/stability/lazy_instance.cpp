// On a tour, every atom must be derived, and its recursive supports exclude each other. There the arcs of Tr_ACYC are
// literals that the program has anyway, and they propagate sooner than unfounded sets do. Elsewhere the search would
// have to guess a derivation, or would not learn which atoms are out of reach, so those loops get no arcs. Nor do long
// tours, where each new arc costs a walk along its whole path. Which is which shows only in the formula, so a program
// with a tour is translated twice.
#include "libtranslate/solve/stability/lazy_instance.h"

#include <mutex>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/reduce/exclusive_supports.h"
#include "libtranslate/reduce/group_ladders.h"
#include "libtranslate/solve/sat/searcher_plan.h"

namespace lp2x::core {
namespace {

std::shared_ptr<Loops> allLoopsOf(const Program& program, const Components& components) {
  std::vector<Loops> parts = loopsOf(program, components, kNone);
  return parts.empty() ? nullptr : std::make_shared<Loops>(std::move(parts[0]));
}

/// Keeps the loops from Tr_ACYC, and gives each of their bodies a tracked atom.
void leaveToSolver(Loops& loops, const Components& components, Program& program) {
  for (const Atom member : loops.members()) program.leftToSolver.push_back(loops.imageOf(pos(member)).atom());
  const Rules rules = std::exchange(program.rules, {});
  program.rules.reserveLike(rules);
  for (const Rule rule : rules) {
    const Span<Lit> lits = rule.body.lits;
    const bool isOfLoop = !rule.head.empty() && components.isCyclic(rule.head[0]);
    if (!isOfLoop || (!rule.body.weighted && lits.size() <= 1)) {
      if (isOfLoop) loops.bodies.push_back(lits.empty() ? kTrue : lits[0]);
      program.rules.add(rule.kind, rule.head, rule.body);
      continue;
    }
    const Atom body = program.addAtom();
    program.observed.tracked.push_back(pos(body));
    loops.bodies.push_back(pos(body));
    program.rules.addNormal(body, rule.body);
    program.rules.add(rule.kind, rule.head, {pos(body)});
  }
  LP2X_ASSERT(program.observed.tracked.size() + 1 == program.atomCount());
}

}  // namespace

/// One way to translate a program: with Tr_ACYC for some components, and none for the others.
struct Translated {
  Translated(const Problem& input, const Capabilities& target, const Options& options, Preserved least, Report& report,
             const std::function<bool(uint32_t component)>& getsArcs) {
    instance = std::make_unique<Instance>(input, target, options, Preserved::EveryAtom, report, [&](Program& program) {
      Components components = withoutHeadCycles(positiveComponents(program), program);
      edges = program.edges;
      all = allLoopsOf(program, components);
      bool hasArcs = false;
      for (const Atom atom : program.atoms()) {
        uint32_t& component = components.of[index(atom)];
        if (component == kNone || !getsArcs(component)) continue;
        hasArcs = hasArcs || components.isCyclic(atom);
        component = kNone;
      }
      propagated = hasArcs ? allLoopsOf(program, components) : all;
      if (propagated) leaveToSolver(*propagated, components, program);
      if (least == Preserved::AnswerSets && !options.translations) program.observed.dropTerms();
      for (const Atom atom : program.leftToSolver) componentOf.add(components.of[index(atom)]);
    });
    mapLoops(instance->formula.observed.imagesOfAtoms());
  }

  Translated(Translated&&) = default;
  Translated(const Translated& other)
      : instance(std::make_unique<Instance>(*other.instance)),
        edges(other.edges),
        all(other.all),
        propagated(other.propagated) {}

  void mapLoops(const Table<Atom, Lit>& images) {
    for (Loops* loops : {all.get(), propagated != all ? propagated.get() : nullptr}) {
      if (loops == nullptr) continue;
      for (Lit& lit : loops->images) lit = imageOf(images, lit);
      for (Lit& lit : loops->bodies) lit = imageOf(images, lit);
    }
    for (Arc& edge : edges.arcs) edge.lit = imageOf(images, edge.lit);
  }

  LazyChecks takeChecks(const std::function<bool()>& shouldStop) {
    LazyChecks checks = lazyChecksOf(instance->formula, shouldStop);
    checks.loops = std::move(propagated);
    if (!all || (checks.ofArcs.empty() && !checks.loops)) return checks;
    // Loop formulas over the program's own atoms refute more than clauses against the arcs of Tr_ACYC would.
    checks.ofArcs.clear();
    checks.ofArcs.push_back(checkOfDerivations(std::move(all)));
    if (!edges.arcs.empty()) checks.ofArcs.push_back(checkOfCycles(std::move(edges)));
    return checks;
  }

  /// For each component, whether most of its atoms hold in every model.
  std::vector<bool> mustBeReached() const {
    std::vector<int64_t> balances;
    for (const Atom member : propagated->members()) {
      balances.resize(std::max<size_t>(balances.size(), size_t{componentOf[member]} + 1));
      balances[componentOf[member]] += propagated->imageOf(pos(member)) == kTrue ? 1 : -1;
    }
    std::vector<bool> must(balances.size());
    for (const uint32_t component : upTo(balances.size())) must[component] = balances[component] > 0;
    return must;
  }

  /// Of those, keeps the ones where not too many atoms could be derived in several recursive ways, and most of these
  /// have only one in any model.
  void keepExclusiveSupports(std::vector<bool>& components) const {
    const FlatLists<uint32_t> rulesOf = propagated->rules.byHead(propagated->atomCount());
    const FlatLists<Atom> recursive = propagated->recursiveAtoms();
    SupportMatcher matcher(instance->formula);
    std::vector<double> scores(components.size());
    std::vector<uint32_t> lengths(components.size());
    std::vector<Lit> bodies;
    std::vector<Lit> matched;
    for (const Atom member : propagated->members()) {
      if (!components[componentOf[member]]) continue;
      bodies.clear();
      bool hasWeights = false;
      for (const uint32_t rule : rulesOf[member]) {
        if (propagated->bodies[rule] == kFalse || recursive[rule].empty()) continue;
        bodies.push_back(propagated->bodies[rule]);
        hasWeights = hasWeights || (propagated->rules[rule].body.weighted && recursive[rule].size() > 1);
      }
      if (bodies.size() <= 1 && !hasWeights) continue;
      scores[componentOf[member]] += (!hasWeights && matcher.match(bodies, matched) ? 1 : 0) - tuning().exclusiveShare;
      if (++lengths[componentOf[member]] > tuning().longestTour) components[componentOf[member]] = false;
    }
    for (const uint32_t component : upTo(scores.size()))
      components[component] = components[component] && scores[component] >= 0;
  }

  /// For each component, whether it is like a tour. A few such among many others are not worth a second translation.
  std::vector<bool> tours() const {
    if (!propagated) return {};
    std::vector<bool> isTour = mustBeReached();
    if (std::find(isTour.begin(), isTour.end(), true) == isTour.end()) return {};
    keepExclusiveSupports(isTour);
    double members = 0;
    for (const Atom member : propagated->members()) members += isTour[componentOf[member]] ? 1 : 0;
    return members < tuning().leastArcShare * propagated->memberCount ? std::vector<bool>() : isTour;
  }

  std::unique_ptr<Instance> instance;
  ArcGraph edges;
  std::shared_ptr<Loops> all;
  std::shared_ptr<Loops> propagated;     ///< is the same as `all` if no loop has arcs
  Table<Atom, uint32_t> componentOf{1};  ///< for each member of those
};

namespace {

Capabilities targetOf(const SatOptions& options) {
  Capabilities target = kBuiltInSolver;
  target.takesReals = translatesForPropagators(options);
  if (target.takesReals) target.integers = Capabilities::Integers::Wide;
  return target;
}

/// Only the user's options give any loop arcs.
Translated translatePlainly(const Problem& input, const Capabilities& target, const Options& options, Preserved least,
                            Report& report) {
  const bool isFree = target.integers == Capabilities::Integers::Wide && options.acyclicity == Acyclicity::Auto &&
                      !options.translations && options.componentAware;
  return {input, target, options, least, report, [&](uint32_t /*component*/) { return !isFree; }};
}

Translated translateFor(const Problem& input, const Capabilities& target, const Options& options, Preserved least,
                        Report& report) {
  Translated plain = translatePlainly(input, target, options, least, report);
  const std::vector<bool> getsArcs = plain.tours();
  const auto count = static_cast<uint64_t>(std::count(getsArcs.begin(), getsArcs.end(), true));
  if (count == 0) return plain;
  plain.instance.reset();
  plain.all = plain.propagated = nullptr;
  Report silent;
  Translated mixed(input, target, options, least, silent,
                   [&](uint32_t component) { return component < getsArcs.size() && getsArcs[component]; });
  report.finished("arcs", {{"components", count}});
  return mixed;
}

}  // namespace

struct SharedTranslation {
  explicit SharedTranslation(uint32_t threads) : threads(threads) {}

  const uint32_t threads;
  std::mutex mutex;
  std::optional<Translated> translated;
  uint32_t takers = 0;
};

std::shared_ptr<SharedTranslation> makeSharedTranslation(uint32_t threads) {
  return std::make_shared<SharedTranslation>(threads);
}

LazyInstance::LazyInstance(const Problem& input, const Options& options, Report& report, const SatOptions& satOptions,
                           Preserved least, const std::shared_ptr<SharedTranslation>& shared) {
  const auto take = [&] {
    const std::scoped_lock lock(shared->mutex);
    if (!shared->translated) {
      Formula& formula = shared->translated.emplace(translateFor(input, targetOf(satOptions), options, least, report))
                             .instance->formula;
      formula.packed = std::make_shared<const PackedClauses>(std::exchange(formula.clauses, {}), formula.atomCount);
    }
    if (++shared->takers % shared->threads != 0) return Translated(*shared->translated);
    // The last thread needs no copy.
    Translated last = std::move(*shared->translated);
    shared->translated.reset();
    return last;
  };
  Translated translated = take();
  checks = translated.takeChecks(satOptions.shouldStop);
  instance = std::move(translated.instance);
}

std::optional<LazyModule> linkLazily(const Module& module, const Options& options, Report& report,
                                     const SatOptions& satOptions, GrowingFormula whole, Table<Atom, Lit>& images) {
  const Problem input = module.program;
  Translated translated = translatePlainly(input, targetOf(satOptions), options, Preserved::EveryAtom, report);
  Formula& part = translated.instance->formula;
  if (!isLinkable(part, module) || (translated.all && !translated.propagated)) return std::nullopt;
  if (options.simplify) useGroupsInSums(part);
  Table<Atom, Lit> variables;
  whole.derive(Inference::Step, [&](Formula& grown) {
    variables = link(part, module, translated.propagated != nullptr, grown, images);
  });
  translated.mapLoops(variables);
  Formula::forEachPinnedLit(part, [&](Lit& lit) { lit = imageOf(variables, lit); });
  return LazyModule{translated.takeChecks(satOptions.shouldStop), part.observed.imagesOfAtoms()};
}

}  // namespace lp2x::core
