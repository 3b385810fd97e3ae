#pragma once

#include "formats/io/scanner.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// Reads the output of a model counter in the format of the model counting competition. Unknown if it says so; a
/// count that is missing or rounded is an error. It is exact only if the counter says so, and one that must be
/// `projected` is an error unless the counter says that it is.
ModelCount readCounterOutput(Scanner& in, bool projected);

}  // namespace lp2x::core
