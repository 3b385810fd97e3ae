// The Reporter stands between one search and its Audience. It turns models into checked answers, counts them, and knows
// when they suffice.
#pragma once

#include "libtranslate/solve/search/audience.h"
#include "libtranslate/solve/search/query.h"

namespace lp2x::core {

class Reporter {
 public:
  using Verify = std::function<Answer(const Model&)>;

  using LitsOf = std::function<std::vector<Lit>(const Model&)>;

  /// `litsOf` turns an answer set of the input into literals of the formula. Without it, the reporter exchanges neither
  /// answers nor bounds with other searches.
  Reporter(const Query& query, Audience& audience, Verify verify, LitsOf litsOf = {})
      : verify(std::move(verify)), query_(query), audience_(audience), litsOf_(std::move(litsOf)) {}

  /// Takes a model that is better than all before it.
  void improve(const Model& model);
  /// Passes an answer on. Returns false if the audience wants no more.
  bool list(const Answer& answer);

  Weight exchangeBounds(uint32_t rank, Weight bound) const {
    return litsOf_ ? audience_.exchangeBounds(rank, bound) : bound;
  }
  /// Returns the literals of a new answer of another search that is better up to this rank.
  std::optional<std::vector<Lit>> rivalAnswer(uint32_t rank) const;

  bool wantsMore() const { return wantsMore_; }
  double allowedGap() const { return query_.gap; }
  uint64_t answerCount() const { return answerCount_; }
  const std::vector<Weight>& bestCosts() const { return bestCosts_; }

  const Verify verify;

 private:
  const Query& query_;
  Audience& audience_;
  const LitsOf litsOf_;
  bool wantsMore_ = true;
  uint64_t answerCount_ = 0;
  std::vector<Weight> bestCosts_;
};

}  // namespace lp2x::core
