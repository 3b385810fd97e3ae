// What the searchers hold once, and what the threads pass to each other.
#include <gmock/gmock.h>

#include "libtranslate/base/pooled_lists.h"
#include "libtranslate/solve/search/clause_exchange.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using ClauseList = std::vector<std::vector<Lit>>;

ClauseList listOf(const FlatLists<Lit>& clauses) {
  ClauseList list;
  for (const Span<Lit> clause : clauses) list.emplace_back(clause.begin(), clause.end());
  return list;
}

TEST(PooledLists, BehaveAsVectorsDo) {
  Dice dice(1);
  PooledLists<uint32_t, int> pooled;
  std::vector<std::vector<int>> plain(20);
  pooled.resize(plain.size());
  for (int round = 0; round < 5000; ++round) {
    const auto id = static_cast<uint32_t>(dice.between(0, dice.between(0, 19)));
    if (dice.chance(3)) {
      const auto isOdd = [](int item) { return item % 2 == 1; };
      pooled.eraseIf(id, isOdd);
      eraseIf(plain[id], isOdd);
    } else {
      pooled.push(id, plain[id].emplace_back(round));
    }
  }
  for (const uint32_t id : upTo(plain.size()))
    EXPECT_EQ(std::vector<int>(pooled[id].begin(), pooled[id].end()), plain[id]);
}

TEST(PackedClauses, GiveEachClauseBackOnce) {
  Dice dice(1);
  Formula formula;
  formula.atomCount = 9;
  for (int count = 0; count < 200; ++count) {
    std::vector<Lit> clause(dice.between(1, 5));
    for (Lit& lit : clause) lit = Lit(dice.between(2, 17));
    formula.addClause(clause);
  }
  const PackedClauses packed(formula.clauses, formula.atomCount);
  FlatLists<Lit> visited;
  packed.forEach([&](Span<Lit> clause) { visited.add(clause); });
  EXPECT_THAT(listOf(visited), testing::UnorderedElementsAreArray(listOf(formula.clauses)));
  EXPECT_EQ(packed.litCount(), formula.clauses.items().size());
}

/// Two threads have the variables up to 3 in common.
struct Exchange : testing::Test {
  static Lit x(uint32_t variable) { return pos(Atom{variable}); }
  Formula formula;
  ClauseExchange exchange;
  ExchangePort first{exchange, formula, 4};
  ExchangePort second{exchange, formula, 4};
  ClausePeer& sender = first.openPeer(10);
  ClausePeer& receiver = second.openPeer(10);
};

TEST_F(Exchange, PassesOnOnlyClausesOverCommonVariables) {
  sender.give({x(1), ~x(3)});
  sender.give({x(1), x(4)});
  EXPECT_EQ(listOf(receiver.take()), (ClauseList{{x(1), ~x(3)}}));
  EXPECT_TRUE(receiver.take().empty() && sender.take().empty());
  formula.isNarrowed = true;
  sender.give({x(2)});
  EXPECT_TRUE(receiver.take().empty());
}

TEST_F(Exchange, PassesACoreOnlyToAThreadThatWantsNoMoreModels) {
  first.setGuards({{0, 10, x(4), x(5)}});
  const auto receivedBy = [&](std::optional<ExchangePort::Guards> guards) {
    second.setGuards(guards);
    sender.give({x(1), ~x(5)});
    return listOf(receiver.take());
  };
  EXPECT_EQ(receivedBy({{0, 9, x(6), x(7)}}), (ClauseList{{x(1), ~x(7)}}));
  EXPECT_EQ(receivedBy({{0, 11, x(6), x(7)}}), ClauseList());
  EXPECT_EQ(receivedBy({{1, 9, x(6), x(7)}}), ClauseList());
  EXPECT_EQ(receivedBy(std::nullopt), ClauseList());
}

/// The searches are long enough for restarts, at which the threads take each other's clauses.
TEST(RandomExchange, ThreadsFindTheOptimumOfOne) {
  forEachSeed(60, [&](uint32_t seed) {
    Dice dice(seed);
    const TestProgram program = randomWeightedThreeSat(dice, 25);
    Query query;
    if (dice.chance(30)) query.optimization = Optimization::AllOptimal;
    const Solved alone = solve(program.aspif(), kBuiltIn, {}, query);
    for (const std::string_view threads : {"race", "split"}) {
      const Solved together = solve(program.aspif(), threads, {}, query);
      EXPECT_EQ(together.last.costs, alone.last.costs) << threads << program.aspif();
      EXPECT_EQ(together.outcome.optimalModels, alone.outcome.optimalModels) << threads << program.aspif();
    }
  });
}

}  // namespace
}  // namespace lp2x::test
