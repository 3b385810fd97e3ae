// The workers of cube and conquer share short learnt clauses by way of the caller. Each result brings some, and each
// task carries the latest of them, since the caller cannot choose the worker that gets it.
//
// A cube is only assumed, and all else that a task adds is guarded by variables of the worker's own. So a learnt clause
// over the atoms of the program holds in all answer sets, and thus in every other cube.
#pragma once

#include <deque>

#include "libtranslate/base/interner.h"

namespace lp2x::core {

/// The caller's side.
class RecentClauses {
 public:
  /// Takes the shortest of a result's clauses, so that the last two results of each worker find room.
  void add(const FlatLists<Lit>& clauses, uint32_t workerCount);
  FlatLists<Lit> all() const;
  bool empty() const { return batches_.empty(); }

 private:
  std::deque<FlatLists<Lit>> batches_;
  size_t litCount_ = 0;
};

/// The worker's side. Its tasks bring many clauses again, and its own among them.
class KnownClauses {
 public:
  /// Returns those of the clauses that are new to this worker, each with sorted literals.
  FlatLists<Lit> sift(const FlatLists<Lit>& clauses);

 private:
  Interner<Lit> known_;
  Interner<Lit> older_;
};

}  // namespace lp2x::core
