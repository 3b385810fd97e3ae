#pragma once

#include "libtranslate/base/fail.h"

/// States an invariant that takes constant time to test. It is tested in every build, since a broken one could end in
/// a wrong answer. The costly ones are in problem/validation.cpp.
#define LP2X_ASSERT(condition) \
  ((condition) ? static_cast<void>(0) : ::lp2x::core::failInvariant(#condition, __FILE__, __LINE__))

namespace lp2x::core {

[[noreturn]] void failInvariant(const char* condition, const char* file, int line);

}  // namespace lp2x::core
