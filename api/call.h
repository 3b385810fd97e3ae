// A Call is one call of the public library, as the stages see it. It passes their messages to the user's callbacks,
// tells them when to stop, and keeps the call's tuning values in force in this thread for as long as it exists.
#pragma once

#include <atomic>

#include "libtranslate/base/report.h"
#include "libtranslate/base/stop.h"
#include "libtranslate/base/stopwatch.h"
#include "libtranslate/base/tuning.h"
#include "lp2x/settings.h"

namespace lp2x::core {

class Call : public Report {
 public:
  Call(const Settings& settings, Callbacks callbacks);

  /// Says yes after the time limit, a callback's request to stop, or `cancel`.
  const Stop& stop() const { return stop_; }
  void cancel() { urgency_ = Urgency::Now; }
  const Stopwatch& clock() const { return clock_; }
  const Callbacks& callbacks() const { return callbacks_; }
  const std::vector<Stage>& stages() const { return stages_; }
  void noteStage(std::string_view stage, std::initializer_list<Size> sizes);

  void warn(const std::string& message) override;
  void inform(const std::string& message) override;
  void bounded(uint32_t rank, int64_t bound) override;
  /// Records the stage, and throws Stopped if the call has been told to stop.
  void finished(std::string_view stage, std::initializer_list<Size> sizes) override;

 private:
  Urgency urgencyNow();

  const TuningScope tuning_;
  const Callbacks callbacks_;
  const double timeLimit_;
  const Stopwatch clock_;
  Stopwatch stageClock_;
  std::atomic<Urgency> urgency_{Urgency::None};
  const Stop stop_{[this] { return urgencyNow(); }};
  std::vector<Stage> stages_;
};

}  // namespace lp2x::core
