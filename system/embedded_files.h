#pragma once

#include <vector>

#include "libtranslate/base/named.h"
#include "system/files.h"

namespace lp2x::core {

/// The files of modules/ by name. The build compiles them in, so that the command needs nothing beside it.
std::vector<Named<std::string_view>> moduleSources();

/// The same for the Control that a script gets, from grounding/lp2x_control/.
std::vector<Named<std::string_view>> controlSources();

inline void installSources(const std::vector<Named<std::string_view>>& files, ScratchDirectory& scratch) {
  for (const Named<std::string_view>& file : files) {
    writeFile(scratch.reserve(std::string(file.name)), [&](Output& out) { out << file.value; });
  }
}

}  // namespace lp2x::core
