#include <fmt/format.h>

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/lower/lower.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reduce/reduce.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

using Arcs = Capabilities::Arcs;

/// The values of --acyclicity that keep the arcs for the target.
std::vector<Acyclicity> nativeAcyclicity(Arcs arcs) {
  switch (arcs) {
    case Arcs::Graph:
      return {Acyclicity::Graph};
    case Arcs::Differences:
    case Arcs::DifferencesForCores:
    case Arcs::DifferencesOnRequest:
    case Arcs::Integers:
      return {Acyclicity::Levels};
    case Arcs::BigM:
      return {Acyclicity::Levels, Acyclicity::Flow};
    case Arcs::Bits:
      return {Acyclicity::Levels, Acyclicity::Graph};
    case Arcs::Lazy:
      return {Acyclicity::Lazy};
    default:
      return {};
  }
}

/// Each triangle is a row that slows every linear relaxation, where levels are at hand. Elsewhere they must not dwarf
/// the formula.
AcyclicityOptions eliminationFor(const Formula& formula, Arcs arcs, const Options& options) {
  if (arcs == Arcs::BigM || arcs == Arcs::Integers)
    return {options.acyclicity,          options.order, options.sizeLimit, tuning().milpTrianglesPerArc,
            tuning().milpSpareTriangles, true};
  // An SMT solver runs its SAT solver only on a file without arithmetic, so there even a core is better off as clauses.
  if (arcs == Arcs::DifferencesForCores && (formula.hasNumbers() || formula.observed.hasReals()))
    return {options.acyclicity, options.order, options.sizeLimit, tuning().smtTrianglesPerArc, 0, true};
  const double ofArcs = tuning().trianglesPerArc * static_cast<double>(formula.acyclic.arcs.size());
  const double spare =
      std::min(tuning().spareTriangles,
               std::max(tuning().trianglesPerByte * options.inputBytes - ofArcs, 0.0) + tuning().freeTriangles);
  return {options.acyclicity, options.order, options.sizeLimit, tuning().trianglesPerArc, spare, false};
}

void encodeLevelsAsIntegers(Formula& formula) {
  for (const ArcGraph& graph : cyclicComponents(std::exchange(formula.acyclic, {}))) {
    const uint32_t first = formula.ranges.size();
    formula.ranges.resize(size_t{first} + graph.nodeCount, {0, graph.nodeCount - 1});
    for (const Arc& arc : graph.arcs)
      formula.addInequality(arc.lit, {{Number{first + index(arc.to)}, 1}, {Number{first + index(arc.from)}, -1}}, -1);
  }
}

void appendWithLevels(Formula& formula, Levels& levels, const ArcGraph& graph) {
  for (const ArcGraph& component : cyclicComponents(graph)) {
    formula.acyclic.append(component);
    levels.counts.resize(formula.acyclic.nodeCount, component.nodeCount);
  }
}

void warnOfUnsafeBigM(const Levels& levels, Report& report) {
  uint32_t largest = 0;
  for (const Node node : levels.counts.ids()) largest = std::max(largest, levels.counts[node]);
  if (largest <= kSafeBigM) return;
  report.warn(fmt::format(
      "a component of {} nodes needs a big M with which the solver's integrality tolerance can admit a cycle; set "
      "that tolerance below {:.0e} or use --acyclicity binary",
      largest, 0.5 / largest));
}

void warnOfMissingFlows(const ArcGraph& others, const ArcGraph& flows, Report& report) {
  if (others.arcs.empty()) return;
  report.warn(fmt::format(
      "--acyclicity flow needs a component of at most {} nodes in which the arcs out of each node, or those into it, "
      "exclude each other; {} of {} nodes get levels instead",
      tuning().mostFlowNodes, others.nodeCount, others.nodeCount + flows.nodeCount));
}

std::vector<Acyclicity> acyclicityChoices(const Capabilities& target) {
  std::vector<Acyclicity> choices = nativeAcyclicity(target.arcs);
  choices.insert(choices.begin(), Acyclicity::Auto);
  choices.insert(choices.end(), kClausalAcyclicity.begin(), kClausalAcyclicity.end());
  return choices;
}

}  // namespace

void checkOptions(const Capabilities& target, const Options& options) {
  if (acceptsOptions(target, options)) return;
  std::vector<std::string_view> names;
  for (const Acyclicity choice : acyclicityChoices(target)) names.push_back(nameOf(kAcyclicityNames, choice));
  fail(Failure::Usage, "unknown acyclicity encoding '{}'; choose from {}", nameOf(kAcyclicityNames, options.acyclicity),
       fmt::join(names, ", "));
}

bool acceptsOptions(const Capabilities& target, const Options& options) {
  return Span(acyclicityChoices(target)).contains(options.acyclicity);
}

Levels lowerArcs(Formula& formula, Arcs arcs, const Options& options, Report& report) {
  trimArcs(formula);
  const Acyclicity choice = options.acyclicity;
  ArcGraph flows;
  if (arcs == Arcs::BigM && (choice == Acyclicity::Flow || choice == Acyclicity::Auto)) {
    flows = takeFlowComponents(formula, choice == Acyclicity::Auto ? tuning().leastFlowNodes : 0);
    if (choice == Acyclicity::Flow) warnOfMissingFlows(formula.acyclic, flows, report);
  }

  if (arcs == Arcs::Bits && choice == Acyclicity::Levels) encodeLevelsAsLinears(formula);

  const bool keepsArcs = choice == Acyclicity::Auto
                             ? arcs == Arcs::Graph || arcs == Arcs::Differences || arcs == Arcs::Lazy
                             : Span(nativeAcyclicity(arcs)).contains(choice);
  if (!keepsArcs) encodeAcyclicity(formula, eliminationFor(formula, arcs, options), report);
  if (arcs == Arcs::Integers) encodeLevelsAsIntegers(formula);

  Levels levels;
  levels.areAskedFor = choice == Acyclicity::Levels || choice == Acyclicity::Flow;
  if (arcs != Arcs::Differences && arcs != Arcs::DifferencesForCores && arcs != Arcs::BigM) return levels;
  appendWithLevels(formula, levels, std::exchange(formula.acyclic, {}));
  if (arcs != Arcs::BigM) return levels;
  warnOfUnsafeBigM(levels, report);
  levels.firstFlowNode = formula.acyclic.nodeCount;
  appendWithLevels(formula, levels, flows);
  return levels;
}

}  // namespace lp2x::core
