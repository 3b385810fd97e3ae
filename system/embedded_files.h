// The Python files that lp2x runs are compiled into the library, so that the command needs nothing beside it.
#pragma once

#include <vector>

#include "libtranslate/base/named.h"
#include "system/files.h"

namespace lp2x::core {

/// Returns the files of modules/, which drive the solvers that are Python modules.
std::vector<Named<std::string_view>> moduleSources();

/// Returns the files of grounding/lp2x_control/, which make the Control that a script gets.
std::vector<Named<std::string_view>> controlSources();

inline void installSources(const std::vector<Named<std::string_view>>& files, ScratchDirectory& scratch) {
  for (const Named<std::string_view>& file : files) {
    writeFile(scratch.reserve(std::string(file.name)), [&](Output& out) { out << file.value; });
  }
}

}  // namespace lp2x::core
