// The options of `count`. The Python package goes through them too.
#pragma once

#include "tools/cli/arguments.h"
#include "tools/solvers/counters.h"

namespace lp2x::core {

class CountOptions {
 public:
  /// Declares them.
  explicit CountOptions(Arguments& arguments);
  CountOptions(const CountOptions&) = delete;
  CountOptions& operator=(const CountOptions&) = delete;
  ~CountOptions() = default;

  /// After parsing. Refuses what does not fit together, and a counter that is missing.
  void settle(const Arguments& arguments);

  CountRequest request;
  double timeLimit = 0;

 private:
  bool approximates_ = false;
  std::optional<double> epsilon_;
  std::optional<double> delta_;
};

}  // namespace lp2x::core
