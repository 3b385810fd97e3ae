#include <gmock/gmock.h>

#include "libtranslate/pipeline/pipeline.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

Formula loweredByAcyc(const std::string& source, std::string_view format) {
  Options options;
  options.translations = {Translation::Acyc};
  return lowered(ground(source), format, options);
}

TEST(Completion, SharesEqualBodiesAndAddsNoVariableForAConstraint) {
  const Formula formula = loweredByAcyc("{a;b;c;d}. p :- a, b. p :- c. q :- a, b. q :- d. :- a, c, d.", "cnf");
  EXPECT_EQ(formula.variableCount(), 7);
}

TEST(Completion, LeavesOutDefinitionsThatNothingUses) {
  EXPECT_EQ(loweredByAcyc("{a;b}. p :- a, b. q :- p, not a. #show a/0. #show b/0.", "cnf").clauses.size(), 0);
}

TEST(Reduce, MakesTheChosenEdgesOfAHamiltonianCycleItsArcs) {
  const Formula formula = loweredByAcyc(
      "n(1..6). {go(X,Y) : n(X), X != Y} 1 :- n(Y). r(Y) :- go(1,Y). r(Y) :- r(X), go(X,Y), X != 1. :- n(X), not r(X). "
      "#show go/2.",
      "smt-bv");
  EXPECT_EQ(formula.variableCount(), 30);
  EXPECT_EQ(formula.acyclic.arcs.size(), 20);
}

TEST(Reduce, TurnsAnEliminationModuleBackIntoArcs) {
  const Formula formula = loweredByAcyc(
      "n(1..5). {e(X,Y)} :- n(X), n(Y), X != Y. o(X,Y) :- n(X), n(Y), X != Y, not e(X,Y). o(X,Y) :- n(X), o(Y), X != Y."
      "o(X) :- n(X), o(X,Y) : n(Y), X != Y. :- n(X), not o(X). #show e/2.",
      "smt-bv");
  EXPECT_EQ(formula.variableCount(), 20);
  EXPECT_EQ(formula.acyclic.nodeCount, 5);
  EXPECT_EQ(formula.clauses.size(), 0);
}

TEST(Reduce, WritesAGroupThatIsSpelledOutThroughNegationAsOneRow) {
  const Formula formula = loweredByAcyc("n(1..9). p(X) :- n(X), not q(X). q(X) :- n(X), p(Y), X != Y.", "lp");
  EXPECT_EQ(formula.linears.size(), 1);
  EXPECT_EQ(formula.clauses.size(), 1);
}

std::string pigeons(int count, int holes) {
  return fmt::format("1 {{in(P,1..{})}} :- P = 1..{}. :- in(P,H), in(Q,H), P < Q.", holes, count);
}

TEST(Reduce, AppliesThePigeonholePrinciple) {
  const Formula crowded = loweredByAcyc(pigeons(31, 30), "opb");
  ASSERT_EQ(crowded.clauses.size(), 1);
  EXPECT_TRUE(crowded.clauses[0U].empty());
  EXPECT_EQ(loweredByAcyc(pigeons(30, 30), "opb").clauses.size(), 60);
  EXPECT_EQ(loweredByAcyc(pigeons(29, 30), "opb").clauses.size(), 29);
}

}  // namespace
}  // namespace lp2x::test
