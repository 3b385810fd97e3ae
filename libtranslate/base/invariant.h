// LP2X_ASSERT states an invariant that takes constant time to test. It is tested in every build, since a broken
// invariant could end in a wrong answer. The costly tests are in problem/validation.cpp.
#pragma once

#include "libtranslate/base/fail.h"

#define LP2X_ASSERT(condition) \
  ((condition) ? static_cast<void>(0) : ::lp2x::core::failInvariant(#condition, __FILE__, __LINE__))

namespace lp2x::core {

[[noreturn]] void failInvariant(const char* condition, const char* file, int line);

}  // namespace lp2x::core
