// The list that `lp2x solvers` prints.
#pragma once

#include "lp2x/system.h"

namespace lp2x::core {

/// Returns all tools that lp2x can run by name, each in the form that it would use.
std::vector<Tool> takeInventory(const std::string& python);

}  // namespace lp2x::core
