// A Searcher is one way to search for the models of a formula that only ever grows. The native searcher and CaDiCaL
// both implement it. Each call first loads what the formula has gained.
#pragma once

#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

/// If the guard is assumed, the ladders add up to at most `upperBound`, which only ever falls.
struct CostLimit {
  std::vector<Counter> ladders;
  Lit guard;
  Weight upperBound;
  bool isNativeOnly = false;  ///< the limit is redundant, and CaDiCaL does without it
};

/// The loops that have no arcs in the formula, step by step. All threads read the same ones.
using LoopsOfSteps = std::vector<std::shared_ptr<const Loops>>;

class Searcher {
 public:
  virtual ~Searcher() = default;

  virtual Verdict solve(Span<Lit> assumptions, Budget budget) = 0;
  /// Copies the model after `solve` has returned Satisfiable.
  virtual void readModel(Model& model) = 0;
  /// After Unsatisfiable, this returns some of the assumptions that cannot all hold.
  virtual std::vector<Lit> coreOf(Span<Lit> assumptions) = 0;

  /// True if the searcher's models are sure to have no cycle.
  virtual bool forbidsCycles() const = 0;
  /// Returns the work that the searcher has done so far.
  virtual Budget spent() const = 0;
  /// Makes the searcher exchange clauses with this peer, or with none.
  virtual void setPeer(ClausePeer* peer) = 0;
};

}  // namespace lp2x::core
