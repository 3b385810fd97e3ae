// Turns shares the work on hard questions between the two searchers, in proportion to their merits. The one that
// answers such a question doubles its lead.
#pragma once

#include <algorithm>
#include <array>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

class Turns {
 public:
  enum Side { Native, Clausal };

  void setMerit(Side side, double merit) { accounts_[side].merit = merit; }
  void charge(Side side, uint64_t visits) { accounts_[side].visits += visits; }
  /// Returns the visits of both searchers since a hard question was last answered.
  uint64_t charged() const { return accounts_[Native].visits + accounts_[Clausal].visits; }

  Side ahead() const { return accounts_[Clausal].merit > accounts_[Native].merit ? Clausal : Native; }
  Side due() const { return accounts_[Clausal].used() < accounts_[Native].used() ? Clausal : Native; }

  bool hasWonMore(Side side) const { return wins_[side] > wins_[otherThan(side)]; }

  void reward(Side winner) {
    ++wins_[winner];
    const Side loser = otherThan(winner);
    accounts_[winner] = {0, std::min(2 * accounts_[winner].merit / accounts_[loser].merit, tuning().greatestLead)};
    accounts_[loser] = {};
  }

 private:
  struct Account {
    uint64_t visits = 0;
    double merit = 1;

    double used() const { return static_cast<double>(visits) / merit; }
  };

  static Side otherThan(Side side) { return side == Native ? Clausal : Native; }

  std::array<Account, 2> accounts_{};
  std::array<uint64_t, 2> wins_{};
};

}  // namespace lp2x::core
