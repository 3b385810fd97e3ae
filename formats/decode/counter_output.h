#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/base/count.h"

namespace lp2x::core {

/// Reads the output of a model counter in the format of the model counting competition. Unknown if it says so; a
/// count that is missing or rounded is an error.
Count readCounterOutput(Scanner& in);

}  // namespace lp2x::core
