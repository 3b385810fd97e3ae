// Decides whether an external atom that also heads a rule is still external.
//
// In clingo, an atom stops being external as soon as it has a support. clingo simplifies each rule as it arrives, by
// the facts and the integrity constraints before it, and a rule that this removes is no support. So the answer depends
// on the order of the statements, and this class replays them in that order.
#pragma once

#include <map>

#include "libtranslate/base/interner.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

class ExternalSupports {
 public:
  enum Fate : uint8_t {
    StaysExternal,
    IsDefined,
    /// The outcome depends on how clingo splits weight bodies into normal ones, which is not replayed.
    IsUncertain,
  };

  /// Notes that an #external statement comes after the rules that the program has now.
  void noteStatement(Atom atom, const Program& program) { statements_.emplace_back(atom, program.rules.size()); }
  /// Sets the fate of each of these externals, which all head a rule of the current step.
  void decide(const Program& program, std::map<Atom, Fate>& fates);
  void endStep(const Program& program);

 private:
  /// An atom is Required if a constraint demands it, although it may still lack a derivation.
  enum Knowledge : uint8_t { Nothing, Fact, Required, False };

  struct StepEnd {
    uint32_t atomCount;
    uint32_t ruleCount;
    size_t statementCount;
  };

  void replayEarlierSteps(const Program& program);
  bool simplify(const Rule& rule);
  bool simplifyBody(const Body& body);
  bool simplifyHead(const Rule& rule);
  bool isConjunction() const;
  std::vector<Lit> bodyLits() const;
  void learn(const Rule& rule);
  void falsify(Lit lit);
  bool mayBeSplitAway(const Rule& rule, Atom head) const;

  std::vector<std::pair<Atom, uint32_t>> statements_;  ///< each external atom, and the number of rules before it
  std::vector<StepEnd> pendingSteps_;                  ///< the ended steps that have not been replayed
  StepEnd replayed_{1, 0, 0};

  Table<Atom, Knowledge> known_;
  Table<Atom, bool> wasExternal_;
  // These three describe the integrity constraints of the step that is being replayed.
  Interner<Lit> falseConjunctions_;
  Table<Lit, bool> isInConstraint_;
  Table<Lit, bool> isInWeightConstraint_;

  // These three hold the rule that `simplify` has last accepted.
  std::vector<Atom> head_;
  std::vector<WeightedLit> terms_;
  Weight bound_ = 0;
};

}  // namespace lp2x::core
