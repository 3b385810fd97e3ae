#pragma once

#include <map>

#include "libtranslate/base/tuning.h"

namespace lp2x::test {

/// The usual values, but the search is verified. All C++ tests run with these unless they set others.
core::Tuning verifyingTuning();

/// For most seeds, many values are so low that tiny inputs reach the code for large ones. The search is verified.
core::Tuning randomTuning(uint32_t seed);

/// The values that are not the usual ones, as options of the command.
std::string describeRandomTuning(uint32_t seed);

/// The same, as Settings take them.
std::map<std::string, double> randomTuningValues(uint32_t seed);

}  // namespace lp2x::test
