#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "libtranslate/check/checker.h"
#include "libtranslate/search/sat_solver.h"

namespace lp2x::core {

/// An answer as a solver printed it.
struct Claim {
  std::vector<std::string> terms;
  std::optional<std::vector<Weight>> costs;
};

/// Decides whether claims are answer sets. It searches for the values of the hidden atoms, and explains a rejection by
/// what the checker finds in the nearest model of an ever weaker program.
class AnswerJudge {
 public:
  explicit AnswerJudge(const Problem& input);
  AnswerJudge(const AnswerJudge&) = delete;
  AnswerJudge& operator=(const AnswerJudge&) = delete;
  ~AnswerJudge();

  bool isTerm(std::string_view text) const { return terms_.find(asSpan(text)) != kNone; }
  Flaw judge(const Claim& claim);

 private:
  enum Relaxation { Nothing, NoEdges, FreeShownAtoms, NoConstraints, NoRules, RelaxationCount };
  struct Relaxed;

  std::optional<Model> complete(Relaxation relaxation, const std::vector<bool>& shown,
                                const std::optional<std::vector<Weight>>& costs);

  const Problem& input_;
  const Program& program_;
  StabilityChecker checker_;
  Interner<char> terms_;
  std::array<std::unique_ptr<Relaxed>, RelaxationCount> relaxed_;
};

}  // namespace lp2x::core
