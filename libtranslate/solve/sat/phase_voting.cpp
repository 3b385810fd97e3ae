#include "libtranslate/solve/sat/phase_voting.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

void PhaseVoting::steer(Span<Lit> remedies, SteerableCdcl& cdcl) {
  for (const Lit lit : remedies) {
    if (index(lit.atom()) >= votes_.size()) votes_.resize(size_t{index(lit.atom())} + 1);
    votes_[lit.atom()] += lit.negative() ? -1 : 1;
  }
  const uint64_t place = ++models_ % (2 * tuning().votingPeriod);
  if (place == 0) cdcl.restorePhases();
  if (place < tuning().votingPeriod) return;
  for (const Atom atom : votes_.ids()) {
    if (votes_[atom] != 0) cdcl.phases().save(pos(atom).flippedIf(votes_[atom] < 0));
  }
}

}  // namespace lp2x::core
