#include <gmock/gmock.h>

#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/objectives.h"
#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/solve/sat/sat_solver.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

Formula loweredSource(const std::string& source, std::string_view format, const Options& options = {}) {
  return lowered(ground(source), format, options);
}

/// Sums that are too long for brute force, tried on assignments near their bounds.
TEST(Weights, EveryEncodingDecidesLongSums) {
  forEachSeed(150, [](uint32_t seed) {
    Dice dice(seed);
    const int heaviest = dice.among<int>({1, 1, 5, 40});
    Formula formula;
    std::vector<WeightedLit> terms;
    for (int count = dice.between(9, 40); count > 0; --count) {
      terms.push_back({formula.addVariable().flippedIf(dice.chance(30)), dice.between(1, heaviest)});
    }
    const Weight bound = dice.chance(30) ? 1 : dice.between(1, static_cast<int>(terms.size()) * heaviest / 2);
    const Relation relation = dice.chance(50) ? Relation::AtLeast : Relation::AtMost;
    const Lit condition = formula.addVariable();
    formula.addLinear(condition, formula.addSum(terms), relation, bound);
    encodeLinears(formula, findWeightEncoding(kSumEncodings[dice.between(0, 4)].value), {}, 1'000'000'000);

    const SatOptions options;
    SatSolver solver(formula, {}, options);
    for (int attempt = 0; attempt < 30; ++attempt) {
      std::vector<Lit> assumptions{condition};
      Weight sum = 0;
      const int percent = dice.between(0, bound == 1 ? 10 : 100);
      for (const WeightedLit term : terms) {
        assumptions.push_back(term.lit.flippedIf(!dice.chance(percent)));
        sum += assumptions.back() == term.lit ? term.weight : 0;
      }
      EXPECT_EQ(solver.solve(assumptions) == Verdict::Satisfiable,
                relation == Relation::AtLeast ? sum >= bound : sum <= bound);
    }
  });
}

TEST(Weights, ConstraintsOverOneSumShareTheirCounter) {
  const auto clauses = [](const std::string& bounds) {
    return loweredSource("{p(1..40)}. q(K) :- K {p(X)}, K = " + bounds + ".", "cnf").clauses.size();
  };
  EXPECT_LT(clauses("2..10"), clauses("(2;10)") + 50);
}

TEST(Weights, AtMostOneIsLinear) { EXPECT_LT(loweredSource("{p(1..1000)} 1.", "cnf").clauses.size(), 4000); }

const std::string kDenseGraph = "{e(1..60,1..60)}. #edge (X,Y) : e(X,Y).";

TEST(SizeLimit, RefusesAChosenEncodingWithItsEstimate) {
  Options options;
  options.sizeLimit = 10'000;
  for (const std::string encoding : {"ve", "closure", "tree", "binary"}) {
    options.acyclicity = findNamed(kAcyclicityNames, encoding, "encoding").value;
    EXPECT_THAT(errorOf([&] { loweredSource(kDenseGraph, "cnf", options); }),
                testing::ContainsRegex(
                    "65: --acyclicity " + encoding +
                    " would take about [0-9]+ clauses or more, above the limit of 10000; use --acyclicity auto"));
  }
  options.acyclicity = Acyclicity::Auto;
  EXPECT_EQ(errorOf([&] { loweredSource(kDenseGraph, "cnf", options); }), "no error");
  options.weights = SumEncoding::Bdd;
  EXPECT_THAT(errorOf([&] { loweredSource("{p(1..99)}. :- #sum{X*X : p(X)} > 90000.", "cnf", options); }),
              HasSubstr("--weights bdd would take about"));
}

/// With no budget, "auto" eliminates only the cheap nodes and gives the rest to binary levels.
TEST(Acyclicity, PartialEliminationForbidsExactlyTheCycles) {
  forEachSeed(200, [](uint32_t seed) {
    Dice dice(seed);
    constexpr int kNodes = 9;
    Formula formula;
    ArcGraph graph{kNodes, {}};
    for (int count = dice.between(10, 40); count > 0; --count) {
      const auto from = static_cast<uint32_t>(dice.between(0, kNodes - 1));
      graph.arcs.push_back({Node{from}, Node{(from + dice.between(1, kNodes - 1)) % kNodes}, formula.addVariable()});
    }
    formula.acyclic = graph;
    Validating silent;
    encodeAcyclicity(formula, {Acyclicity::Auto, EliminationOrder::Product, 0, 0, 0, false}, silent);
    const SatOptions options;
    SatSolver solver(formula, {}, options);
    for (int attempt = 0; attempt < 30; ++attempt) {
      std::vector<Lit> assumptions;
      std::vector<std::pair<int, int>> enabled;
      for (const Arc& arc : graph.arcs) {
        assumptions.push_back(arc.lit.flippedIf(dice.chance(70)));
        if (assumptions.back() == arc.lit) enabled.emplace_back(index(arc.from), index(arc.to));
      }
      EXPECT_EQ(solver.solve(assumptions) == Verdict::Satisfiable, !hasCycle(pathsOf(kNodes, enabled)));
    }
  });
}

TEST(Acyclicity, ArcsBetweenComponentsCostNothing) {
  const Formula formula = loweredSource("{e(1..30,1..30)}. #edge (X,Y) : e(X,Y), X < Y.", "cnf");
  EXPECT_EQ(formula.clauses.size(), 0);
}

TEST(Levels, AreBoundedByTheirComponent) {
  Options options;
  options.acyclicity = Acyclicity::Levels;
  const std::string lp = translated(
      ground("{a;b;c;d;e}. #edge (1,2):a. #edge (2,1):b. #edge (3,4):c. #edge (4,5):d. #edge (5,3):e."), "lp", options);
  EXPECT_THAT(lp, testing::AllOf(HasSubstr(" <= 1\n"), HasSubstr(" <= 2\n"), testing::Not(HasSubstr(" <= 4\n"))));
}

TEST(Objectives, FoldOnlyWhileTheyStayExact) {
  Formula formula;
  formula.observed.objectives = {{{-1, {{litOfNumber(1), 2}}}, 1}, {{3, {{litOfNumber(2), 4}}}, 0}};
  const std::optional<Objective> folded = foldObjectives(formula, 100, 100);
  ASSERT_TRUE(folded);
  EXPECT_EQ(folded->constant, -2);
  EXPECT_THAT(folded->terms, testing::ElementsAre(WeightedLit{litOfNumber(1), 10}, WeightedLit{litOfNumber(2), 4}));
  EXPECT_FALSE(foldObjectives(formula, 9, 100));
  EXPECT_THAT(errorOf([] { translated(ground("{p(1..3)}. #minimize{2000000000@X : p(X)}."), "lp"); }),
              HasSubstr("65: the objective, with its priorities folded"));
}

TEST(Objectives, AreRefusedByCnfUnlessDropped) {
  const std::string aspif = ground("{a}. #minimize{1:a}.");
  EXPECT_THAT(errorOf([&] { translated(aspif, "cnf"); }), HasSubstr("--drop-objective"));
  Options options;
  options.dropObjective = true;
  EXPECT_THAT(translated(aspif, "cnf", options), HasSubstr("c p show 1 0\n"));
}

}  // namespace
}  // namespace lp2x::test
