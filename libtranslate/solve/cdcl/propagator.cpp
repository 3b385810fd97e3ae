#include "libtranslate/solve/cdcl/propagator.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {

Propagator::Propagator(Propagators& all, Timing timing)
    : all_(all), trail_(all.trail_), visits_(all.visits_), slot_(checkedCount(all.members_.size())) {
  LP2X_ASSERT(slot_ < std::numeric_limits<Propagators::Slots>::digits);
  all.members_.push_back(this);
  (timing == Timing::BeforeClauses ? all.earlySlots_ : all.lateSlots_) |= 1U << slot_;
}

void Propagator::watch(Lit lit) { all_.watchers_[lit] |= static_cast<Propagators::Slots>(1U << slot_); }

std::optional<Conflict> Propagators::propagateAtFixpoint() {
  const uint32_t size = trail_.size();
  for (uint32_t slots = lateSlots_; slots != 0; slots &= slots - 1) {
    Propagator& member = *members_[__builtin_ctz(slots)];
    while (!member.isPaused_ && member.heard_ < size && trail_.size() == size) {
      const Lit lit = trail_[member.heard_++];
      if ((watchers_[lit] >> member.slot_ & 1U) == 0) continue;
      if (const Reason conflict = member.propagate(lit)) return Conflict{conflict, ~lit};
    }
    if (trail_.size() > size) break;
    if (const std::optional<Conflict> conflict = member.propagateTogether()) return conflict;
  }
  return std::nullopt;
}

std::optional<Lit> Propagators::branch() {
  for (Propagator* member : members_) {
    if (const std::optional<Lit> lit = member->branch()) return lit;
  }
  return std::nullopt;
}

}  // namespace lp2x::core
