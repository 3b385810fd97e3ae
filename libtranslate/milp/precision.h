// These limits say how large a number a floating-point solver can be trusted with. docs/reference/precision.md has the
// measurements behind them.
#pragma once

#include "libtranslate/encode/rows.h"

namespace lp2x::core {

/// The loosest integrality tolerance that a solver has by default.
constexpr double kDefaultTolerance = 1e-5;

/// The default tolerances cannot hide a unit in a row with weights up to this.
constexpr Weight kHarmlessWeight = 10'000;
/// `solve` rounds heavier rows, so that a verdict never rests on them.
constexpr Weight kHeaviestTrustedWeight = 1'000'000;
/// In a file, a row with heavier weights than this is split into digits.
constexpr Weight kHeaviestWrittenWeight = 10'000'000;
/// Beyond this, a double cannot resolve a solver's feasibility tolerance.
constexpr Weight kLargestActivity = Weight{1} << 32U;
/// With the default tolerances, a big M above this could admit a cycle.
constexpr uint32_t kSafeBigM = 50'000;

/// Objective values up to these are told from their neighbours. GLPK prunes with a relative tolerance of 1e-7.
constexpr Weight kObjectiveResolution = 100'000'000;
constexpr Weight kGlpkObjectiveResolution = 2'000'000;

/// Returns the integrality tolerance, a power of ten, under which a weight is off by at most a tenth.
double toleranceFor(Weight heaviest);

/// Returns the size of the numbers that a solver meets when it weighs this model against others.
Weight objectiveMagnitude(Span<Cell> objective, Span<NumberTerm> numberTerms, const Model& model);

/// Returns the integer lower bound that follows from one that a solver reports at this magnitude.
Weight provenBound(double reported, Weight magnitude, Weight resolution);

}  // namespace lp2x::core
