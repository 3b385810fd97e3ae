#pragma once

#include <vector>

#include "libtranslate/base/named.h"

namespace lp2x::core {

/// The files of modules/ by name. The build compiles them in, so that the command needs nothing beside it.
std::vector<Named<std::string_view>> moduleSources();

}  // namespace lp2x::core
