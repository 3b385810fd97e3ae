#pragma once

#include "libtranslate/base/report.h"
#include "libtranslate/base/stop.h"

namespace lp2x::core {

/// Passes messages on, and ends a translation between two stages by throwing Stopped.
class StoppableReport : public Report {
 public:
  struct Stopped {};
  using Listener = std::function<void(const std::string&)>;

  StoppableReport(Stop stop, Listener onWarning, Listener onNote = {})
      : stop_(std::move(stop)), onWarning_(std::move(onWarning)), onNote_(std::move(onNote)) {}

  void warn(const std::string& message) override {
    if (onWarning_) onWarning_(message);
  }

  void inform(const std::string& message) override {
    if (onNote_) onNote_(message);
  }

  void finished(std::string_view /*stage*/, std::initializer_list<Size> /*sizes*/) override {
    if (stop_()) throw Stopped{};
  }

 private:
  const Stop stop_;
  const Listener onWarning_;
  const Listener onNote_;
};

}  // namespace lp2x::core
