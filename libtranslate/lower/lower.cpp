#include "libtranslate/lower/lower.h"

#include "libtranslate/encode/acyclicity.h"
#include "libtranslate/milp/tighten.h"
#include "libtranslate/pipeline.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {

void lower(Formula& formula, const Capabilities& target, const Options& options, Report& report) {
  if (options.dropObjective) formula.observed.objectives.clear();
  if (target.objectives == Capabilities::Objectives::None && !formula.observed.objectives.empty()) {
    fail(
        Failure::Input,
        "this format cannot express the objective; choose one that can, such as wcnf or opb, or give --drop-objective");
  }
  if (!formula.properties.empty()) {
    Equivalences units;
    findUnits(formula, units);
    substitute(formula, units);
    encodeProperties(formula, {options.reachability, options.order, options.sizeLimit});
    reportSizes(report, "properties", formula);
  }
  formula.graphs.clear();
  const bool isMilp = target.arcs == Capabilities::Arcs::BigM;
  if (options.simplify) {
    reduce(formula, isMilp ? Cliques::Maximal : Cliques::Disjoint);
    reportSizes(report, "reduce", formula);
  }
  if (options.simplify && isMilp) {
    tighten(formula);
    if (options.acyclicity == "auto") addClusterCuts(formula);
    reportSizes(report, "tighten", formula);
  }
  lowerArcs(formula, target.arcs, options, report);
  reportSizes(report, "acyclicity", formula);
  encodeLinears(formula, options.weights, options.weights == nullptr ? target.linears : NativeLinears{},
                options.sizeLimit);
  reportSizes(report, "weights", formula);
}

}  // namespace lp2x::core
