// RupChecker tests learnt clauses by reverse unit propagation (Goldberg and Novikov). It shares no code with the
// search, and forgets no clause.
#pragma once

#include <set>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

class RupChecker {
 public:
  void add(Span<Lit> lits);
  /// True if unit propagation refutes the negation of the clause.
  bool implies(Span<Lit> clause);

 private:
  void makeRoomFor(Span<Lit> lits);
  bool assume(Lit lit);
  bool propagateFrom(size_t next);

  std::set<std::vector<Lit>> known_;
  std::vector<std::vector<Lit>> clauses_;  ///< each clause is watched by its first two literals
  Table<Lit, std::vector<uint32_t>> watches_;
  Table<Lit, uint8_t> holds_;
  std::vector<Lit> assumed_;
  bool isRefuted_ = false;
};

}  // namespace lp2x::core
