// A counterexample need not lie within the model. If the model has the atoms by which it satisfies the disjunctions,
// their intersection satisfies the reduct too, since any other rule has its one head atom in both. Saturation sees to
// that. So the formula is the reduct with next to nothing added, and most of its variables can be resolved away. One
// value of the others then stands for all values of those.
#include "libtranslate/solve/stability/saturation.h"

#include <numeric>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/reduce.h"
#include "libtranslate/solve/stability/reduct.h"

namespace lp2x::core {
namespace {

/// For a normal rule with just one member in its positive body, that member.
std::optional<Atom> soleCauseOf(const Rule& rule, const Loops& loops) {
  const Span<Lit> lits = rule.body.lits;
  const auto isInternal = [&](Lit lit) { return loops.isInternal(lit); };
  if (rule.isChoice() || rule.isDisjunctive() || rule.body.weighted) return std::nullopt;
  if (std::count_if(lits.begin(), lits.end(), isInternal) != 1) return std::nullopt;
  return std::find_if(lits.begin(), lits.end(), isInternal)->atom();
}

/// The atoms of disjunctions that a model with the spoiler may lack although the body holds.
Table<Atom, bool> unsaturatedAtoms(const Loops& loops, Atom spoiler) {
  Table<Atom, std::optional<Span<Lit>>> conditions(loops.atomCount());
  for (const Rule rule : loops.rules) {
    if (soleCauseOf(rule, loops) != spoiler) continue;
    std::optional<Span<Lit>>& shortest = conditions[rule.head[0]];
    if (!shortest || rule.body.lits.size() < shortest->size()) shortest = rule.body.lits;
  }
  Table<Atom, bool> isUnsaturated(loops.atomCount());
  for (const Rule rule : loops.rules) {
    if (!rule.isDisjunctive()) continue;
    LP2X_ASSERT(!rule.body.weighted);
    const auto holds = [&](Lit lit) {
      return lit == pos(spoiler) || loops.imageOf(lit) == kTrue || rule.body.lits.contains(lit);
    };
    for (const Atom atom : rule.head) {
      const std::optional<Span<Lit>>& condition = conditions[atom];
      if (!condition || !std::all_of(condition->begin(), condition->end(), holds)) isUnsaturated[atom] = true;
    }
  }
  return isUnsaturated;
}

void simplifyCounterexamples(Saturation& saturation) {
  Formula& formula = saturation.counterexamples;
  std::vector<uint32_t> parameters(saturation.parameters.size() - 1);
  std::iota(parameters.begin(), parameters.end(), 1);
  for (const uint32_t parameter : parameters) formula.observed.tracked.push_back(pos(Atom{parameter}));
  for (int round = 1;; ++round) {
    propagateUnits(formula);
    removeSubsumedClauses(formula);
    if (round > tuning().saturationRounds || !eliminateVariables(formula)) break;
  }
  pinTrackedVariables(formula, parameters);
  formula.observed = {};
}

}  // namespace

std::optional<Atom> findSpoiler(const Loops& loops) {
  std::vector<Atom> guessed;
  for (const Rule rule : loops.rules) {
    if (rule.isDisjunctive()) guessed.insert(guessed.end(), rule.head.begin(), rule.head.end());
  }
  sortUnique(guessed);
  Table<Atom, size_t> derived(loops.atomCount());
  Atom best{0};
  for (const Rule rule : loops.rules) {
    const std::optional<Atom> cause = soleCauseOf(rule, loops);
    if (!cause || !std::binary_search(guessed.begin(), guessed.end(), rule.head[0])) continue;
    if (++derived[*cause] > derived[best]) best = *cause;
  }
  return 3 * derived[best] > guessed.size() ? std::optional(best) : std::nullopt;
}

/// Such a set has a loop, and lacks the spoiler and all that it is sure to derive.
bool hasLoopsBesides(const Loops& loops, Atom spoiler) {
  Table<Atom, bool> isFounded(loops.atomCount());
  isFounded[spoiler] = true;
  for (const Rule rule : loops.rules) {
    const auto alwaysHolds = [&](Lit lit) { return loops.imageOf(lit) == kTrue; };
    const Span<Lit> body = rule.body.lits;
    if (soleCauseOf(rule, loops) == spoiler && std::all_of(body.begin(), body.end(), alwaysHolds)) {
      isFounded[rule.head[0]] = true;
    }
  }
  // Each rule is a node of its own, which keeps the graph linear in size.
  std::vector<Link> links;
  uint32_t node = loops.atomCount();
  for (const Rule rule : loops.rules) {
    for (const Atom atom : rule.head) {
      if (!isFounded[atom]) links.push_back({index(atom), node});
    }
    for (const Lit lit : rule.body.lits) {
      if (loops.isInternal(lit)) links.push_back({node, index(lit.atom())});
    }
    ++node;
  }
  const std::vector<uint32_t> components = findComponents(node, std::move(links)).of;
  return std::any_of(components.begin(), components.end(), [](uint32_t component) { return component != kNone; });
}

Saturation saturationOf(const Loops& loops, Atom spoiler) {
  Saturation saturation;
  Reduct reduct;
  IntegerMap<Lit> parameterOf{{0, kTrue}};
  for (const Atom atom : loops.atoms()) {
    const Lit image = loops.imageOf(pos(atom));
    const auto [entry, isNew] = parameterOf.try_emplace(index(image.atom()));
    if (isNew) entry.value() = pos(saturation.parameters.add(pos(image.atom())));
    reduct.holds.add(entry->second.flippedIf(image.negative()));
  }
  Formula& formula = saturation.counterexamples;
  formula.atomCount = saturation.parameters.size();
  formula.addClause({reduct.holds[spoiler]});
  const Table<Atom, bool> isUnsaturated = unsaturatedAtoms(loops, spoiler);
  for (const Atom member : loops.members()) {
    reduct.stays.add(member == spoiler ? kFalse : formula.addVariable());
    if (isUnsaturated[member]) formula.addClause({~reduct.stays[member], reduct.holds[member]});
  }
  reduct.addTo(formula, loops);
  simplifyCounterexamples(saturation);
  return saturation;
}

}  // namespace lp2x::core
