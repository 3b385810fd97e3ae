#pragma once

#include <memory>
#include <string>

#include "libtranslate/engine/refuter.h"
#include "libtranslate/search/engine.h"

namespace lp2x::core {

struct SatOptions {
  std::vector<std::string> arguments;  ///< CaDiCaL's long options, such as --seed=3
  std::function<bool()> shouldStop = [] { return false; };
};

/// CaDiCaL on a formula. Each call first loads what the formula has gained, and a model comes back only after it has
/// passed the lazy checks.
class SatSolver {
 public:
  static constexpr int kNoLimit = -1;

  SatSolver(Formula& formula, Refuters checks, SatOptions options);
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver();

  Formula& formula() { return formula_; }
  Verdict solve(Span<Lit> assumptions = {}, int conflictLimit = kNoLimit);
  /// Makes every later decision on the literal's variable take the literal.
  void prefer(Lit lit);
  const Model& model() const { return model_; }
  /// After Unsatisfiable, whether this assumption is part of the reason.
  bool failed(Lit assumption) const;
  /// The work so far, in conflicts or their like. Unlike time, it is the same in every run.
  uint64_t effort() const;
  bool interrupted() const { return options_.shouldStop(); }

 private:
  class Cadical;

  void load();
  Verdict findCandidate(Span<Lit> assumptions, int conflictLimit);
  bool followsSuggestions(Span<Lit> assumptions);
  bool refute();

  Formula& formula_;
  const Refuters checks_;
  const SatOptions options_;
  std::unique_ptr<Cadical> cadical_;
  uint32_t loadedClauses_ = 0;
  uint64_t effortOfCalls_ = 0;
  Model model_;
};

}  // namespace lp2x::core
