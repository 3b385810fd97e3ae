// Random instances of the structures that the reductions and the MILP cuts look for, which are too large to come up
// among random rules. The reference is the same program without any simplification, through an encoding that the tests
// against brute force cover.
#include <gtest/gtest.h>

#include "libtranslate/pipeline/pipeline.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

std::string tour(Dice& dice) {
  const int size = dice.between(3, 6);
  std::string source = fmt::format("n(1..{}).", size);
  for (int count = dice.between(size * 2, size * 4); count > 0; --count) {
    source += fmt::format("road({},{}).", dice.between(1, size), dice.between(1, size));
  }
  source += dice.among<std::string>({"{go(X,Y) : road(X,Y)} 1 :- n(X). :- n(Y), 2 {go(X,Y)}.",
                                     "{go(X,Y) : road(X,Y)} 1 :- n(Y).",
                                     "go(X,Y) :- road(X,Y), not o(X,Y). o(X,Y) :- road(X,Y), go(X,Z), Z != Y. o(X,Y) "
                                     ":- road(X,Y), go(Z,Y), Z != X."});
  return source + fmt::format(
                      "r(Y) :- go(1,Y). r(Y) :- r(X), go(X,Y). :- n(X), X > {}, not r(X). #show go/2. "
                      "#minimize{{(X*{}+Y*{})\\11,X,Y : go(X,Y)}}.",
                      dice.between(0, 2), dice.between(1, 10), dice.between(1, 10));
}

std::string network(Dice& dice) {
  const int size = dice.between(3, 4);
  std::string source = fmt::format("n(1..{}). {} {{s(X,0..3)}} 1 :- n(X).", size, dice.between(0, 1));
  for (int count = dice.between(4, 16); count > 0; --count) {
    source +=
        fmt::format("e({0},{1}) :- s({0},{2}).", dice.between(1, size), dice.between(1, size), dice.between(0, 2));
  }
  return source + fmt::format(
                      "d(X,K) :- s(X,K). d(X,K) :- d(X,K+1), K >= 0. #edge (X,Y) : e(X,Y), X != Y. "
                      "#minimize{{(X*{}+K*K)\\7-1,X,K : d(X,K)}}. {}",
                      dice.between(1, 6), dice.chance(50) ? "#show e/2." : "");
}

TEST(RandomStructured, ReductionsAndCutsKeepAllModelsAndCosts) {
  forEachSeed(200, [](uint32_t seed) {
    Dice dice(seed);
    const std::string source = dice.chance(50) ? tour(dice) : network(dice);
    const std::string aspif = ground(source);
    Options plain;
    plain.simplify = false;
    const Answers expected = enumerateWithCosts(lowered(aspif, "wcnf", plain));
    EXPECT_EQ(difference(enumerateWithCosts(lowered(aspif, "lp", {})), expected), "") << source;
    if (expected.empty() || expected.begin()->costs.empty()) return;

    EXPECT_EQ(solve(aspif, kBuiltIn, {}, {}).last.costs, expected.begin()->costs) << source;
    Options milp;
    milp.acyclicity = dice.among<Acyclicity>({Acyclicity::Auto, Acyclicity::Flow});
    const std::string lp = translated(aspif, "lp", milp);
    EXPECT_EQ(decoded(lp, runOn({"glpsol", "--lp", "FILE", "-w", "OUT"}, lp)).last.costs, expected.begin()->costs)
        << source;
  });
}

}  // namespace
}  // namespace lp2x::test
