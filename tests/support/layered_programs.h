// Programs too large for brute force over all atoms, and with the numbers that trouble floating-point solvers.
#pragma once

#include "tests/support/random_programs.h"

namespace lp2x::test {

/// 20 to 80 atoms, for `guessAndDerive`: groups, knapsacks, sums with many bounds, and loops.
TestProgram layeredProgram(Dice& dice);

/// Weights up to `heaviest`: unrelated, nearly equal, or near the multiples of one number.
std::vector<int> randomWeights(Dice& dice, int count, int heaviest);

/// Replaces the costs by ones with weights up to 2^31-1, on up to six priorities.
void setHeavyCosts(Dice& dice, TestProgram& program);

/// A small program with heavy costs, or a layered one.
TestProgram demandingProgram(Dice& dice);

/// `guessAndDerive` for a layered program, and `bruteForce` for a small one.
Answers referenceAnswers(const TestProgram& program);

}  // namespace lp2x::test
