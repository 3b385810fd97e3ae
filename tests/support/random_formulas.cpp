#include "tests/support/random_formulas.h"

#include "libtranslate/check/checker.h"
#include "libtranslate/solve/sat/sat_solver.h"
#include "tests/support/harness.h"

namespace lp2x::test {

std::vector<WeightedLit> randomTerms(Dice& dice, int variables, int heaviest) {
  std::vector<WeightedLit> terms;
  const int percentNegative = dice.among<int>({0, 0, 30, 100});
  for (int variable = 1; variable <= variables; ++variable) {
    if (dice.chance(75))
      terms.push_back({litOfNumber(variable).flippedIf(dice.chance(percentNegative)), dice.between(1, heaviest)});
  }
  return terms;
}

Formula randomFormula(Dice& dice, int variables) {
  Formula formula;
  formula.atomCount = variables + 1;
  const auto anyLit = [&] { return litOfNumber(dice.lit(variables, 40)); };
  for (int count = dice.between(0, variables); count > 0; --count) {
    formula.addClause({anyLit(), anyLit(), dice.chance(30) ? kFalse : anyLit()});
  }
  for (int count = dice.between(0, 3); count > 0; --count) {
    std::vector<Lit> group;
    const int first = dice.between(1, variables - 2);
    for (int variable = std::min(first + dice.between(2, 4), variables); variable >= first; --variable)
      group.push_back(litOfNumber(variable));
    formula.addAtMost(group, 1);
    if (dice.chance(50)) formula.addClause(group);
  }
  for (int count = dice.between(0, 3); count > 0; --count) {
    std::vector<WeightedLit> terms = randomTerms(dice, variables, dice.among<int>({1, 4, 100}));
    const Sum sum = formula.addSum(terms);
    const bool isLow = dice.chance(50);
    formula.addLinear(dice.chance(60) ? kTrue : anyLit(), sum, isLow ? Relation::AtLeast : Relation::AtMost,
                      sum.total * (dice.between(10, 50) + (isLow ? 0 : 30)) / 100);
  }
  formula.acyclic.nodeCount = 5;
  for (int count = dice.chance(50) ? 0 : dice.between(3, 10); count > 0; --count) {
    const auto anyNode = [&] { return static_cast<Node>(dice.between(0, 4)); };
    formula.acyclic.arcs.push_back({anyNode(), anyNode(), anyLit()});
  }
  return formula;
}

std::vector<Model> modelsOf(const Formula& formula) {
  std::vector<Model> models;
  for (const uint32_t bits : upTo(1U << formula.variableCount())) {
    Model model(formula.atomCount);
    for (const Atom variable : formula.variables())
      model.set(pos(variable).flippedIf((bits >> (index(variable) - 1) & 1U) == 0));
    if (!checkFormula(formula, model)) models.push_back(model);
  }
  return models;
}

size_t countModels(Formula formula, uint32_t atomCount) {
  SatSolver solver(formula, {}, {});
  size_t count = 0;
  for (std::vector<Lit> different; solver.solve() == Verdict::Satisfiable; different.clear()) {
    ++count;
    for (const Atom variable : IdRange<Atom>(1, atomCount))
      different.push_back(pos(variable).flippedIf(solver.model().holds(pos(variable))));
    formula.addClause(different);
  }
  return count;
}

}  // namespace lp2x::test
