#pragma once

#include <memory>

#include "libtranslate/base/stop.h"
#include "libtranslate/check/verifier.h"
#include "libtranslate/solve/search/instance.h"
#include "libtranslate/solve/search/search.h"

namespace lp2x::core {

/// An engine and the instance that it works on.
struct Started {
  std::unique_ptr<Instance> instance;
  std::unique_ptr<Engine> engine;
};

/// Compiles the input for a solver, preserving at least what is asked, and starts that solver.
using Backend = std::function<Started(const Problem& input, const Options&, Preserved, Report&, const Stop&)>;

/// A problem, and what is asked about it.
struct Inquiry {
  Problem input;
  Options options;
  SearchOptions search;
};

/// Where the results of an attempt go. The defaults suit one that runs alone.
class Audience {
 public:
  virtual ~Audience() = default;

  /// These three are as in Client.
  virtual bool improve(const Answer& answer) = 0;
  virtual bool list(const Answer& answer) = 0;
  virtual Weight exchangeBounds(uint32_t rank, Weight bound) = 0;

  /// Hears of each answer set that has passed the check, as a model of the input.
  virtual void share(const Model& /*original*/, const Answer& /*answer*/) {}
  virtual std::optional<Model> answerBelow(Span<Weight> /*costs*/) { return std::nullopt; }
};

/// One solver at work on an inquiry. Each answer is checked against the input before it is passed on.
class Attempt : Client {
 public:
  /// Compiles the problem. The first three must outlive this.
  Attempt(const Inquiry& inquiry, const Backend& backend, Report& report, Stop stop);

  /// Searches once.
  Outcome run(Audience& audience);

 private:
  void start(Report& report);
  Outcome rank();

  Answer verify(const Model& model) override;
  bool improve(const Answer& answer) override { return audience_->improve(answer); }
  bool list(const Answer& answer) override { return isHeard_ = audience_->list(answer); }
  Weight exchangeBounds(uint32_t rank, Weight bound) override;
  std::optional<std::vector<Lit>> answerBelow(Span<Weight> costs) override;

  const Inquiry& inquiry_;
  const Backend& backend_;
  const Stop stop_;
  Verifier verifier_;
  Started started_;
  std::vector<Model> listed_;
  Audience* audience_ = nullptr;
  bool isHeard_ = true;
};

}  // namespace lp2x::core
