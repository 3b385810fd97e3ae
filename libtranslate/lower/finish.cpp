#include "libtranslate/encode/objectives.h"
#include "libtranslate/lower/lower.h"

namespace lp2x::core {
namespace {

using Arcs = Capabilities::Arcs;

/// Stands in for the constant true in formats that have none. Made on first use.
class TrueVariable {
 public:
  explicit TrueVariable(Formula& formula) : formula_(formula) {}

  Lit get() {
    if (variable_.constant()) formula_.addClause({variable_ = formula_.addVariable()});
    return variable_;
  }

 private:
  Formula& formula_;
  Lit variable_ = kTrue;
};

/// Graph comments name an arc by a variable, never by a negation or a constant.
void makeArcsVariables(Formula& formula, TrueVariable& truth) {
  Table<Atom, std::optional<Lit>> negations(formula.atomCount);
  for (Arc& arc : formula.acyclic.arcs) {
    if (arc.lit == kTrue) arc.lit = truth.get();
    if (!arc.lit.negative()) continue;
    std::optional<Lit>& variable = negations[arc.lit.atom()];
    if (!variable) {
      variable = formula.addVariable();
      formula.addClause({~*variable, arc.lit});
      formula.addClause({*variable, ~arc.lit});
    }
    arc.lit = *variable;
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

Objective goalOf(const Formula& formula, const Capabilities& target, TrueVariable& truth) {
  std::optional<Objective> goal = foldObjectives(formula, target.objectiveWeightLimit, target.objectiveTotalLimit);
  if (!goal) {
    fail(Failure::Input,
         "the objective, with its priorities folded into one, needs numbers above {}, which this format cannot hold "
         "exactly; use --to smt or lp2x solve, or give --drop-objective",
         target.objectiveWeightLimit);
  }
  // Rows have a negative literal only as 1 - x, which makes a constant as well.
  std::vector<WeightedLit>& terms = goal->terms;
  if (goal->constant != 0 || terms.empty() || target.linears.heaviestTotal > 0) {
    terms.push_back({truth.get(), std::exchange(goal->constant, 0)});
  }
  return std::move(*goal);
}

}  // namespace

void finishLowering(Lowered& lowered, const Capabilities& target) {
  Formula& formula = lowered.formula;
  TrueVariable truth(formula);
  formula.startHelpers({"true"});
  avoidEmptiness(formula, truth);
  if (target.arcs == Arcs::Graph || target.arcs == Arcs::Bits) makeArcsVariables(formula, truth);
  if (target.arcs == Arcs::Graph) mentionArcsFirst(formula, truth);
  normalizeObjectives(formula.observed);
  if (target.objectives == Capabilities::Objectives::One && !formula.observed.objectives.empty()) {
    lowered.goal = goalOf(formula, target, truth);
  }
  if (target.isQbf()) {
    lowered.quantified = quantifyHeadCycles(formula);
    encodeLinears(lowered.quantified.matrix, nullptr, {}, 0);
  }
  formula.startHelpers({});
}

}  // namespace lp2x::core
