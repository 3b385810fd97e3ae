#pragma once

#include "libtranslate/encode/weights/counter.h"
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

/// If the guard is assumed, the ladders add up to at most `room`, which only ever falls.
struct CostLimit {
  std::vector<Counter> ladders;
  Lit guard;
  Weight room;
  bool isNativeOnly = false;  ///< for one that the other searcher can do without
};

/// One way to search for the models of a formula that only ever grows. Each call first loads what it has gained.
class Searcher {
 public:
  virtual ~Searcher() = default;

  virtual Verdict solve(Span<Lit> assumptions, Budget budget) = 0;
  /// After Satisfiable.
  virtual void readModel(Model& model) = 0;
  /// After Unsatisfiable, some of the assumptions that cannot all hold.
  virtual std::vector<Lit> coreOf(Span<Lit> assumptions) = 0;

  /// Whether its models are sure to have no cycle.
  virtual bool forbidsCycles() const = 0;
  /// What it has spent so far.
  virtual Budget spent() const = 0;
};

}  // namespace lp2x::core
