#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// The options of clingcon and clingo-dl that change what a program means.
struct TheoryOptions {
  std::optional<Weight> minInt;
  std::optional<Weight> maxInt;
  std::string minimizedVariable;  ///< NAME or NAME,BOUND
};

void applyTheoryOptions(const TheoryOptions& options, Program& program);

}  // namespace lp2x::core
