// The Scoreboard holds what the members of a race have found: the best answer, and for each rank the best lower bound.
// A bound at one rank is for the answers that are optimal at the ranks before, so all of them hold for the optimum
// together.
#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/base/invariant.h"

namespace lp2x::core {

class Scoreboard {
 public:
  struct Best {
    Model original;
    std::vector<Weight> costs;
    uint32_t member;
  };

  struct Bound {
    Weight cost;
    uint32_t member;
  };

  const std::optional<Best>& best() const { return best_; }
  const std::vector<Bound>& bounds() const { return bounds_; }

  void noteAnswer(uint32_t member, const Model& original, const std::vector<Weight>& costs) {
    if (!best_ || costs < best_->costs) best_ = {original, costs, member};
  }

  /// Records a member's bound, and returns the best bound at this rank. Each member goes through the ranks in order.
  Weight noteBound(uint32_t member, uint32_t rank, Weight cost) {
    LP2X_ASSERT(rank <= bounds_.size());
    if (rank == bounds_.size()) bounds_.push_back({cost, member});
    if (cost > bounds_[rank].cost) bounds_[rank] = {cost, member};
    return bounds_[rank].cost;
  }

  void noteNoAnswer(uint32_t member) { denier_ = member; }

  bool provesOptimum() const { return best_ && !bounds_.empty() && firstOpenRank() == best_->costs.size(); }

  /// Returns a member whose claim the best answer refutes, if there is one.
  std::optional<uint32_t> refutedMember() const {
    if (!best_) return std::nullopt;
    const size_t rank = firstOpenRank();
    return rank < bounds_.size() && bounds_[rank].cost > best_->costs[rank] ? bounds_[rank].member : denier_;
  }

 private:
  size_t firstOpenRank() const {
    size_t rank = 0;
    while (rank < bounds_.size() && bounds_[rank].cost == best_->costs[rank]) ++rank;
    return rank;
  }

  std::optional<Best> best_;
  std::vector<Bound> bounds_;
  std::optional<uint32_t> denier_;
};

}  // namespace lp2x::core
