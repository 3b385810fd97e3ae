#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Applies the options of clingcon and clingo-dl that change what a program means.
void applyTheoryOptions(const InputSettings& options, Program& program);

}  // namespace lp2x::core
