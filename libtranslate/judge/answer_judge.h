#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "libtranslate/base/answer.h"
#include "libtranslate/base/stop.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/judge/claimed_values.h"
#include "libtranslate/problem/problem.h"
#include "libtranslate/sat/sat_solver.h"

namespace lp2x::core {

/// Decides whether claims are answer sets. It searches for the values of the hidden atoms, and explains a rejection by
/// what the checker finds in the nearest model of an ever weaker program.
class AnswerJudge {
 public:
  /// Once it is told to stop, `judge` may throw CheckStopped.
  explicit AnswerJudge(const Problem& input, Stop stop = {});
  AnswerJudge(const AnswerJudge&) = delete;
  AnswerJudge& operator=(const AnswerJudge&) = delete;
  ~AnswerJudge();

  bool isTerm(std::string_view text) const { return terms_.find(asSpan(text)) != kNone || values_.reads(text); }
  Flaw judge(const Claim& claim);

 private:
  enum Relaxation { Nothing, NoEdgesOrTheory, FreeShownAtoms, NoConstraints, NoRules, RelaxationCount };
  struct Relaxed;

  Program relaxedProgram(Relaxation relaxation) const;
  std::optional<Model> complete(Relaxation relaxation, const std::vector<bool>& shown,
                                const std::optional<std::vector<Weight>>& costs);

  const Program& program_;
  const Stop stop_;
  StabilityChecker checker_;
  Interner<char> terms_;
  ClaimedValues values_;
  std::vector<TheoryAtom> pins_;  ///< the values of the current claim, which are part of each relaxed program
  std::array<std::unique_ptr<Relaxed>, RelaxationCount> relaxed_;
};

}  // namespace lp2x::core
