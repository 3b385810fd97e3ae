// The Schedule says when to restart, to forget clauses and to reset the phases. As in Kissat, the search alternates
// between a focused mode, which restarts whenever the clauses get worse, and a stable one, which seldom does and is
// good at finding models.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

class Schedule {
 public:
  explicit Schedule(bool startsStable) : isStable_(startsStable) {}

  bool isStable() const { return isStable_; }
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

  // Each of the next three functions tells whether an action is due. If so, it assumes that the caller takes the
  // action, and plans the next one.

  bool restartIsDue() {
    if (conflicts_ >= modeEnd_) {
      isStable_ = !isStable_;
      if (++switches_ % 2 == 0) modeLength_ += modeLength_ / 2;
      modeEnd_ = conflicts_ + modeLength_;
    } else if (!isStable_) {
      if (sinceRestart_ < 2 || recentGlue_ < tuning().restartMargin * usualGlue_) return false;
    } else {
      if (sinceRestart_ < tuning().lubyUnit * luby_) return false;
      // The Luby sequence is computed by Knuth's reluctant doubling.
      const bool isTop = (lubyRun_ & -lubyRun_) == luby_;
      lubyRun_ += isTop ? 1 : 0;
      luby_ = isTop ? 1 : 2 * luby_;
    }
    sinceRestart_ = 0;
    ++restarts_;
    return true;
  }

  bool reductionIsDue() {
    if (conflicts_ < nextReduction_) return false;
    nextReduction_ =
        conflicts_ + static_cast<uint64_t>(tuning().reductionUnit * std::sqrt(static_cast<double>(++reductions_)));
    return true;
  }

  bool rephasingIsDue() {
    if (conflicts_ < nextRephasing_) return false;
    nextRephasing_ = conflicts_ + tuning().rephasingUnit * ++rephasings_;
    return true;
  }

  uint64_t rephasings() const { return rephasings_; }

 private:
  bool isStable_;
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
  uint64_t nextReduction_ = tuning().firstReduction;
  uint64_t rephasings_ = 0;
  uint64_t nextRephasing_ = tuning().rephasingUnit;
};

}  // namespace lp2x::core
