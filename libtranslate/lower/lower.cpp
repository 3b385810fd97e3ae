#include "libtranslate/lower/lower.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/integers/integers.h"
#include "libtranslate/encode/integers/products.h"
#include "libtranslate/formula/linking.h"
#include "libtranslate/formula/resources.h"
#include "libtranslate/lower/unbounded.h"
#include "libtranslate/milp/inequality_rows.h"
#include "libtranslate/milp/real_rows.h"
#include "libtranslate/problem/stage.h"
#include "libtranslate/reduce/ranges.h"
#include "libtranslate/reduce/reduce.h"
#include "libtranslate/reduce/units_of_measure.h"
#include "libtranslate/strengthen/strengthen.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

void decomposeAllButNarrowAllDifferent(Formula& formula) {
  if (std::none_of(formula.resources.begin(), formula.resources.end(), std::mem_fn(&Resource::isAllDifferent)))
    return decomposeResources(formula);
  propagateUnits(formula);
  narrowAndDecide(formula);
  const auto isNarrow = [&](const Resource::Task& task) {
    return formula.ranges[task.start.numberTerms[0].variable].span() <= tuning().widestDistinct;
  };
  std::vector<Resource> kept;
  for (Resource& resource : std::exchange(formula.resources, {})) {
    const bool stays = resource.isAllDifferent() && std::all_of(resource.tasks.begin(), resource.tasks.end(), isNarrow);
    (stays ? kept : formula.resources).push_back(std::move(resource));
  }
  decomposeResources(formula);
  formula.resources = std::move(kept);
}

bool needsClauses(const Formula& formula, const Capabilities& target, const Options& options) {
  if (target.integers != Capabilities::Integers::Wide) return target.integers == Capabilities::Integers::None;
  const bool listsValues = options.assignments != Assignments::Some;
  return formula.observed.valueStyle == ValueStyle::Assignment &&
         suitsOrderEncoding(formula, listsValues ? tuning().listedOrderedClauses : tuning().eagerOrderedClauses);
}

void lowerIntegers(Formula& formula, const Capabilities& target, const Options& options, Report& report) {
  // Even without simplification, a constraint under a fact must count as one that always holds.
  propagateUnits(formula);
  narrowRanges(formula);
  if (!formula.multiplications.empty()) encodeProducts(formula);
  if (target.integers == Capabilities::Integers::Any) return;
  if (target.integers == Capabilities::Integers::Wide && options.awaitsSteps) {
    for (const Number variable : formula.ranges.ids()) {
      Range& range = formula.ranges[variable];
      range = {std::max(range.least, kOpenRange.least), std::min(range.most, kOpenRange.most)};
    }
    return;
  }
  if (formula.observed.valueStyle == ValueStyle::Difference || options.assignments == Assignments::Some) {
    thinOutDifferences(formula);
  } else if (options.assignments == Assignments::AllThatFit && target.isMilp() &&
             firstImpreciseRow(formula.inequalities, formula, options.indicators) != nullptr) {
    thinOutDifferences(formula);
    shiftToOwnRanges(formula);
    refuseImpreciseRows(formula.inequalities, formula, options.indicators);
    report.warn(
        "the integers are too wide for a MILP, so the file has fewer assignments; it keeps every answer set, and an "
        "optimum");
  }
  if (needsClauses(formula, target, options)) return encodeIntegers(formula);
  if (target.integers == Capabilities::Integers::Wide) return encodeDistinctness(formula);
  shiftToOwnRanges(formula);
  if (target.isMilp()) refuseImpreciseRows(formula.inequalities, formula, options.indicators);
}

/// Brings the spellings of a problem closer to one form, and says in constraints that its linear loops are founded.
void exposeStructure(Formula& formula, Cliques cliques) {
  const bool hasLoops = formula.structure.derivations.holds.size() > 1;
  Equivalences found;
  if (hasLoops || !formula.observed.objectives.empty()) findByProbing(formula, found);
  if (!found.empty()) {
    substitute(formula, found);
    reduce(formula, cliques);
  }
  if (!hasLoops) return;
  formula.startHelpers({"derived_by"});
  dropUselessSteps(formula.structure.derivations);
  findLabelledLoads(formula);
  bypassSingleSteps(formula);
  buildArborescences(formula);
  reduce(formula, cliques);
}

void strengthen(Formula& formula, const Capabilities& target, const Options& options, Report& report) {
  if (target.isMilp()) tighten(formula);
  const FlatLists<Lit> optional = liftCapacities(formula, report);
  const Structure& structure = formula.structure;
  const size_t maximumCount = structure.maxima.size();
  boundMaxima(formula, !options.isForDecode);
  if (target.isMilp()) {
    if (options.acyclicity == Acyclicity::Auto) addClusterCuts(formula);
    findAccumulatingDifferences(formula);
    addFlowsToTargets(formula);
  } else {
    formula.structure.amounts = {};
  }
  report.finished("structure", {{"maxima", maximumCount},
                                {"steps of loops", structure.derivations.steps.size()},
                                {"load graphs", structure.loads.size()},
                                {"flows", structure.amounts.limits.size()}});
  addSeparatedCuts(formula, optional, report);
  addStepsAsArcs(formula);
}

}  // namespace

bool isStrengthened(const Observed& observed, const Capabilities& target, const Options& options) {
  return options.simplify && (target.isMilp() || (target.hasRelaxation && !observed.objectives.empty()));
}

void settleObjectives(Formula& formula, const Capabilities& target, const Options& options) {
  if (options.dropObjective) formula.observed.dropCosts();
  if (target.objectives == Capabilities::Objectives::One && formula.observed.reals.objective &&
      !formula.observed.objectives.empty())
    fail(Failure::Input,
         "this format has one objective, and the program has both #minimize and one over reals; use --to smt or lp2x "
         "solve");
  if (target.objectives != Capabilities::Objectives::None || formula.observed.objectives.empty()) return;
  fail(Failure::Input,
       "this format cannot express the objective; choose one that can, such as wcnf or opb, or give --drop-objective");
}

Lowered lower(Formula formula, const Capabilities& target, const Options& options, Report& report) {
  settleObjectives(formula, target, options);
  const bool strengthens = isStrengthened(formula.observed, target, options);
  if (!formula.properties.empty()) {
    propagateUnits(formula);
    formula.startHelpers({"reachable"});
    encodeProperties(formula, {options.reachability, options.order, options.sizeLimit});
    endStage(report, "properties", formula);
  }
  formula.graphs.clear();
  formula.startHelpers({"constraint"});
  confineIntegers(formula, target, options);
  if (target.takesResources) {
    moveConditionsToTasks(formula);
  } else if (target.integers == Capabilities::Integers::Wide) {
    decomposeAllButNarrowAllDifferent(formula);
  } else {
    decomposeResources(formula);
  }
  if (options.simplify) {
    const Cliques cliques = target.isMilp() ? Cliques::Maximal : Cliques::Disjoint;
    formula.startHelpers({"group"});
    reduce(formula, cliques);
    if (strengthens) exposeStructure(formula, cliques);
    endStage(report, "reduce", formula);
  }
  if (formula.hasNumbers()) {
    formula.startHelpers({"value"});
    lowerIntegers(formula, target, options, report);
    endStage(report, "integers", formula);
  }
  // Even without simplification, a bound under a fact must count as one that always holds.
  if (target.isMilp() && formula.observed.hasReals()) propagateUnits(formula);
  if (strengthens) {
    formula.startHelpers({"structure"});
    strengthen(formula, target, options, report);
    endStage(report, "tighten", formula);
  }
  formula.startHelpers({"path"});
  Levels levels = lowerArcs(formula, target.arcs, options, report);
  endStage(report, "acyclicity", formula);
  encodeLinears(formula, findWeightEncoding(options.weights),
                options.weights == SumEncoding::Auto ? target.linears : NativeLinears{}, options.sizeLimit);

  endStage(report, "weights", formula);
  if (target.isMilp() && formula.observed.hasReals()) findBigMs(formula, options.indicators);
  Lowered lowered{std::move(formula), std::move(levels)};
  lowered.usesIndicators = options.indicators;
  lowered.relaxesNetworks = strengthens && options.isForDecode;
  return lowered;
}

}  // namespace lp2x::core
