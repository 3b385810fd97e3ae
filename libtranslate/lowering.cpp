#include "libtranslate/encode/acyclicity.h"
#include "libtranslate/encode/objectives.h"
#include "libtranslate/pipeline.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

using Arcs = Capabilities::Arcs;

/// With an integrality tolerance of 1e-5, the levels of a larger component can slip by a whole step along one arc.
constexpr uint32_t kLargestSafeBigM = 50'000;
/// For smaller components, vertex elimination is cheap and needs no big M.
constexpr uint32_t kLeastFlowNodes = 16;

/// The values of --acyclicity that keep the arcs for the target.
std::vector<std::string_view> nativeAcyclicity(Arcs arcs) {
  switch (arcs) {
    case Arcs::Graph:
      return {"graph"};
    case Arcs::Differences:
      return {"levels"};
    case Arcs::BigM:
      return {"levels", "flow"};
    case Arcs::Bits:
      return {"levels", "graph"};
    case Arcs::Lazy:
      return {"lazy"};
    default:
      return {};
  }
}

/// A SAT solver copes with millions of triangles. In a MILP each is a row that slows every relaxation.
AcyclicityOptions eliminationFor(Arcs arcs, const Options& options) {
  if (arcs == Arcs::BigM) return {options.acyclicity, options.order, options.sizeLimit, 1, 3'000, true};
  return {options.acyclicity, options.order, options.sizeLimit, 10, 3'000'000, arcs == Arcs::Lazy};
}

void appendWithLevels(Formula& formula, const ArcGraph& graph) {
  for (const ArcGraph& component : cyclicComponents(graph)) {
    formula.acyclic.append(component);
    formula.levels.resize(formula.acyclic.nodeCount, component.nodeCount);
  }
}

void warnOfUnsafeBigM(const Formula& formula, Report& report) {
  uint32_t largest = 0;
  for (const Node node : formula.levels.ids()) largest = std::max(largest, formula.levels[node]);
  if (largest <= kLargestSafeBigM) return;
  report.warn(fmt::format(
      "a component of {} nodes needs a big M with which the solver's integrality tolerance can admit a cycle; set "
      "that tolerance below {:.0e} or use --acyclicity binary",
      largest, 0.5 / largest));
}

void lowerArcs(Formula& formula, Arcs arcs, const Options& options, Report& report) {
  trimArcs(formula);
  const std::string_view choice = options.acyclicity;
  ArcGraph flows;
  if (arcs == Arcs::BigM && (choice == "flow" || choice == "auto"))
    flows = takeFlowComponents(formula, choice == "auto" ? kLeastFlowNodes : 0);
  if (arcs == Arcs::Bits && choice == "levels") encodeLevelsAsLinears(formula);

  const bool keepsArcs = choice == "auto" ? arcs == Arcs::Graph || arcs == Arcs::Differences
                                          : Span<std::string_view>(nativeAcyclicity(arcs)).contains(choice);
  if (!keepsArcs) encodeAcyclicity(formula, eliminationFor(arcs, options), report);

  if (arcs != Arcs::Differences && arcs != Arcs::BigM) return;
  appendWithLevels(formula, std::exchange(formula.acyclic, {}));
  if (arcs == Arcs::Differences) return;
  warnOfUnsafeBigM(formula, report);
  formula.firstFlowNode = formula.acyclic.nodeCount;
  appendWithLevels(formula, flows);
}

/// Stands in for the constant true in formats that have none. Made on first use.
class TrueVariable {
 public:
  explicit TrueVariable(Formula& formula) : formula_(formula) {}

  Lit get() {
    if (variable_ == kTrue) {
      variable_ = formula_.addVariable();
      formula_.addClause({variable_});
    }
    return variable_;
  }

 private:
  Formula& formula_;
  Lit variable_ = kTrue;
};

/// Graph comments name an arc by a variable, never by a negation or a constant.
void makeArcsVariables(Formula& formula, TrueVariable& truth) {
  Table<Atom, Lit> negations(formula.atomCount, kTrue);
  for (Arc& arc : formula.acyclic.arcs) {
    if (arc.lit == kTrue) arc.lit = truth.get();
    if (!arc.lit.negative()) continue;
    Lit& variable = negations[arc.lit.atom()];
    if (variable == kTrue) {
      variable = formula.addVariable();
      formula.addClause({~variable, arc.lit});
      formula.addClause({variable, ~arc.lit});
    }
    arc.lit = variable;
  }
}

/// clasp 3.3.5 makes a variable true if all its clauses are satisfied by the time it reads them, even that of an arc.
/// A first clause with all arcs, which a later unit satisfies, prevents that.
void mentionArcsFirst(Formula& formula, TrueVariable& truth) {
  if (formula.acyclic.arcs.empty()) return;
  std::vector<Lit> mention{truth.get()};
  for (const Arc& arc : formula.acyclic.arcs) {
    if (arc.lit != mention[0]) mention.push_back(~arc.lit);
  }
  sortUnique(mention);
  formula.clauses.prepend(mention);
}

/// Not every solver reads an empty clause, an empty row or a problem without rows.
void avoidEmptiness(Formula& formula, TrueVariable& truth) {
  if (formula.clauses.empty()) truth.get();
  std::vector<bool> isEmpty;
  for (const Span<Lit> clause : formula.clauses) isEmpty.push_back(clause.empty());
  if (std::find(isEmpty.begin(), isEmpty.end(), true) == isEmpty.end()) return;
  formula.clauses.filter([&](uint32_t clause) { return !isEmpty[clause]; });
  formula.addClause({~truth.get()});
}

void setGoal(Formula& formula, const Capabilities& target, TrueVariable& truth) {
  formula.goal = foldObjectives(formula.observed.objectives, target.objectiveWeightLimit, target.objectiveTotalLimit);
  if (!formula.goal) {
    fail(Failure::Input,
         "the objective, with its priorities folded into one, needs numbers above {}, which this format cannot hold "
         "exactly; use --to smt or lp2x solve, or give --drop-objective",
         target.objectiveWeightLimit);
  }
  // A format without a constant part has negative literals only as 1 - x, which makes a constant as well.
  std::vector<WeightedLit>& terms = formula.goal->terms;
  if (formula.goal->constant != 0 || terms.empty() || target.linearLimit > 0) {
    terms.push_back({truth.get(), std::exchange(formula.goal->constant, 0)});
  }
}

}  // namespace

void checkOptions(const Capabilities& target, const Options& options) {
  std::vector<Named<bool>> choices{{"auto", true}};
  for (const auto& names : {nativeAcyclicity(target.arcs), acyclicityEncodingNames()}) {
    for (const std::string_view name : names) choices.push_back({name, true});
  }
  findNamed(choices, options.acyclicity, "acyclicity encoding for this target:");
}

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
  if (options.simplify) {
    reduce(formula);
    reportSizes(report, "reduce", formula);
  }
  if (options.simplify && target.arcs == Arcs::BigM) {
    liftImplications(formula);
    if (options.acyclicity == "auto") addClusterCuts(formula);
    reportSizes(report, "tighten", formula);
  }
  lowerArcs(formula, target.arcs, options, report);
  reportSizes(report, "acyclicity", formula);
  encodeLinears(formula, options.weights, options.weights == nullptr ? target.linearLimit : 0, options.sizeLimit);
  reportSizes(report, "weights", formula);
}

void finishLowering(Formula& formula, const Capabilities& target) {
  TrueVariable truth(formula);
  avoidEmptiness(formula, truth);
  if (target.arcs == Arcs::Graph || target.arcs == Arcs::Bits) makeArcsVariables(formula, truth);
  if (target.arcs == Arcs::Graph) mentionArcsFirst(formula, truth);
  normalizeObjectives(formula.observed);
  if (target.objectives == Capabilities::Objectives::One && !formula.observed.objectives.empty())
    setGoal(formula, target, truth);
}

}  // namespace lp2x::core
