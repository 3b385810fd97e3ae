#include "libtranslate/solve/driver/start.h"

#include "libtranslate/formula/linking.h"
#include "libtranslate/formula/resources.h"
#include "libtranslate/solve/sat/sat_solver.h"
#include "libtranslate/solve/stability/lazy_checks.h"

namespace lp2x::core {

/// The formula may have been lowered for any solver, so the built-in one works on a copy.
std::optional<Model> completeStart(const Formula& formula, Span<Lit> lits, const Model& original, const Stop& stop) {
  Formula copy = formula;
  decomposeResources(copy);
  for (const Number variable : copy.ranges.ids()) {
    Range& range = copy.ranges[variable];
    range = {std::max(range.least, kOpenRange.least), std::min(range.most, kOpenRange.most)};
  }
  std::vector<Lit> assumptions{copy.addVariable(), copy.observed.isWithinGuesses};
  assumptions.insert(assumptions.end(), lits.begin(), lits.end());
  for (const uint32_t i : upTo(copy.observed.values.size())) {
    const Expression& value = copy.observed.values[i].expression;
    const Weight wanted = original.value(Number{i}) - value.offset();
    std::vector<WeightedLit> terms = value.terms;
    for (const Relation relation : {Relation::AtMost, Relation::AtLeast}) {
      const bool isUpper = relation == Relation::AtMost;
      value.numberTerms.empty()
          ? copy.addLinear(assumptions[0], copy.addSum(terms = value.terms), relation, wanted)
          : copy.addInequality(assumptions[0], isUpper ? value.numberTerms : negated(value.numberTerms),
                               isUpper ? wanted : -wanted);
    }
  }
  SatOptions options{{}, stop};
  options.searchers = SatOptions::Searchers::Native;
  SatSolver solver(copy, lazyChecksOf(copy, stop), options);
  Verdict verdict = solver.solve(assumptions);
  // A translation may keep only some of the assignments of an answer set.
  if (verdict == Verdict::Unsatisfiable) verdict = solver.solve(Span(assumptions).after(1));
  if (verdict == Verdict::Unknown) throw Stopped{};
  if (verdict == Verdict::Unsatisfiable) return std::nullopt;
  Model model = solver.model();
  model.resize(formula.atomCount);
  return model;
}

}  // namespace lp2x::core
