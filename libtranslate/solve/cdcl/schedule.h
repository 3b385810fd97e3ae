// The Schedule says when to restart, to forget clauses and to reset the phases. As in Kissat, the search alternates
// between two modes. One is always the stable mode, and which the other is depends on whether there has been a model.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

/// Some programs are solved by falling back to mostly false atoms, and others only by mending one assignment.
enum class Mode {
  Stable,   ///< restarts seldom, and mostly goes back to the phases of the last reset
  Saving,   ///< restarts as seldom, but always saves its phases and never resets them; it ends with the first model
  Focused,  ///< restarts whenever the clauses get worse, which suits the refutations of an optimization
};

class Schedule {
 public:
  explicit Schedule(bool startsStable) : isStable_(startsStable) {}

  Mode mode() const { return isStable_ ? Mode::Stable : hasModel_ ? Mode::Focused : Mode::Saving; }
  uint64_t conflicts() const { return conflicts_; }
  uint64_t restarts() const { return restarts_; }

  void noteConflict(uint32_t glue) {
    ++conflicts_;
    ++sinceRestart_;
    const auto follow = [&](double& average, double window) {
      average += (glue - average) / std::min(window, static_cast<double>(conflicts_));
    };
    follow(recentGlue_, tuning().recentGlueWindow);
    follow(usualGlue_, tuning().usualGlueWindow);
  }

  void noteModel() { hasModel_ = true; }

  /// Plans the next reduction at most this many conflicts after the last one, and lets the intervals grow anew.
  void hastenReduction(uint64_t conflicts) {
    nextReduction_ = std::min(nextReduction_, lastReduction_ + conflicts);
    reductions_ = 0;
  }

  bool modeHasEnded() const { return conflicts_ >= modeEnd_; }
  void switchMode() {
    isStable_ = !isStable_;
    if (++switches_ % 2 == 0) modeLength_ += modeLength_ / 2;
    modeEnd_ = conflicts_ + modeLength_;
    noteRestart();
  }

  // Each of the next three functions tells whether an action is due. If so, it assumes that the caller takes the
  // action, and plans the next one.

  bool restartIsDue() {
    if (mode() == Mode::Focused) {
      if (sinceRestart_ < 2 || recentGlue_ < tuning().restartMargin * usualGlue_) return false;
    } else {
      if (sinceRestart_ < tuning().lubyUnit * luby_) return false;
      // The Luby sequence is computed by Knuth's reluctant doubling.
      const bool isTop = (lubyRun_ & -lubyRun_) == luby_;
      lubyRun_ += isTop ? 1 : 0;
      luby_ = isTop ? 1 : 2 * luby_;
    }
    noteRestart();
    return true;
  }

  bool reductionIsDue() {
    if (conflicts_ < nextReduction_) return false;
    lastReduction_ = conflicts_;
    nextReduction_ =
        conflicts_ + static_cast<uint64_t>(tuning().reductionUnit * std::sqrt(static_cast<double>(++reductions_)));
    return true;
  }

  bool rephasingIsDue() {
    if (conflicts_ < nextRephasing_ || mode() == Mode::Saving) return false;
    nextRephasing_ = conflicts_ + tuning().rephasingUnit * ++rephasings_;
    return true;
  }

  uint64_t rephasings() const { return rephasings_; }

 private:
  void noteRestart() {
    sinceRestart_ = 0;
    ++restarts_;
  }

  bool isStable_;
  bool hasModel_ = false;
  uint64_t conflicts_ = 0;
  uint64_t restarts_ = 0;
  uint64_t sinceRestart_ = 0;
  double recentGlue_ = 0;
  double usualGlue_ = 0;
  uint64_t lubyRun_ = 1;
  uint64_t luby_ = 1;
  uint64_t switches_ = 0;
  uint64_t modeLength_ = tuning().firstMode;
  uint64_t modeEnd_ = modeLength_;
  uint64_t reductions_ = 0;
  uint64_t lastReduction_ = 0;
  uint64_t nextReduction_ = tuning().firstReduction;
  uint64_t rephasings_ = 0;
  uint64_t nextRephasing_ = tuning().rephasingUnit;
};

}  // namespace lp2x::core
