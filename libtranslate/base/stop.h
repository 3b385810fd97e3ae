// A Stop tells long work whether to end early, for a time limit or an interruption. Any thread may ask it, and often.
// Once it says yes, it keeps saying so.
#pragma once

#include <functional>

namespace lp2x::core {

enum class Urgency {
  None,
  Soon,  ///< a solver gets a moment to hand over its best answer
  Now,   ///< nobody waits for a solver's result
};

struct Stop {
  std::function<Urgency()> urgency = [] { return Urgency::None; };

  bool operator()() const { return urgency() != Urgency::None; }
};

}  // namespace lp2x::core
