#include "libtranslate/solve/cdcl/rup_checker.h"

namespace lp2x::core {

void RupChecker::makeRoomFor(Span<Lit> lits) {
  for (const Lit lit : lits) {
    const size_t size = std::max<size_t>(holds_.size(), 2 * (size_t{index(lit.atom())} + 1));
    holds_.resize(size);
    watches_.resize(size);
  }
}

/// False if the opposite holds.
bool RupChecker::assume(Lit lit) {
  if (holds_[~lit] != 0) return false;
  if (std::exchange(holds_[lit], 1) == 0) assumed_.push_back(lit);
  return true;
}

/// False at a conflict.
bool RupChecker::propagateFrom(size_t next) {
  for (; next < assumed_.size(); ++next) {
    const Lit falsified = ~assumed_[next];
    std::vector<uint32_t>& watches = watches_[falsified];
    for (size_t at = watches.size(); at-- > 0;) {
      std::vector<Lit>& clause = clauses_[watches[at]];
      if (clause[0] == falsified) std::swap(clause[0], clause[1]);
      if (holds_[clause[0]] != 0) continue;
      const auto other = std::find_if(clause.begin() + 2, clause.end(), [&](Lit lit) { return holds_[~lit] == 0; });
      if (other != clause.end()) {
        std::swap(clause[1], *other);
        watches_[clause[1]].push_back(std::exchange(watches[at], watches.back()));
        watches.pop_back();
      } else if (!assume(clause[0])) {
        return false;
      }
    }
  }
  return true;
}

void RupChecker::add(Span<Lit> lits) {
  makeRoomFor(lits);
  std::vector<Lit> clause(lits.begin(), lits.end());
  sortUnique(clause);
  eraseIf(clause, [&](Lit lit) { return holds_[~lit] != 0; });
  if (isRefuted_ || !known_.insert(clause).second) return;
  if (clause.size() < 2) {
    const size_t first = assumed_.size();
    isRefuted_ = clause.empty() || !assume(clause[0]) || !propagateFrom(first);
    return;
  }
  for (const Lit lit : Span(clause).first(2)) watches_[lit].push_back(checkedCount(clauses_.size()));
  clauses_.push_back(std::move(clause));
}

bool RupChecker::implies(Span<Lit> clause) {
  makeRoomFor(clause);
  const size_t units = assumed_.size();
  const bool isRefuted = isRefuted_ ||
                         !std::all_of(clause.begin(), clause.end(), [&](Lit lit) { return assume(~lit); }) ||
                         !propagateFrom(units);
  for (; assumed_.size() > units; assumed_.pop_back()) holds_[assumed_.back()] = 0;
  return isRefuted;
}

}  // namespace lp2x::core
