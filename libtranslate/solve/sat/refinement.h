// Refinement is the loop of counterexample-guided abstraction refinement. It asks a searcher for models, and lets the
// lazy checks refute them, until one passes.
#pragma once

#include "libtranslate/solve/sat/native_searcher.h"
#include "libtranslate/solve/sat/options.h"
#include "libtranslate/solve/sat/phase_voting.h"
#include "libtranslate/solve/sat/refuter.h"

namespace lp2x::core {

class Refinement {
 public:
  Refinement(GrowingFormula formula, LazyChecks checks, NativeSearcher& native, const SatOptions& options)
      : formula_(formula), checks_(std::move(checks)), native_(native), options_(options) {}

  /// Adds the checks of a further step of the program.
  void add(LazyChecks checks);

  /// Searches for a model that passes. Each refuted model counts as a conflict against the budget.
  Verdict solve(Searcher& searcher, Span<Lit> assumptions, Budget budget);
  const Model& model() const { return model_; }

  /// Switches the native searcher between propagating the arcs and checking them lazily, which it does for at most this
  /// many visits. Propagating is the quicker way as a rule. But there may be too many ways to order the nodes, which
  /// one loop formula refutes all at once.
  void changeWayWithArcs(uint64_t visits);

  /// Returns all work except that of the native searcher.
  uint64_t visits() const { return visits_; }
  uint64_t loopFormulas() const { return loopFormulas_; }
  /// Returns the number of models that checks other than those of the arcs have tested.
  uint64_t testedModels() const { return testedModels_; }

 private:
  /// A period in which the native searcher leaves the arcs to the checks. It ends with either limit.
  struct Laziness {
    uint64_t lastVisit;
    uint64_t refutationsLeft;
  };

  bool followsSuggestions(Searcher& searcher, Span<Lit> assumptions);
  bool refute(Searcher& searcher);
  bool refuteBy(const Refuters& checks);
  void steerNative(uint64_t refutations);

  const GrowingFormula formula_;
  LazyChecks checks_;
  NativeSearcher& native_;
  const SatOptions& options_;
  PhaseVoting voting_;
  std::optional<Laziness> laziness_;
  Model model_;
  uint64_t visits_ = 0;
  uint64_t loopFormulas_ = 0;
  uint64_t testedModels_ = 0;
};

}  // namespace lp2x::core
