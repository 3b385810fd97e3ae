#include "libtranslate/check/dpll.h"

#include <cstdlib>

namespace lp2x::core {
namespace {

class Dpll {
 public:
  Dpll(Span<int> clauses, int variableCount, int64_t effort)
      : clauses_(clauses), values_(variableCount + 1), effort_(effort) {}

  /// Leaves the literals that it has propagated on the trail.
  bool refutes() {
    int branch = 0;
    for (size_t before = SIZE_MAX; before != trail_.size();) {
      before = trail_.size();
      if ((effort_ -= static_cast<int64_t>(clauses_.size())) < 0) return false;
      if (!propagateOnce(branch)) return true;
    }
    return branch != 0 && refutesWith(branch) && refutesWith(-branch);
  }

 private:
  void assign(int lit) { values_[trail_.emplace_back(std::abs(lit))] = lit; }

  /// Returns false at a conflict. `branch` becomes an open literal of a clause that is not satisfied, or 0.
  bool propagateOnce(int& branch) {
    branch = 0;
    for (const int* lit = clauses_.begin(); lit != clauses_.end(); ++lit) {
      bool isSatisfied = false;
      int openCount = 0;
      int open = 0;
      for (; *lit != 0; ++lit) {
        const int value = values_[std::abs(*lit)];
        isSatisfied = isSatisfied || value == *lit;
        openCount += value == 0 ? 1 : 0;
        open = value == 0 ? *lit : open;
      }
      if (isSatisfied) continue;
      if (openCount == 0) return false;
      openCount == 1 ? assign(open) : void(branch = open);
    }
    return true;
  }

  bool refutesWith(int lit) {
    const size_t before = trail_.size();
    assign(lit);
    const bool isRefuted = refutes();
    for (; trail_.size() > before; trail_.pop_back()) values_[trail_.back()] = 0;
    return isRefuted;
  }

  const Span<int> clauses_;
  std::vector<int> values_;  ///< for each variable, its true literal or 0
  std::vector<int> trail_;
  int64_t effort_;
};

}  // namespace

bool isRefutedByDpll(Span<int> clauses, int variableCount, int64_t effort) {
  return Dpll(clauses, variableCount, effort).refutes();
}

}  // namespace lp2x::core
