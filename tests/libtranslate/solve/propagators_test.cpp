// Each propagator on a small case, with exactly the literals that it must force and the cores that it must give.
#include <gmock/gmock.h>

#include "libtranslate/solve/propagators/acyclicity_propagator.h"
#include "libtranslate/solve/propagators/bounds_propagator.h"
#include "libtranslate/solve/propagators/domain_heuristic.h"
#include "libtranslate/solve/propagators/simplex_propagator.h"
#include "libtranslate/solve/propagators/unfounded_set_propagator.h"
#include "libtranslate/solve/propagators/weight_propagator.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

/// A search over the variables 1 to 6, in which literals are written as signed numbers.
class Propagation : public testing::Test {
 protected:
  Propagation() { cdcl.resize(count_); }

  static Lit lit(int number) { return litOfNumber(number); }
  std::function<Lit()> addVariable() {
    return [this] {
      cdcl.resize(++count_);
      return pos(Atom{count_ - 1});
    };
  }

  /// What propagation adds to these literals.
  std::vector<int> forcedBy(const std::vector<int>& given) {
    EXPECT_TRUE(cdcl.admits(litsOf(given)));
    std::vector<int> assigned;
    for (int variable = 1; variable <= 6; ++variable) {
      if (!cdcl.isOpen(lit(variable)) && !Span(given).contains(variable) && !Span(given).contains(-variable))
        assigned.push_back(variable);
    }
    for (int& number : assigned) {
      std::vector<int> extended = given;
      extended.push_back(number);
      if (!cdcl.admits(litsOf(extended))) number = -number;
    }
    return assigned;
  }

  Verdict solve(const std::vector<int>& given) {
    return cdcl.solve(litsOf(given), {}, [] { return false; });
  }

  std::vector<int> coreOf(const std::vector<int>& given) {
    EXPECT_EQ(solve(given), Verdict::Unsatisfiable);
    std::vector<int> core;
    for (const Lit each : cdcl.core()) core.push_back(static_cast<int>(signedNumber(each)));
    return core;
  }

  Cdcl cdcl{0};

 private:
  static std::vector<Lit> litsOf(const std::vector<int>& numbers) {
    std::vector<Lit> lits;
    for (const int number : numbers) lits.push_back(lit(number));
    return lits;
  }

  uint32_t count_ = 7;
};

TEST_F(Propagation, ASumForcesTheTermsThatOutweighItsSlack) {
  WeightPropagator sums(cdcl.propagators());
  ASSERT_TRUE(sums.demand(sums.add({{lit(1), 5}, {lit(2), 3}, {lit(-3), 2}, {lit(4), 1}}), 6));
  EXPECT_THAT(forcedBy({}), IsEmpty());
  EXPECT_THAT(forcedBy({-2}), ElementsAre(1));
  EXPECT_THAT(forcedBy({-1}), ElementsAre(2, -3, 4));
  EXPECT_THAT(coreOf({5, -1, 3}), UnorderedElementsAre(-1, 3));
}

TEST_F(Propagation, AnArcThatWouldCloseACycleIsDisabled) {
  ArcGraph graph;
  graph.nodeCount = 4;
  graph.arcs = {{Node{0}, Node{1}, lit(1)},
                {Node{1}, Node{2}, lit(2)},
                {Node{2}, Node{0}, lit(3)},
                {Node{1}, Node{0}, lit(4)},
                {Node{2}, Node{3}, lit(5)}};
  const AcyclicityPropagator arcs(cdcl.propagators(), graph);
  EXPECT_THAT(forcedBy({1}), ElementsAre(-4));
  EXPECT_THAT(forcedBy({1, 2}), ElementsAre(-3, -4));
  EXPECT_THAT(forcedBy({2, 5}), IsEmpty());
  EXPECT_THAT(coreOf({5, 1, 2, 3}), UnorderedElementsAre(1, 2, 3));
}

TEST_F(Propagation, ALoopIsFalseOnceItsLastExternalBodyIs) {
  // a :- b. b :- a. a :- c. b :- d.
  Loops loops;
  loops.memberCount = 2;
  loops.images = {kTrue, lit(1), lit(2), lit(3), lit(4)};
  for (const auto& [head, body] : {std::pair(1U, 2), {2U, 1}, {1U, 3}, {2U, 4}}) {
    loops.rules.addNormal(Atom{head}, {lit(body)});
    loops.bodies.push_back(lit(body));
  }
  UnfoundedSetPropagator unfounded(cdcl.propagators());
  unfounded.add(loops);
  EXPECT_THAT(forcedBy({-3}), IsEmpty());
  EXPECT_THAT(forcedBy({-3, -4}), ElementsAre(-1, -2));
  EXPECT_THAT(coreOf({5, 1, -3, -4}), UnorderedElementsAre(1, -3, -4));
}

TEST_F(Propagation, DifferencesRaiseTheLeastValuesAndFindANegativeCycle) {
  BoundsPropagator bounds(cdcl.propagators(), addVariable());
  for (int count = 0; count < 3; ++count) bounds.addInteger({0, 100});
  const auto addGap = [&](int condition, uint32_t early, uint32_t late, Weight gap) {
    std::vector<NumberTerm> terms{{Number{early}, 1}, {Number{late}, -1}};
    mergeNumberTerms(terms);
    bounds.add({lit(condition), terms, -gap});
  };
  addGap(1, 0, 1, 3);
  addGap(2, 1, 2, 4);
  addGap(3, 2, 0, -6);
  addGap(4, 1, 2, 98);
  EXPECT_THAT(forcedBy({1}), ElementsAre(-4));
  ASSERT_EQ(solve({1, 2}), Verdict::Satisfiable);
  EXPECT_EQ(bounds.valueOf(Number{2}), 7);
  EXPECT_THAT(coreOf({5, 1, 2, 3}), UnorderedElementsAre(1, 2, 3));
}

TEST_F(Propagation, TheSimplexRefutesBoundsThatContradictARow) {
  Reals reals;
  reals.variables.resize(2);
  SimplexPropagator simplex(cdcl.propagators(), reals, addVariable(), [] { return false; });
  simplex.add({lit(1), {{0, 1}, {1, 2}}, 4, false});  // x + 2y <= 4
  simplex.add({lit(2), {{0, -1}}, -2, false});        // x >= 2
  simplex.add({lit(3), {{1, -1}}, -1, true});         // y > 1
  simplex.add({lit(4), {{1, -1}}, -1, false});        // y >= 1
  ASSERT_EQ(solve({1, 2, 4}), Verdict::Satisfiable);
  EXPECT_EQ(simplex.values().at(0).text() + " " + simplex.values().at(1).text(), "2 1");
  EXPECT_THAT(coreOf({5, 1, 2, 3}), UnorderedElementsAre(1, 2, 3));
}

TEST_F(Propagation, AHeuristicDecidesOnlyWhileItsConditionHolds) {
  cdcl.addClause({lit(-2), lit(-3)});
  Table<Atom, Lit> images(1, kTrue);
  for (int variable = 1; variable <= 6; ++variable) images.add(lit(variable));
  DomainHeuristic heuristic(cdcl);
  const std::vector<Heuristic> directives{{Atom{2}, Heuristic::True, 1, 0, kTrue},
                                          {Atom{3}, Heuristic::True, 2, 0, lit(1)}};
  heuristic.follow(directives, images);
  for (const int condition : {1, -1, 1}) {
    ASSERT_EQ(solve({condition}), Verdict::Satisfiable);
    Model model;
    cdcl.readModel(model);
    EXPECT_TRUE(model.holds(lit(condition > 0 ? 3 : 2)));
  }
}

}  // namespace
}  // namespace lp2x::test
