#pragma once

#include "libtranslate/solve/search/attempt.h"

namespace lp2x::core {

struct Member {
  std::string name;
  Backend backend;
};

inline void checkThreads(uint32_t count) {
  constexpr uint32_t kMost = 64;
  if (count < 1 || count > kMost) fail(Failure::Usage, "-t takes a number from 1 to {}", kMost);
}

/// Runs each member in a thread of its own, until one of them, or the answer of one and the bounds of others, settle
/// the inquiry. `report` and `announce` are called by one thread at a time.
Outcome race(const Inquiry& inquiry, const std::vector<Member>& members, Report& report, const Stop& stop,
             const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
