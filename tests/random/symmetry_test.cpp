// Symmetry breaking against brute force, on programs that are made of copies of one part.
#include <gtest/gtest.h>

#include "libtranslate/base/tuning.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

/// Each copy has the same statements, some of which read the next copy or a shared atom. A flaw may spoil the symmetry.
TestProgram symmetricProgram(Dice& dice) {
  const int copies = dice.between(2, 3);
  TestProgram part;
  while (part.atoms == 0 || copies * part.atoms > 9) part = anyRandomProgram(dice, 9 / copies);
  TestProgram whole;
  whole.atoms = copies * part.atoms + 1;
  whole.rules.push_back({true, {whole.atoms}, {}, false, {}, 0});
  const auto bodySeed = static_cast<uint32_t>(dice.between(0, 1'000'000));
  for (int copy = 0; copy < copies; ++copy) {
    const auto moved = [&](int lit, int ahead = 0) {
      return lit + (lit > 0 ? 1 : -1) * ((copy + ahead) % copies) * part.atoms;
    };
    Dice same(bodySeed);
    for (int atom = 1; atom <= part.atoms; ++atom) {
      if (same.chance(50)) whole.rules.push_back({true, {moved(atom)}, {}, false, {}, 0});
    }
    for (TestRule rule : part.rules) {
      for (int& atom : rule.head) atom = moved(atom);
      for (int& lit : rule.body) lit = same.chance(10) ? whole.atoms : moved(lit, same.chance(25) ? 1 : 0);
      whole.rules.push_back(rule);
    }
    for (TestEdge edge : part.edges) {
      for (int& lit : edge.condition) lit = moved(lit);
      const int offset = bodySeed % 2 == 0 ? 4 * copy : 0;
      whole.edges.push_back({edge.from + offset, edge.to + offset, edge.condition});
    }
    for (const TestCost cost : part.costs) whole.costs.push_back({cost.priority, moved(cost.lit), cost.weight});
    for (const auto& [atom, value] : part.externals) whole.externals.emplace_back(moved(atom), value);
  }
  for (int atom = 1; atom <= whole.atoms; ++atom) whole.shows.push_back({"a" + std::to_string(atom), {atom}});
  if (dice.chance(15)) whole.assumptions.push_back(dice.lit(whole.atoms, 50));
  if (dice.chance(15)) whole.costs.push_back({dice.between(0, 1), dice.lit(whole.atoms, 50), dice.between(-2, 2)});
  if (dice.chance(10)) whole.edges.push_back({1, 0, {dice.lit(whole.atoms, 50)}});
  return whole;
}

TEST(RandomSymmetry, ATranslationKeepsAnOptimalAnswerAndGainsNone) {
  int reduced = 0;
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    Options options;
    options.breaksSymmetries = true;
    options.simplify = dice.chance(80);
    expectAgreement(symmetricProgram(dice), [&](const TestProgram& program) -> std::string {
      const Answers all = bruteForce(program);
      const Answers kept = program.hasHeadCycle() ? all : enumerateWithCosts(lowered(program.aspif(), "wcnf", options));
      reduced += kept.size() < all.size() ? 1 : 0;
      const bool keepsOptimum = kept.empty() ? all.empty() : !all.empty() && kept.begin()->costs == all.begin()->costs;
      return keepsOptimum && std::includes(all.begin(), all.end(), kept.begin(), kept.end()) ? ""
                                                                                             : difference(kept, all);
    });
  });
  EXPECT_GT(reduced, 100);
}

TEST(RandomSymmetry, TheSolverFindsAnOptimumAndStillListsEverything) {
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    Tuning eager = tuning();
    eager.visitsBeforeSymmetry = 0;
    eager.openingConflicts = 1;
    const TuningScope scope(eager);
    const std::string_view solver = dice.chance(85) ? "hasty" : "race";
    expectAgreement(symmetricProgram(dice), [&](const TestProgram& program) -> std::string {
      const Answers optimal = optimalOf(bruteForce(program));
      const Solved one = solve(program.aspif(), solver, {}, {});
      if (optimal.empty() ? !one.answers.empty() : optimal.count(one.last) == 0) return difference({one.last}, optimal);
      Query all;
      all.optimization = Optimization::AllOptimal;
      all.modelLimit = 0;
      return difference(distinct(optimalOf(solve(program.aspif(), solver, {}, all).answers)), distinct(optimal));
    });
  });
}

}  // namespace
}  // namespace lp2x::test
