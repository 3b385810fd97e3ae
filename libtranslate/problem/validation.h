// The invariants of the two forms that take linear time to test. Each function fails if one is broken.
#pragma once

#include "libtranslate/problem/problem.h"

namespace lp2x::core {

void validate(const Program& program);
/// Also what `normalize` promises, and all later passes rely on and keep.
void validateNormalized(const Program& program);
void validate(const Formula& formula);

}  // namespace lp2x::core
