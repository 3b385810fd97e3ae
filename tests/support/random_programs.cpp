#include "tests/support/random_programs.h"

#include <cstdlib>
#include <gtest/gtest.h>
#include <numeric>

#include "tests/support/random_tuning.h"

namespace lp2x::test {
namespace {

Lits randomLits(Dice& dice, int atoms, int count, int percentNegative) {
  Lits lits;
  while (static_cast<int>(lits.size()) < count) lits.push_back(dice.lit(atoms, percentNegative));
  return lits;
}

TestRule randomRule(Dice& dice, int atoms) {
  TestRule rule;
  rule.choice = dice.chance(30);
  const int headSize = dice.among<int>({0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, dice.chance(20) ? 9 : 1});
  rule.head = randomLits(dice, atoms, headSize, 0);
  rule.weighted = dice.chance(25);
  rule.body = randomLits(dice, atoms, rule.weighted ? dice.between(0, 7) : dice.between(headSize == 0 ? 2 : 0, 3), 30);
  if (!rule.weighted) return rule;
  const int heaviest = dice.among<int>({1, 1, 3, 9, 1000, 300'000'000});
  for (size_t i = 0; i < rule.body.size(); ++i) rule.weights.push_back(heaviest == 1 ? 1 : dice.between(0, heaviest));
  rule.bound = dice.between(-1, std::accumulate(rule.weights.begin(), rule.weights.end(), 1));
  return rule;
}

/// Reachability over chosen arcs with exclusive choices, the shape that the reductions look for.
void addGraphRules(Dice& dice, TestProgram& program) {
  const int nodes = std::min(3, program.atoms / 2);
  for (int node = 1; node <= nodes; ++node) {
    TestRule atMostOne{false, {}, {}, true, {}, 2};
    for (int count = dice.between(1, 3); count > 0; --count) {
      const int arc = dice.between(nodes + 1, program.atoms);
      program.rules.push_back({true, {arc}, {}, false, {}, 0});
      program.rules.push_back({false, {node}, {arc}, false, {}, 0});
      if (dice.chance(70)) program.rules.back().body.push_back(dice.between(1, nodes));
      atMostOne.body.push_back(arc);
      atMostOne.weights.push_back(1);
    }
    if (dice.chance(60)) program.rules.push_back(atMostOne);
    if (dice.chance(60)) program.assumptions.push_back(node);
  }
}

void addDirectives(Dice& dice, TestProgram& program) {
  const int atoms = program.atoms;
  for (int count = dice.chance(35) ? dice.between(1, 7) : 0; count > 0; --count) {
    const int from = dice.between(0, 3);
    const int to = dice.chance(5) ? from : (from + dice.between(1, 3)) % 4;
    program.edges.push_back({from, to, randomLits(dice, atoms, dice.among<int>({0, 1, 1, 1, 2}), 30)});
  }
  const int heaviest = dice.among<int>({2, 9, 500});
  for (int count = dice.chance(50) ? dice.between(1, 8) : 0; count > 0; --count) {
    program.costs.push_back(
        {dice.among<int>({0, 0, 0, 1, -2}), dice.lit(atoms, 30), dice.between(-heaviest / 2, heaviest)});
  }
  for (int count = dice.chance(30) ? dice.between(1, 4) : 0; count > 0; --count) {
    // Whether an atom with rules stays external depends on their order, so only a false one has a plain definition.
    const int atom = dice.between(1, atoms);
    const bool hasRule = std::any_of(program.rules.begin(), program.rules.end(), [&](const TestRule& rule) {
      return std::find(rule.head.begin(), rule.head.end(), atom) != rule.head.end();
    });
    program.externals.emplace_back(atom, dice.between(hasRule ? 2 : 0, 3));
  }
  if (dice.chance(10)) program.assumptions.push_back(dice.lit(atoms, 50));

  const int percentShown = dice.among<int>({100, 100, 60, 20});
  for (int atom = 1; atom <= atoms; ++atom) {
    if (dice.chance(percentShown)) program.shows.emplace_back("a" + std::to_string(atom), Lits{atom});
  }
  for (int count = dice.between(0, 2); count > 0; --count) {
    program.shows.emplace_back(dice.among<std::string>({"a1", "ws(1)", "t(\"|\\\\;%\")"}),
                               randomLits(dice, atoms, dice.between(0, 2), 40));
  }
}

int setting(const char* name, int fallback) {
  const char* text = std::getenv(name);
  return text != nullptr ? std::stoi(text) : fallback;
}

}  // namespace

TestProgram randomProgram(Dice& dice, int mostAtoms) {
  TestProgram program;
  program.atoms = dice.between(2, mostAtoms);
  const bool graphLike = dice.chance(25);
  if (graphLike) addGraphRules(dice, program);
  for (int count = dice.between(0, 2); count > 0; --count) {
    program.rules.push_back({true, {dice.between(1, program.atoms)}, {}, false, {}, 0});
  }
  for (int count = dice.between(0, graphLike ? 2 : 2 * program.atoms + 2); count > 0; --count) {
    program.rules.push_back(randomRule(dice, program.atoms));
    if (program.hasHeadCycle()) program.rules.pop_back();
  }
  // Many rules for one atom take Tr_ACYC+ to its linear form.
  for (int count = dice.chance(5) ? 40 : 0; count > 0; --count) {
    program.rules.push_back(randomRule(dice, program.atoms));
    program.rules.back().head = {1};
    if (program.hasHeadCycle() || program.rules.back().body.size() < 2) program.rules.pop_back();
  }
  addDirectives(dice, program);
  return program;
}

TestProgram randomDisjunctiveProgram(Dice& dice, int mostAtoms) {
  TestProgram program;
  const int atoms = program.atoms = dice.between(3, mostAtoms);
  const int members = dice.between(2, atoms);
  const bool saturates = dice.chance(40);
  for (int atom = 1; atom <= atoms; ++atom) {
    if (atom > members) {
      program.rules.push_back({true, {atom}, {}, false, {}, 0});
    } else if (dice.chance(80)) {
      program.rules.push_back({dice.chance(10), {atom}, {saturates ? 1 : atom % members + 1}, false, {}, 0});
      if (dice.chance(40)) program.rules.back().body.push_back(dice.lit(atoms, 20));
    }
  }
  for (int count = dice.between(1, 3); count > 0; --count) {
    const Lits head = randomLits(dice, dice.chance(70) ? members : atoms, dice.among<int>({2, 2, 3, 12}), 0);
    program.rules.push_back({false, head, randomLits(dice, atoms, dice.among<int>({0, 0, 1, 2}), 20), false, {}, 0});
  }
  for (int count = dice.between(1, atoms); count > 0; --count) {
    program.rules.push_back(randomRule(dice, atoms));
    if (saturates && dice.chance(70)) program.rules.back().head = {1};
  }
  if (saturates && dice.chance(60)) program.assumptions.push_back(1);
  addDirectives(dice, program);
  return program;
}

TestProgram randomSaturation(Dice& dice) {
  constexpr int kSpoiler = 1;
  const int lastGuess = 1 + 2 * dice.between(1, 3);
  const int lastMember = lastGuess + dice.between(0, 2);
  TestProgram program;
  program.atoms = lastMember + dice.between(1, 3);
  const auto outerLit = [&] { return dice.between(lastMember + 1, program.atoms) * (dice.chance(35) ? -1 : 1); };
  for (int atom = lastMember + 1; atom <= program.atoms; ++atom)
    program.rules.push_back({true, {atom}, {}, false, {}, 0});
  for (int atom = 2; atom < lastGuess; atom += 2) {
    const Lits condition = dice.chance(40) ? Lits{outerLit()} : Lits{};
    program.rules.push_back({false, {atom, atom + 1}, condition, false, {}, 0});
    if (dice.chance(15)) program.rules.back().head.push_back(dice.between(1, lastMember));
    for (const int guess : {atom, atom + 1}) {
      if (dice.chance(8)) continue;
      program.rules.push_back({false, {guess}, dice.chance(15) ? Lits{outerLit()} : condition, false, {}, 0});
      program.rules.back().body.push_back(kSpoiler);
    }
  }
  for (int count = dice.between(3, 10); count > 0; --count) {
    const int head = lastMember > lastGuess && dice.chance(40) ? dice.between(lastGuess + 1, lastMember) : kSpoiler;
    TestRule& rule = program.rules.emplace_back(TestRule{dice.chance(5), {head}, {}, dice.chance(25), {}, 0});
    for (int size = dice.between(1, rule.weighted ? 6 : 3); size > 0; --size) {
      rule.body.push_back(dice.chance(35) ? outerLit() : dice.between(2, lastMember) * (dice.chance(5) ? -1 : 1));
      if (rule.weighted) rule.weights.push_back(dice.between(1, 4));
    }
    if (rule.weighted) rule.bound = dice.between(1, std::accumulate(rule.weights.begin(), rule.weights.end(), 0));
  }
  if (dice.chance(60)) program.assumptions.push_back(kSpoiler);
  addDirectives(dice, program);
  return program;
}

TestProgram anyRandomProgram(Dice& dice, int mostAtoms) {
  return (dice.chance(35) ? randomDisjunctiveProgram : randomProgram)(dice, mostAtoms);
}

TestProgram shrink(TestProgram program, const std::function<bool(const TestProgram&)>& fails) {
  bool shrunk = true;
  const auto attempt = [&](const std::function<void(TestProgram&)>& change) {
    TestProgram smaller = program;
    change(smaller);
    if (!fails(smaller)) return;
    program = smaller;
    shrunk = true;
  };
  const auto removeEach = [&](auto member) {
    for (size_t i = (program.*member).size(); i-- > 0;) {
      attempt([&](TestProgram& p) { (p.*member).erase((p.*member).begin() + i); });
    }
  };
  while (std::exchange(shrunk, false)) {
    removeEach(&TestProgram::rules);
    removeEach(&TestProgram::edges);
    removeEach(&TestProgram::costs);
    removeEach(&TestProgram::externals);
    removeEach(&TestProgram::assumptions);
    removeEach(&TestProgram::shows);
    for (size_t r = 0; r < program.rules.size(); ++r) {
      for (auto i = static_cast<ptrdiff_t>(program.rules[r].body.size()); i-- > 0;) {
        attempt([&](TestProgram& p) {
          TestRule& rule = p.rules[r];
          rule.body.erase(rule.body.begin() + i);
          if (rule.weighted) rule.weights.erase(rule.weights.begin() + i);
        });
      }
    }
  }
  return program;
}

void forEachSeed(int quickCount, const std::function<void(uint32_t)>& test) {
  auto first = static_cast<uint32_t>(setting("LP2X_RANDOM_SEED", 0));
  for (const char c : std::string(testing::UnitTest::GetInstance()->current_test_info()->name())) {
    first = first * 31 + c;
  }
  const int count = quickCount * setting("LP2X_RANDOM_SCALE", 1);
  for (int i = 0; i < count && !testing::Test::HasFailure(); ++i) {
    SCOPED_TRACE("case " + std::to_string(i));
    SCOPED_TRACE(describeRandomTuning(first + i));
    const core::TuningScope scope(randomTuning(first + i));
    test(first + i);
  }
}

void expectAgreement(const TestProgram& program, const std::function<std::string(const TestProgram&)>& mismatch) {
  const auto guarded = [&](const TestProgram& candidate) -> std::string {
    try {
      return mismatch(candidate);
    } catch (const std::exception& error) {
      return error.what();
    }
  };
  const std::string first = guarded(program);
  if (first.empty()) return;
  const TestProgram small = shrink(program, [&](const TestProgram& candidate) { return !guarded(candidate).empty(); });
  ADD_FAILURE() << first << "\nshrunk to:\n" << small.aspif() << guarded(small);
}

TestProgram randomWeightedThreeSat(Dice& dice, int leastDensity) {
  TestProgram program;
  program.atoms = dice.between(30, 45);
  for (int atom = 1; atom <= program.atoms; ++atom) {
    program.rules.push_back({true, {atom}, {}, false, {}, 0});
    program.costs.push_back({dice.between(0, 1), atom, dice.between(1, 20)});
  }
  for (int count = program.atoms * dice.between(leastDensity, 42) / 10; count > 0; --count) {
    const Lits body{dice.lit(program.atoms, 60), dice.lit(program.atoms, 60), dice.lit(program.atoms, 60)};
    program.rules.push_back({false, {}, body, false, {}, 0});
  }
  return program;
}

}  // namespace lp2x::test
