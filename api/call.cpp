#include "api/call.h"

#include "lp2x/error.h"

namespace lp2x::core {
namespace {

Tuning tuningOf(const Settings& settings) {
  Tuning values = tuning();
  for (const auto& [name, value] : settings.tuning) setTuningValue(values, name, value);
  return values;
}

}  // namespace

Call::Call(const Settings& settings, Callbacks callbacks)
    : tuning_(tuningOf(settings)), callbacks_(std::move(callbacks)), timeLimit_(settings.timeLimit) {}

Urgency Call::urgencyNow() {
  if (urgency_ != Urgency::Now && callbacks_.isCancelled && callbacks_.isCancelled()) cancel();
  if (Urgency none = Urgency::None; urgency_ == none && ((timeLimit_ > 0 && clock_.seconds() >= timeLimit_) ||
                                                         (callbacks_.shouldStop && callbacks_.shouldStop()))) {
    urgency_.compare_exchange_strong(none, Urgency::Soon);
  }
  return urgency_;
}

void Call::warn(const std::string& message) {
  if (callbacks_.onWarning) callbacks_.onWarning(message);
}

void Call::inform(const std::string& message) {
  if (callbacks_.onNote) callbacks_.onNote(message);
}

void Call::bounded(uint32_t rank, int64_t bound) {
  if (callbacks_.onBound) callbacks_.onBound(rank, bound);
}

void Call::noteStage(std::string_view stage, std::initializer_list<Size> sizes) {
  Stage& noted = stages_.emplace_back(Stage{std::string(stage), std::exchange(stageClock_, {}).seconds()});
  for (const Size size : sizes) noted.sizes.emplace_back(size.name, size.count);
  if (callbacks_.onStage) callbacks_.onStage(noted);
}

void Call::finished(std::string_view stage, std::initializer_list<Size> sizes) {
  noteStage(stage, sizes);
  if (stop_()) throw Stopped();
}

}  // namespace lp2x::core
