#pragma once

#include <functional>
#include <random>

#include "tests/support/reference.h"

namespace lp2x::test {

class Dice {
 public:
  explicit Dice(uint32_t seed) : engine_(seed) {}

  int between(int least, int most) {
    return least + static_cast<int>(engine_() % static_cast<uint32_t>(most - least + 1));
  }
  bool chance(int percent) { return between(1, 100) <= percent; }
  int lit(int atoms, int percentNegative) { return chance(percentNegative) ? -between(1, atoms) : between(1, atoms); }

  template <class T>
  T among(const std::vector<T>& choices) {
    return choices[between(0, static_cast<int>(choices.size()) - 1)];
  }

 private:
  std::mt19937 engine_;
};

/// A program without head cycles.
TestProgram randomProgram(Dice& dice, int mostAtoms);

/// A program with disjunctions on loops, among choices and weight bodies, and often with saturation.
TestProgram randomDisjunctiveProgram(Dice& dice, int mostAtoms);

/// Guesses that a spoiler saturates, some only under a condition or not at all, and a check over them with helper
/// atoms, sums and negation.
TestProgram randomSaturation(Dice& dice);

/// One of the first two.
TestProgram anyRandomProgram(Dice& dice, int mostAtoms);
/// Is too large for brute force, and has two priorities. The density is in tenths of a constraint for each atom.
TestProgram randomWeightedThreeSat(Dice& dice, int leastDensity);

/// Removes statements and literals for as long as `fails` still holds.
TestProgram shrink(TestProgram program, const std::function<bool(const TestProgram&)>& fails);

/// Runs `test(seed)` for `quickCount` seeds, times LP2X_RANDOM_SCALE, starting from LP2X_RANDOM_SEED. Tests of
/// different names get different seeds. Stops at the first failure.
void forEachSeed(int quickCount, const std::function<void(uint32_t)>& test);

/// `mismatch` describes how lp2x differs from brute force, or returns nothing. A failure is shrunk before it is
/// reported.
void expectAgreement(const TestProgram& program, const std::function<std::string(const TestProgram&)>& mismatch);

}  // namespace lp2x::test
