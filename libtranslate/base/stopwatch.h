// Measures wall-clock time for statistics, time limits and the splitting of cubes. No other decision depends on the
// clock, so that runs in one thread repeat.
#pragma once

#include <chrono>

namespace lp2x::core {

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace lp2x::core
