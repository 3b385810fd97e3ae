// The inequalities of strengthen/strengthen.h on programs that have their structures. The reference lists all answer
// sets with their costs: clasp does, or for differences an encoding without any simplification.
#include <gtest/gtest.h>
#include <sstream>

#include "libtranslate/base/tuning.h"
#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/strengthen/separation.h"
#include "tests/support/harness.h"
#include "tests/support/model_programs.h"

namespace lp2x::test {
namespace {

Answers listedByClasp(const std::string& aspif) {
  std::istringstream lines(runOn({"clasp", "-n0", "--opt-mode=enum", "--eq=0", "FILE"}, aspif));
  std::vector<TestAnswer> answers;
  for (std::string line; std::getline(lines, line);) {
    if (line.rfind("Answer:", 0) == 0 && std::getline(lines, line)) {
      std::istringstream terms(line);
      answers.push_back({{std::istream_iterator<std::string>(terms), {}}, {}});
    } else if (line.rfind("Optimization:", 0) == 0) {
      std::istringstream costs(line.substr(line.find(':') + 1));
      answers.back().costs = {std::istream_iterator<int64_t>(costs), {}};
    }
  }
  return distinct({answers.begin(), answers.end()});
}

Answers listedUnsimplified(const std::string& aspif) {
  Options plain;
  plain.simplify = false;
  Formula formula = lowered(aspif, "wcnf", plain);
  formula.observed.values.clear();
  return enumerateWithCosts(formula);
}

/// Each model must extend to the flows, and no cut may be found against it. It tries the first few that differ in their
/// terms.
void expectModelsInRelaxation(Formula formula) {
  constexpr int kModels = 40;
  if (formula.observed.objectives.empty()) return;
  Relaxation relaxation(formula);
  const Formula whole = formula;
  BuiltInEngine engine(formula, {});
  Model model;
  for (int count = 0; count < kModels && engine.solve(model, {}) == Verdict::Satisfiable; ++count) {
    for (const Atom variable : whole.variables()) {
      const Weight value = model.holds(pos(variable)) ? 1 : 0;
      relaxation.simplex().setRange(index(variable), {value, value});
    }
    int64_t effort = kUnbounded;
    ASSERT_NE(relaxation.simplex().solve(effort), DualSimplex::Status::Beyond);
    EXPECT_TRUE(separateCuts(whole.structure, relaxation, effort).empty());
    std::vector<Lit> another;
    for (const Lit lit : whole.observed.shown) another.push_back(lit.flippedIf(model.holds(lit)));
    formula.addClause(another);
  }
}

/// Branch and cut gets its turn at once, and long enough to finish.
Solved solveByBranching(const std::string& aspif) {
  Tuning values = tuning();
  values.branchingStartVisits = 0;
  values.firstTurn = 2;
  values.simplexStepsPerVisit = 1e4;
  const TuningScope scope(values);
  return solve(aspif, kBuiltIn, {}, {});
}

void expectAgreementOn(const std::string& source, Dice& dice) {
  SCOPED_TRACE(source);
  const bool hasDifferences = source.find("&diff") != std::string::npos;
  const std::string theory = "#theory dl { t { - : 1, unary; - : 0, binary, left }; &diff/0 : t, {<=}, t, head }.";
  const std::string aspif = ground(hasDifferences ? theory + source : source);
  const Answers expected = hasDifferences ? listedUnsimplified(aspif) : listedByClasp(aspif);
  if (!hasDifferences) {
    const Formula formula = lowered(aspif, dice.chance(75) ? "lp" : "opb", {});
    EXPECT_EQ(difference(enumerateWithCosts(formula), expected), "");
    expectModelsInRelaxation(formula);
  }

  const std::string format = dice.among<std::string>({"lp", "mps"});
  const std::string file = translated(aspif, format);
  const Solved byHand =
      decoded(file, runOn({"glpsol", format == "lp" ? "--lp" : "--freemps", "FILE", "-w", "OUT"}, file));
  ASSERT_EQ(byHand.answers.size(), std::min<size_t>(1, expected.size()));
  if (expected.empty()) return;
  TestAnswer withoutValues{{}, byHand.last.costs};
  for (const std::string& term : byHand.last.terms) {
    if (term.find('=') == std::string::npos) withoutValues.terms.insert(term);
  }
  EXPECT_EQ(optimalOf(expected).count(withoutValues), 1) << describe({byHand.last});
  EXPECT_EQ(solveByBranching(aspif).last.costs, expected.begin()->costs);
  if (dice.chance(20)) {
    EXPECT_EQ(solve(aspif, "glpk", {}, {}).last.costs, expected.begin()->costs);
  }
}

struct Family {
  const char* name;
  std::string (*generate)(Dice&);
  int seeds;
};

class RandomStrengthening : public testing::TestWithParam<Family> {};

TEST_P(RandomStrengthening, KeepsEveryAnswerSetAndItsCost) {
  forEachSeed(GetParam().seeds, [](uint32_t seed) {
    Dice dice(seed);
    expectAgreementOn(GetParam().generate(dice), dice);
  });
}

INSTANTIATE_TEST_SUITE_P(Of, RandomStrengthening,
                         testing::Values(Family{"reachability", randomConnection, 200},
                                         Family{"labels", randomLabelledRoutes, 100},
                                         Family{"differences", randomDifferenceRoutes, 100},
                                         Family{"assignment", randomAssignment, 100},
                                         Family{"maximum", randomMaximum, 200}, Family{"closure", randomClosure, 100}),
                         [](const auto& each) { return each.param.name; });

}  // namespace
}  // namespace lp2x::test
