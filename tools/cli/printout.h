#pragma once

#include <functional>
#include <mutex>

#include "formats/write/answers.h"
#include "libtranslate/base/stopwatch.h"
#include "tools/system/signals.h"

namespace lp2x::core {

Ending endingSoFar();

/// The answers of `solve` on standard output, which is whole however the run ends. Any thread may finish it.
class Printout {
 public:
  Printout(AnswerLayout layout, const Stopwatch& clock);

  void startSolving();
  void write(const Answer& answer);
  /// Only the first call prints. Without an outcome, it tells of the answers so far. Returns the exit status.
  int finish(const std::optional<Outcome>& outcome, Ending ending);

 private:
  std::mutex mutex_;
  Output out_;
  AnswerWriter writer_;
  const Stopwatch& clock_;
  std::optional<double> start_;
  std::optional<double> firstModel_;
  double lastModel_ = 0;
  std::optional<int> status_;
};

}  // namespace lp2x::core
