// --one-to-one against brute force.
#include <gtest/gtest.h>

#include "libtranslate/passes/passes.h"
#include "libtranslate/pipeline/one_to_one.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

/// Loops in which each rule needs one atom, which `randomProgram` seldom makes large.
TestProgram randomReachability(Dice& dice) {
  constexpr int kChoices = 5;
  TestProgram program;
  program.atoms = kChoices + dice.between(2, 6);
  program.rules.push_back({true, {1, 2, 3, 4, kChoices}, {}, false, {}, 0});
  const auto anyNode = [&] { return dice.between(kChoices + 1, program.atoms); };
  for (int count = dice.between(3, 18); count > 0; --count) {
    TestRule rule{dice.chance(15), {anyNode()}, {dice.lit(kChoices, 30)}, dice.chance(25), {}, 0};
    if (dice.chance(85)) rule.body.push_back(anyNode());
    if (rule.weighted) {
      rule.body.push_back(dice.chance(50) ? anyNode() : dice.lit(kChoices, 30));
      while (rule.weights.size() < rule.body.size()) rule.weights.push_back(dice.between(1, 3));
      rule.bound = dice.between(1, 3);
    }
    program.rules.push_back(rule);
  }
  if (dice.chance(50)) program.rules.push_back({false, {}, {-anyNode()}, false, {}, 0});
  for (int atom = 1; atom <= program.atoms; ++atom) program.shows.push_back({fmt::format("p{}", atom), {atom}});
  return program;
}

/// Every variable of the formula counts, whether it is a helper or not.
Answers everyModelOf(Formula formula) {
  formula.observed.dropCosts();
  formula.observed.tracked.clear();
  for (const Atom variable : formula.variables()) formula.observed.tracked.push_back(pos(variable));
  return enumerateTracked(std::move(formula));
}

TEST(RandomOneToOne, TheModelsAreTheAnswerSetsAndTheSupportTellsThemApart) {
  forEachSeed(4000, [](uint32_t seed) {
    Dice dice(seed);
    const Capabilities& target = findTarget(dice.among<std::string>({"cnf", "cnf", "opb", "graph-cnf"})).capabilities;
    const Options options = randomOneToOneOptions(dice);
    SCOPED_TRACE(describe(options));
    expectAgreement(
        dice.chance(30) ? randomReachability(dice) : randomProgram(dice, 10), [&](const TestProgram& program) {
          Validating silent;
          Formula formula = compileOneToOne(parse(program.aspif()), target, options, silent).formula;
          const Answers expected = withoutCosts(bruteForce(program));
          return difference(everyModelOf(formula), expected) + difference(enumerateTracked(formula), expected);
        });
  });
}

TEST(RandomOneToOne, RulesThatNothingNeedsDoNotCount) {
  forEachSeed(1000, [](uint32_t seed) {
    Dice dice(seed);
    expectAgreement(dice.chance(30) ? randomReachability(dice) : randomProgram(dice, 10),
                    [&](const TestProgram& program) {
                      Program sliced = parseProgram(program.aspif());
                      sliced.observed = {};
                      keepWhatCounts(sliced);
                      Validating silent;
                      const size_t counted = everyModelOf(compileOneToOne(sliced, {}, {}, silent).formula).size();
                      return counted == bruteForce(program).size() ? "" : fmt::format("{} models", counted);
                    });
  });
}

TEST(RandomOneToOne, ARealSolverCountsTheWrittenFile) {
  forEachSeed(150, [](uint32_t seed) {
    Dice dice(seed);
    const std::string format = dice.among<std::string>({"cnf", "opb", "graph-cnf"});
    const Options options = randomOneToOneOptions(dice);
    expectAgreement(randomProgram(dice, 8), [&](const TestProgram& program) {
      const size_t counted = countByClasp(translated(program.aspif(), format, options));
      return counted == bruteForce(program).size() ? "" : fmt::format("{} has {} models", format, counted);
    });
  });
}

TEST(OneToOne, LongClausesAndWideGroupsKeepTheCount) {
  Options options;
  options.oneToOne = true;
  EXPECT_EQ(countByClasp(translated(ground("1 {a(1..40)} 1. {b}. c :- a(X), X > 2, b."), "cnf", options)), 80);
  EXPECT_EQ(countByClasp(translated(ground("{a(1..30)} 1 :- b. {b}."), "cnf", options)), 32);
}

}  // namespace
}  // namespace lp2x::test
