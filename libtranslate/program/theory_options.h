// Options such as --min-int and --minimize-variable change what a program means. They are applied to the program
// itself, so that the checker sees them too.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

void applyTheoryOptions(const InputSettings& options, Program& program);

}  // namespace lp2x::core
