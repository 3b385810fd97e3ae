#include "libtranslate/solve/driver/cube_clauses.h"

#include <algorithm>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

void RecentClauses::add(const FlatLists<Lit>& clauses, uint32_t workerCount) {
  std::vector<Span<Lit>> byLength;
  for (const Span<Lit> clause : clauses) byLength.push_back(clause);
  std::stable_sort(byLength.begin(), byLength.end(), [](Span<Lit> a, Span<Lit> b) { return a.size() < b.size(); });
  FlatLists<Lit> batch;
  for (const Span<Lit> clause : byLength) {
    if (batch.items().size() + clause.size() > tuning().cubeClauseLits / 2 / workerCount) break;
    batch.add(clause);
  }
  if (batch.items().empty()) return;
  litCount_ += batch.items().size();
  batches_.push_back(std::move(batch));
  for (; litCount_ > tuning().cubeClauseLits; batches_.pop_front()) litCount_ -= batches_.front().items().size();
}

FlatLists<Lit> RecentClauses::all() const {
  FlatLists<Lit> clauses;
  for (const FlatLists<Lit>& batch : batches_) {
    for (const Span<Lit> clause : batch) clauses.add(clause);
  }
  return clauses;
}

FlatLists<Lit> KnownClauses::sift(const FlatLists<Lit>& clauses) {
  // A clause that no task has brought for so long has left the recent ones, and need not be remembered.
  if (known_.itemCount() > 2 * tuning().cubeClauseLits) older_ = std::exchange(known_, {});
  FlatLists<Lit> fresh;
  std::vector<Lit> lits;
  for (const Span<Lit> clause : clauses) {
    lits.assign(clause.begin(), clause.end());
    std::sort(lits.begin(), lits.end());
    if (known_.intern(lits).isNew && older_.find(lits) == kNone) fresh.add(lits);
  }
  return fresh;
}

}  // namespace lp2x::core
