// An Audience takes the results of one search, and tells it what other searches have found. It speaks in terms of the
// input, which all searches share, so a search need not know whether it runs alone or in a race.
#pragma once

#include <functional>

#include "libtranslate/base/answer.h"
#include "libtranslate/base/report.h"

namespace lp2x::core {

class Audience {
 public:
  virtual ~Audience() = default;

  /// Takes an answer on the way to the optimum. Returns false if it does not count, because another search has shown a
  /// better one.
  virtual bool improve(const Answer& answer) = 0;
  /// Is asked after each `improve`, and ends the search by returning false.
  virtual bool wantsBetter() const { return true; }
  /// Takes any other answer, or the consequences so far. Returning false ends the search.
  virtual bool list(const Answer& answer) = 0;
  /// Hears of a proven bound, and returns the best one that any search has.
  virtual Weight exchangeBounds(uint32_t rank, Weight bound) = 0;

  /// Hears of each answer set that has passed the check, as a model of the input.
  virtual void share(const Model& /*original*/, const Answer& /*answer*/) {}
  /// Returns a new answer of another search whose first costs are below these. Without costs, any new answer will do.
  virtual std::optional<Model> answerBelow(Span<Weight> /*costs*/) { return std::nullopt; }
};

/// The audience of a search that runs alone.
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
