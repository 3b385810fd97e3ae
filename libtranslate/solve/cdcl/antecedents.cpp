#include "libtranslate/solve/cdcl/antecedents.h"

namespace lp2x::core {

void Antecedents::open(Reason reason, Lit forced) {
  LP2X_ASSERT(reason);
  const auto first = static_cast<uint32_t>(lits_.size());
  visits_.push_back({reason, first, first});
  lits_.push_back(forced);
  if (reason.kind == Reason::Binary) {
    lits_.emplace_back(reason.index);
  } else if (reason.kind >= Reason::FirstTernary) {
    lits_.insert(lits_.end(), {Lit(reason.kind - Reason::FirstTernary), Lit(reason.index)});
  } else if (reason.isOfPropagator()) {
    propagators_.ownerOf(reason).explain(reason.index, lits_);
  } else {
    for (const Lit lit : reason.kind == Reason::Clause ? clauses_[reason.index] : clauses_.packed(reason.index)) {
      if (lit != forced) lits_.push_back(lit);
    }
  }
}

void Antecedents::close() {
  const Visit visit = visits_.back();
  const Span<Lit> clause = Span(lits_).after(visit.first);
  visit.reason.isOfPropagator() ? propagators_.ownerOf(visit.reason).justify(visit.reason.index, clause, tracer_)
                                : tracer_.usesClause(clause);
  lits_.resize(visit.first);
  visits_.pop_back();
}

void Antecedents::tell(Span<Lit> clause, Reason last, Lit forced) {
  stamps_.resize(trail_.atomCount());
  ++stamp_;
  for (const Lit lit : clause) stamps_[lit.atom()] = stamp_;
  for (open(last, forced); !visits_.empty();) {
    if (visits_.back().next == lits_.size()) {
      close();
      continue;
    }
    const Lit cause = lits_[visits_.back().next++];
    if (std::exchange(stamps_[cause.atom()], stamp_) == stamp_) continue;
    trail_.levelOf(cause) == 0 ? tracer_.usesClause({~cause}) : open(trail_.reasonOf(cause), ~cause);
  }
}

/// A literal that a learnt clause has forced is a unit of its own, since that clause will be forgotten.
void Antecedents::tellOfRoot(const std::optional<Conflict>& conflict) {
  const auto justify = [&](Reason reason, Lit forced) {
    if (!reason.isOfPropagator()) return;
    open(reason, forced);
    close();
  };
  for (; toldOfRoot_ < trail_.size(); ++toldOfRoot_) {
    const Lit lit = trail_[toldOfRoot_];
    justify(trail_.reasonOf(lit), lit);
    tracer_.fixed(lit);
    if (trail_.reasonOf(lit).kind == Reason::Clause) tracer_.learnt({lit});
  }
  if (conflict) justify(conflict->reason, conflict->falsified);
}

}  // namespace lp2x::core
