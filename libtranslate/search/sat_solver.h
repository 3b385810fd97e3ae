#pragma once

#include <memory>
#include <string>

#include "libtranslate/search/engine.h"
#include "libtranslate/search/instance.h"

namespace lp2x::core {

struct SatOptions {
  std::vector<std::string> arguments;  ///< CaDiCaL's long options, such as --seed=3
  std::function<bool()> shouldStop = [] { return false; };
};

/// CaDiCaL on an instance. Each call first loads what the formula has gained, and a model comes back only after it has
/// passed the instance's lazy checks.
class SatSolver {
 public:
  static constexpr int kNoLimit = -1;

  SatSolver(Instance& instance, const SatOptions& options);
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver();

  Formula& formula() { return instance_.formula; }
  Verdict solve(Span<Lit> assumptions = {}, int conflictLimit = kNoLimit);
  const Model& model() const { return model_; }
  /// After Unsatisfiable, whether this assumption is part of the reason.
  bool failed(Lit assumption) const;
  /// The work so far, in conflicts or their like. Unlike time, it is the same in every run.
  uint64_t effort() const;
  bool interrupted() const { return options_.shouldStop(); }

 private:
  class Cadical;

  void load();
  bool refuteModel();

  Instance& instance_;
  const SatOptions& options_;
  std::unique_ptr<Cadical> cadical_;
  uint32_t loadedClauses_ = 0;
  uint64_t effortOfCalls_ = 0;
  Model model_;
};

/// What the embedded solver can say.
constexpr Capabilities kEmbeddedSolver{Capabilities::Arcs::Lazy, {std::numeric_limits<Weight>::max()}};

}  // namespace lp2x::core
