#pragma once

#include "libtranslate/engine/enumeration.h"
#include "libtranslate/engine/lazy_checks.h"
#include "libtranslate/engine/relaxations.h"
#include "libtranslate/search/solving.h"

namespace lp2x::core {

class EmbeddedEngine : public Engine {
 public:
  EmbeddedEngine(LazyInstance& lazy, const Problem& input, const SatOptions& options, bool simplifies);
  /// For a formula that was lowered for any target.
  EmbeddedEngine(Formula& formula, const SatOptions& options);

  Verdict solve(Model& model, Span<Lit> assumptions) override;
  Verdict solveAnother(Formula& formula, const std::function<Span<Lit>()>& different, Model& model) override;
  bool minimize(Incumbent& incumbent) override;

 private:
  Verdict solveInTurns(Span<Lit> assumptions, const std::function<bool()>& isSettled);

  Relaxations relaxations_;
  SatSolver solver_;
  const uint32_t seed_;
  std::vector<Lit> choices_;
  std::optional<Enumeration> enumeration_;
};

/// So many built-in solvers, each set up differently. They stop when their Backend is told to.
std::vector<Member> embeddedMembers(const SatOptions& options, uint32_t count);

/// Whether a short search, the same in every run, proves that these are the optimal costs of the formula.
bool isQuicklyProvenOptimal(const Formula& formula, const std::vector<Weight>& costs);

}  // namespace lp2x::core
