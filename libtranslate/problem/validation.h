// The invariants of Program and Formula that take linear time to test. Each function fails if one is broken, and the
// tests call them after every stage.
#pragma once

#include "libtranslate/problem/problem.h"

namespace lp2x::core {

void validate(const Program& program);
/// Also tests what `normalize` promises, which all later passes rely on and keep.
void validateNormalized(const Program& program);
void validate(const Formula& formula);

}  // namespace lp2x::core
