#pragma once

#include <vector>

#include "libtranslate/base/named.h"
#include "tools/system/files.h"

namespace lp2x::core {

/// The files of modules/ by name. The build compiles them in, so that the command needs nothing beside it.
std::vector<Named<std::string_view>> moduleSources();

inline void installModuleSources(ScratchDirectory& scratch) {
  for (const Named<std::string_view>& file : moduleSources()) {
    writeFile(scratch.reserve(std::string(file.name)), [&](Output& out) { out << file.value; });
  }
}

}  // namespace lp2x::core
