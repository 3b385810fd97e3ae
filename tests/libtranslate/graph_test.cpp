#include <gmock/gmock.h>

#include "libtranslate/graph/algorithms.h"
#include "libtranslate/graph/elimination.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

ArcGraph ring(uint32_t size) {
  ArcGraph graph{size, {}};
  for (const uint32_t node : upTo(size)) graph.arcs.push_back({Node{node}, Node{(node + 1) % size}, kTrue});
  return graph;
}

TEST(Elimination, AddsSixArcsToThePapersEightCycleInAnyOrder) {
  for (const auto& order : kEliminationOrders) {
    EliminationPlan plan;
    plan.order = order.value;
    const Elimination elimination(ring(8), plan);
    EXPECT_EQ(elimination.addedLinks(), 6) << order.name;
    EXPECT_EQ(elimination.width(), 1) << order.name;
  }
}

TEST(Elimination, MinFillAddsNothingToAChordalGraph) {
  // Two cliques joined by a path through node 8, which has the lowest degree but is the one node that would add arcs.
  ArcGraph graph{9, {}};
  const auto join = [&](uint32_t a, uint32_t b) {
    graph.arcs.push_back({Node{a}, Node{b}, kTrue});
    graph.arcs.push_back({Node{b}, Node{a}, kTrue});
  };
  for (const uint32_t b : upTo(8)) {
    for (const uint32_t a : IdRange<uint32_t>(b / 4 * 4, b)) join(a, b);
  }
  join(0, 8);
  join(4, 8);
  EliminationPlan plan;
  plan.order = EliminationOrder::MinDegree;
  EXPECT_EQ(Elimination(graph, plan).addedLinks(), 2);
  plan.order = EliminationOrder::MinFill;
  EXPECT_EQ(Elimination(graph, plan).addedLinks(), 0);
}

TEST(Components, AreOnlyThoseWithACycle) {
  const Components components = findComponents(6, {{0, 1}, {1, 0}, {1, 2}, {2, 3}, {3, 3}, {4, 5}});
  EXPECT_THAT(components.of, testing::ElementsAre(0, 0, kNone, 1, kNone, kNone));
  EXPECT_THAT(components.sizes, testing::ElementsAre(2, 1));
}

TEST(Matching, UsesAugmentingPaths) {
  EXPECT_EQ(maximumMatching(3, 3, {{0, 0}, {0, 1}, {1, 0}, {2, 1}, {2, 2}}), 3);
  EXPECT_EQ(maximumMatching(3, 3, {{0, 0}, {1, 0}, {2, 1}, {2, 2}}), 2);
}

}  // namespace
}  // namespace lp2x::test
