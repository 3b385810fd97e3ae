#pragma once

#include <string>

namespace lp2x::core {

/// Fails if this is an option of clingo or clasp, such as "--heuristic=Vsids", that lp2x does not have.
void refuseClaspOption(const std::string& option);

}  // namespace lp2x::core
