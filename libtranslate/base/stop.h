#pragma once

#include <functional>

namespace lp2x::core {

enum class Urgency {
  None,
  Soon,  ///< a solver gets a moment to hand over its best answer
  Now,   ///< nobody waits for its result
};

/// Tells a run whether to stop. Any thread may ask, and often. Once it says yes, it keeps saying so.
struct Stop {
  std::function<Urgency()> urgency = [] { return Urgency::None; };

  bool operator()() const { return urgency() != Urgency::None; }
};

}  // namespace lp2x::core
