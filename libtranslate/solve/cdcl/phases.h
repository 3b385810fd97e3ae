#pragma once

#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

/// Which value a decision gives its variable: a preferred one, or else the one that the last reset or a long backjump
/// left it. Programs are better served by these values, which are mostly false, than by the very last ones.
class Phases {
 public:
  void resize(uint32_t atomCount) { phases_.resize(atomCount); }

  /// A later preference whose condition holds wins over an earlier one.
  void prefer(Lit lit, Lit condition) {
    preferences_.push_back(
        {lit, condition, std::exchange(phases_[lit.atom()].preference, checkedCount(preferences_.size()))});
  }

  void save(Lit lit) { phases_[lit.atom()].saved = !lit.negative(); }

  /// Makes this the value to start from, now and whenever the phases are reset.
  /// With `isInvertible`, every fourth reset starts from the opposite value.
  void setOriginal(Lit lit, bool isInvertible = false) {
    Phase& phase = phases_[lit.atom()];
    phase.original = phase.saved = phase.target = !lit.negative();
    phase.isInvertible = isInvertible;
    targetLength_ = 0;
  }

  Lit choose(Atom atom, const Trail& trail) const {
    const Phase& phase = phases_[atom];
    for (uint32_t next = phase.preference; next != kNone; next = preferences_[next].earlier) {
      if (trail.isTrue(preferences_[next].condition)) return preferences_[next].lit;
    }
    return pos(atom).flippedIf(!phase.saved);
  }

  /// The trail up to `length` is without a conflict.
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
      phase.saved = phase.target =
          round % 2 == 1 ? phase.target : phase.original != (phase.isInvertible && round % 4 == 2);
    }
  }

 private:
  struct Phase {
    bool saved = false;
    bool target = false;
    bool original = false;
    bool isInvertible = false;
    uint32_t preference = kNone;
  };

  struct Preference {
    Lit lit;
    Lit condition;
    uint32_t earlier;
  };

  Table<Atom, Phase> phases_;
  std::vector<Preference> preferences_;
  uint32_t targetLength_ = 0;
};

}  // namespace lp2x::core
