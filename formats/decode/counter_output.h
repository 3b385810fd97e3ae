// Reads the output of a model counter, in the format of the model counting competition.
#pragma once

#include "formats/io/scanner.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// The count is Unknown if the counter says so, and one that is missing or rounded is an error. It is exact only if the
/// counter says so. With `projected`, it is an error unless the counter says that it has projected.
ModelCount readCounterOutput(Scanner& in, bool projected);

}  // namespace lp2x::core
