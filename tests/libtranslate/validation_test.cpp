#include "libtranslate/problem/validation.h"

#include <gmock/gmock.h>

#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

std::string complaintAfter(const std::function<void(Formula&)>& damage) {
  Formula formula = lowered(ground("{a;b;c;d}. :- #sum{2,a:a; 3,b:b; 4,c:c; 3,d:d} > 7. :- a, not b."), "opb");
  damage(formula);
  return errorOf([&] { validate(formula); });
}

TEST(Validation, NamesWhatIsBrokenInAFormula) {
  EXPECT_EQ(complaintAfter([](Formula& /*formula*/) {}), "no error");
  EXPECT_THAT(complaintAfter([](Formula& formula) {
                formula.clauses.add({kFalse, litOfNumber(1)});
              }),
              testing::AllOf(HasSubstr("70: validation.cpp:"), HasSubstr("!lit.constant() does not hold")));
  EXPECT_THAT(complaintAfter([](Formula& formula) {
                formula.clauses.add({litOfNumber(2), litOfNumber(1)});
              }),
              HasSubstr("clause[i - 1].atom() < clause[i].atom()"));
  EXPECT_THAT(complaintAfter([](Formula& formula) { formula.linears[0].bound = 99; }), HasSubstr("0 < needed"));
  EXPECT_THAT(complaintAfter([](Formula& formula) { formula.atomCount = 3; }), HasSubstr("< atomCount"));
}

TEST(Validation, RunsBetweenTheStagesOfTheTests) {
  Program program = parseProgram(ground("{a}."));
  program.edges.arcs.push_back({Node{0}, Node{7}, kTrue});
  Validating report;
  EXPECT_THAT(errorOf([&] { prepare(program, {}, report); }), HasSubstr("graph.nodeCount"));
}

}  // namespace
}  // namespace lp2x::test
