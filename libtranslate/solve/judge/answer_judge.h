// AnswerJudge decides for `lp2x check` whether claims are answer sets. It searches for the values of the hidden atoms,
// and explains a rejection by what the checker finds in the nearest model of an ever weaker program.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "libtranslate/base/answer.h"
#include "libtranslate/base/stop.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/problem/problem.h"
#include "libtranslate/solve/judge/claimed_reals.h"
#include "libtranslate/solve/judge/claimed_values.h"
#include "libtranslate/solve/sat/sat_solver.h"

namespace lp2x::core {

class AnswerJudge {
 public:
  /// Once `stop` says yes, `judge` may throw Stopped.
  explicit AnswerJudge(const Problem& input, Stop stop = {});
  AnswerJudge(const AnswerJudge&) = delete;
  AnswerJudge& operator=(const AnswerJudge&) = delete;
  ~AnswerJudge();

  bool isTerm(std::string_view text) const {
    return terms_.find(asSpan(text)) != kNone || values_.reads(text) || reals_.pinOf(text);
  }
  Flaw judge(Claim claim);
  /// Makes a short search for an answer set that has those of the terms that the program knows, and perhaps more.
  bool extend(const Claim& claim);
  /// After either of the two, this is the answer set. After a flaw it has the claim's terms as far as that is possible.
  const Model& nearest() const { return nearest_; }

 private:
  enum Weakening { Nothing, NoEdgesOrTheory, FreeShownAtoms, NoConstraints, NoRules, WeakeningCount };
  struct Weakened;

  bool hasValues() const { return !program_.observed.values.empty() || program_.observed.hasReals(); }
  Flaw judgeTerms(const Claim& claim);
  /// Notes the values among the terms, and says which terms are claimed. It passes over any that it cannot take.
  Flaw readTerms(const Claim& claim, std::vector<bool>& shown);
  Program weakenedProgram(Weakening weakening) const;
  std::optional<Model> complete(Weakening weakening, const std::vector<bool>& shown,
                                const std::optional<std::vector<Weight>>& costs);

  const Program& program_;
  const Stop stop_;
  StabilityChecker checker_;
  Interner<char> terms_;
  ClaimedValues values_;
  ClaimedReals reals_;
  std::vector<RealAtom> realPins_;
  std::vector<TheoryAtom> pins_;  ///< the values of the current claim, which are part of each weakened program
  Model nearest_;
  std::array<std::unique_ptr<Weakened>, WeakeningCount> weakened_;
};

}  // namespace lp2x::core
