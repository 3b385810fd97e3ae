#include <gtest/gtest.h>

#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/stability/saturation_check.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

/// The links connect the nodes 1 and 9.
constexpr std::string_view kConnection = R"(
  { link(X,Y) : wire(X,Y) }.
  near(1..9) :- joined. far(1..9) :- joined. near(X) | far(X) :- X = 1..9.
  joined :- far(1). joined :- near(9). joined :- link(X,Y), near(X), far(Y). joined :- link(X,Y), far(X), near(Y).
  :- not joined. #show link/2.)";

Formula formulaOf(const std::string& source) {
  Validating silent;
  return Instance(parse(ground(source)), kBuiltInSolver, {}, Preserved::EveryAtom, silent).formula;
}

/// How many models fail before one passes.
int refutationsFor(const std::string& source) {
  Formula formula = formulaOf(source);
  const Loops loops = std::exchange(formula.headCycles, {}).at(0);
  SaturationCheck test(saturationOf(loops, findSpoiler(loops).value()), [] { return false; });
  SatSolver solver(formula, {}, {});
  for (int count = 0;; ++count) {
    EXPECT_EQ(solver.solve(), Verdict::Satisfiable);
    if (test.test(solver.model()) != Verdict::Satisfiable) return count;
    test.refute(formula);
  }
}

TEST(Saturation, OneRefutationDemandsAWholePath) {
  EXPECT_EQ(refutationsFor("wire(X,X+1) :- X = 1..8." + std::string(kConnection)), 1);
}

TEST(Saturation, ACounterexampleIsHardenedToAMinimalCut) {
  Formula formula = formulaOf("wire(X,Y) :- X = 1..9, Y = X+1..9, Y-X = (1;2;7;8)." + std::string(kConnection));
  const Loops loops = std::exchange(formula.headCycles, {}).at(0);
  SaturationCheck test(saturationOf(loops, findSpoiler(loops).value()), [] { return false; });
  const std::vector<Lit> links = formula.observed.shown;
  const auto verdictWith = [&](const std::function<bool(Lit)>& isLinked) {
    Model model(formula.atomCount);
    for (const Lit link : links) model.set(link.flippedIf(!isLinked(link)));
    return test.test(model);
  };
  Dice dice(1);
  for (int cuts = 0; cuts < 200;) {
    if (verdictWith([&](Lit /*link*/) { return dice.chance(35); }) != Verdict::Satisfiable) continue;
    test.refute(formula);
    ++cuts;
    const Span<Lit> cut = formula.clauses[formula.clauses.size() - 1];
    std::vector<Lit> remedies;
    test.listRemedies(remedies);
    sortUnique(remedies);
    ASSERT_EQ(remedies, std::vector<Lit>(cut.begin(), cut.end()));
    ASSERT_EQ(verdictWith([&](Lit link) { return !cut.contains(link); }), Verdict::Satisfiable);
    for (const Lit mended : cut) {
      ASSERT_EQ(verdictWith([&](Lit link) { return link == mended || !cut.contains(link); }), Verdict::Unsatisfiable);
    }
  }
}

TEST(Saturation, OnlyLoopsThatTheSpoilerDoesNotDeriveNeedTheGeneralTest) {
  const auto needsIt = [](const std::string& more) {
    const Loops loops = formulaOf("wire(X,X+1) :- X = 1..8." + std::string(kConnection) + more).headCycles.at(0);
    return hasLoopsBesides(loops, findSpoiler(loops).value());
  };
  EXPECT_FALSE(needsIt(""));
  EXPECT_FALSE(needsIt("near(2) :- near(3). near(3) :- near(2)."));
  EXPECT_TRUE(needsIt("{ on }. p :- near(2), on. p :- q. q :- p. joined :- q, far(5)."));
}

TEST(Saturation, TheRulesOfAnEditedDecodeMapConfirmNoOptimum) {
  Formula formula;
  const Lit left = formula.addVariable();
  const Lit right = formula.addVariable();
  formula.addClause({left, right});
  formula.observed.objectives.emplace_back().terms = {{left, 1}, {right, 1}};
  EXPECT_TRUE(isQuicklyProvenOptimal(formula, {1}));
  Loops& loops = formula.headCycles.emplace_back(Loops{{}, 2, {kTrue, left, right}});
  loops.rules.addNormal(left.atom(), {right});
  loops.rules.addWeighted(HeadKind::Disjunction, {left.atom(), right.atom()}, 1, {{~left, 1}, {~right, 1}});
  EXPECT_FALSE(isQuicklyProvenOptimal(formula, {1}));
}

TEST(Saturation, CompaniesThatControlEachOtherHaveNoSpoiler) {
  const Formula formula = formulaOf("a | b. c | d. a | c. a :- b, c. b :- a, d. c :- a, b. d :- b, c.");
  EXPECT_FALSE(findSpoiler(formula.headCycles.at(0)).has_value());
}

}  // namespace
}  // namespace lp2x::test
