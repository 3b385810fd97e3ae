// An encoding that the user has chosen by name may be far too large for a program. This check says so at once, before
// the memory is full.
#pragma once

#include <cstdint>
#include <string_view>

#include "libtranslate/base/fail.h"

namespace lp2x::core {

/// Refuses the encoding that the user chose with `option` if its estimated number of clauses passes the limit.
inline void checkSizeLimit(std::string_view option, std::string_view encoding, double estimate, uint64_t limit) {
  if (estimate <= static_cast<double>(limit)) return;
  fail(Failure::Input,
       "{0} {1} would take about {2:.0f} clauses or more, above the limit of {3}; use {0} auto or raise --size-limit",
       option, encoding, estimate, limit);
}

}  // namespace lp2x::core
