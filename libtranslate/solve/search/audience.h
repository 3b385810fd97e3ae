#pragma once

#include <functional>

#include "libtranslate/base/answer.h"
#include "libtranslate/base/report.h"

namespace lp2x::core {

/// Where the results of a search go, and what it hears of other searches. It speaks of the input, which they share.
class Audience {
 public:
  virtual ~Audience() = default;

  /// An answer on the way to the optimum. False if it does not count, because another search has shown a better one.
  virtual bool improve(const Answer& answer) = 0;
  /// Asked after each of those.
  virtual bool wantsBetter() const { return true; }
  /// Any other answer, or the consequences so far. False ends the search.
  virtual bool list(const Answer& answer) = 0;
  /// Hears of a proven bound, and returns the best one that any search has.
  virtual Weight exchangeBounds(uint32_t rank, Weight bound) = 0;

  /// Hears of each answer set that has passed the check, as a model of the input.
  virtual void share(const Model& /*original*/, const Answer& /*answer*/) {}
  /// A new answer of another search whose first costs are below these. Without costs, any.
  virtual std::optional<Model> answerBelow(Span<Weight> /*costs*/) { return std::nullopt; }
};

/// That of a search which runs alone.
class SoleAudience : public Audience {
 public:
  SoleAudience(std::function<void(const Answer&)> announce, Report& report)
      : announce_(std::move(announce)), report_(report) {}

  bool improve(const Answer& answer) override { return list(answer); }

  bool list(const Answer& answer) override {
    announce_(answer);
    return true;
  }

  Weight exchangeBounds(uint32_t rank, Weight bound) override {
    report_.bounded(rank, bound);
    return bound;
  }

 private:
  const std::function<void(const Answer&)> announce_;
  Report& report_;
};

}  // namespace lp2x::core
