// Phases decides which value a decision gives its variable: a preferred one, or else the one that it was left with. In
// the stable mode only a reset or a long backjump leaves a value, since programs are often better served by values that
// are mostly false than by the very last ones. A variable without a fresh value takes the one that satisfies more of
// the learnt clauses, as in clasp. The saving mode keeps values of its own, which last through the other mode.
#pragma once

#include <optional>

#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

class Phases {
 public:
  void resize(uint32_t atomCount) { phases_.resize(atomCount); }

  void prefer(Lit lit) { phases_[lit.atom()].preferred = !lit.negative(); }
  void preferNeither(Atom atom) { phases_[atom].preferred.reset(); }

  void save(Lit lit) {
    Phase& phase = phases_[lit.atom()];
    phase.saved = !lit.negative();
    phase.isFresh = true;
  }

  void keep(Lit lit) { phases_[lit.atom()].kept = !lit.negative(); }

  void countOccurrences(Span<Lit> learnt) {
    for (const Lit lit : learnt) phases_[lit.atom()].balance += lit.negative() ? -1.0F : 1.0F;
  }

  void ignoreOccurrences() { followsOccurrences_ = false; }

  /// Makes this the value to start from, now and whenever the phases are reset.
  /// With `isInvertible`, every fourth reset starts from the opposite value.
  void setOriginal(Lit lit, bool isInvertible = false) {
    Phase& phase = phases_[lit.atom()];
    phase.original = phase.kept = phase.saved = phase.target = !lit.negative();
    phase.isInvertible = isInvertible;
    targetLength_ = 0;
  }

  Lit choose(Atom atom, bool byOccurrences) const {
    const Phase& phase = phases_[atom];
    const bool counts = byOccurrences && followsOccurrences_ && !phase.isFresh && phase.balance != 0;
    return pos(atom).flippedIf(!phase.preferred.value_or(counts ? phase.balance > 0 : phase.saved));
  }

  Lit chooseKept(Atom atom) const { return pos(atom).flippedIf(!phases_[atom].preferred.value_or(phases_[atom].kept)); }

  /// Notes that the trail up to `length` is without a conflict.
  void noteProgress(const Trail& trail, uint32_t length) {
    if (length <= targetLength_) return;
    targetLength_ = length;
    for (const uint32_t position : IdRange<uint32_t>(trail.endOf(0), length)) {
      phases_[trail[position].atom()].target = !trail[position].negative();
    }
  }

  /// Starts anew from the longest assignment without a conflict (Biere and Fleury), and every other time from the
  /// original phases.
  void reset(uint64_t round) {
    targetLength_ = 0;
    for (const Atom atom : phases_.ids()) {
      Phase& phase = phases_[atom];
      phase.isFresh = false;
      phase.saved = phase.target =
          round % 2 == 1 ? phase.target : phase.original != (phase.isInvertible && round % 4 == 2);
    }
  }

  /// Goes back to the original phases, as if nothing had been learnt.
  void forget() {
    reset(0);
    for (const Atom atom : phases_.ids()) {
      phases_[atom].balance = 0;
      phases_[atom].kept = phases_[atom].original;
    }
  }

 private:
  struct Phase {
    bool saved : 1;
    bool kept : 1;
    bool target : 1;
    bool original : 1;
    bool isInvertible : 1;
    bool isFresh : 1;  ///< the phase has been saved since the last reset
    std::optional<bool> preferred;
    float balance;
  };

  Table<Atom, Phase> phases_;

  uint32_t targetLength_ = 0;
  bool followsOccurrences_ = true;
};

}  // namespace lp2x::core
