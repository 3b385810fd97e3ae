#include "tests/support/layered_programs.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace lp2x::test {
namespace {

constexpr int kLargest = std::numeric_limits<int>::max();
constexpr int kLeastLayeredAtoms = 20;

class LayeredBuilder {
 public:
  explicit LayeredBuilder(Dice& dice) : dice_(dice) {}

  TestProgram build() {
    program_.atoms = dice_.between(kLeastLayeredAtoms, 80);
    for (int atom = 1; atom <= kLayerSize; ++atom) program_.rules.push_back({true, {atom}, {}, false, {}, 0});
    for (int count = dice_.between(0, 2); count > 0; --count) addGroup();
    for (int first = kLayerSize + 1; first <= program_.atoms; first += kLayerSize) {
      const int last = std::min(first + kLayerSize - 1, program_.atoms);
      dice_.chance(35) ? addThresholds(first, last) : addDefinitions(first, last);
    }
    for (int count = dice_.between(0, 2); count > 0; --count) {
      TestRule capacity = sumOver(program_.atoms, dice_.between(3, 30));
      capacity.bound = boundFor(capacity, 70);
      program_.rules.push_back(capacity);
    }
    for (int count = dice_.between(0, 3); count > 0; --count) {
      program_.rules.push_back({false, {}, lits(program_.atoms, 3), false, {}, 0});
    }
    const int percentShown = dice_.among<int>({100, 30, 10});
    for (int atom = 1; atom <= program_.atoms; ++atom) {
      if (dice_.chance(percentShown)) program_.shows.emplace_back("a" + std::to_string(atom), Lits{atom});
    }
    setHeavyCosts(dice_, program_);
    return program_;
  }

 private:
  Lits lits(int atoms, int count) {
    Lits result(count);
    std::generate(result.begin(), result.end(), [&] { return dice_.lit(atoms, 25); });
    return result;
  }

  TestRule sumOver(int atoms, int count) {
    const int heaviest = dice_.among<int>({1, 1, 9, 30'000, 3'000'000, kLargest / count, kLargest});
    return {false, {}, lits(atoms, count), true, randomWeights(dice_, count, heaviest), 0};
  }

  /// The value of some of the terms, or one more.
  int boundFor(const TestRule& sum, int percent) {
    int64_t bound = dice_.between(0, 1);
    for (const int weight : sum.weights) bound += dice_.chance(percent) ? weight : 0;
    return static_cast<int>(std::min<int64_t>(bound, kLargest));
  }

  void addGroup() {
    Lits members(dice_.between(2, 5));
    std::iota(members.begin(), members.end(), dice_.between(1, kLayerSize + 1 - static_cast<int>(members.size())));
    if (dice_.chance(50)) {
      program_.rules.push_back({false, {}, members, true, std::vector<int>(members.size(), 1), 2});
    } else {
      for (const int second : members) {
        for (int first = members[0]; first < second; ++first) {
          program_.rules.push_back({false, {}, {first, second}, false, {}, 0});
        }
      }
    }
    for (int& member : members) member = -member;
    if (dice_.chance(50)) program_.rules.push_back({false, {}, members, false, {}, 0});
  }

  void addThresholds(int first, int last) {
    TestRule sum = sumOver(first - 1, dice_.between(2, 24));
    for (int atom = first; atom <= last; ++atom) {
      sum.head = {atom};
      sum.bound = dice_.chance(20) ? 1 : boundFor(sum, dice_.between(10, 100));
      program_.rules.push_back(sum);
    }
  }

  void addDefinitions(int first, int last) {
    for (int atom = first; atom <= last; ++atom) {
      for (int count = dice_.between(1, 3); count > 0; --count) {
        TestRule rule{false, {}, lits(first - 1, dice_.between(1, 3)), false, {}, 0};
        if (dice_.chance(15)) rule = sumOver(first - 1, dice_.between(2, 20));
        if (dice_.chance(30)) rule.body[0] = dice_.between(first, last);
        rule.bound = boundFor(rule, 50);
        rule.head = {atom};
        program_.rules.push_back(rule);
      }
    }
  }

  Dice& dice_;
  TestProgram program_;
};

}  // namespace

TestProgram layeredProgram(Dice& dice) { return LayeredBuilder(dice).build(); }

std::vector<int> randomWeights(Dice& dice, int count, int heaviest) {
  const int multiples = dice.among<int>({0, 0, 1, 4});
  std::vector<int> weights(count);
  for (int& weight : weights) {
    weight = multiples == 0 || heaviest < 100 ? dice.between(1, heaviest)
                                              : heaviest / multiples * dice.between(1, multiples) - dice.between(0, 8);
  }
  return weights;
}

void setHeavyCosts(Dice& dice, TestProgram& program) {
  program.costs.clear();
  for (int priority = dice.among<int>({1, 1, 1, 2, 3, 6}); priority > 0; --priority) {
    const int heaviest = dice.among<int>({3, 500, 3'000'000, 100'000'000, kLargest});
    const int percentNegative = dice.among<int>({0, 30, 100});
    for (const int weight : randomWeights(dice, dice.between(1, std::min(program.atoms, 25)), heaviest)) {
      program.costs.push_back({priority, dice.lit(program.atoms, 20), dice.chance(percentNegative) ? -weight : weight});
    }
  }
}

TestProgram demandingProgram(Dice& dice) {
  if (dice.chance(70)) return layeredProgram(dice);
  TestProgram program = randomProgram(dice, 9);
  setHeavyCosts(dice, program);
  return program;
}

Answers referenceAnswers(const TestProgram& program) {
  return program.atoms >= kLeastLayeredAtoms ? guessAndDerive(program) : bruteForce(program);
}

}  // namespace lp2x::test
