#include "libtranslate/program/external_supports.h"

#include "libtranslate/base/sums.h"

namespace lp2x::core {

/// Returns false if the body cannot hold.
bool ExternalSupports::simplifyBody(const Body& body) {
  body.copyTerms(terms_);
  bound_ = body.bound();
  for (WeightedLit& term : terms_) {
    const Knowledge known = known_[term.lit.atom()];
    if (known == (term.lit.negative() ? False : Fact)) bound_ -= term.weight;
    if (known != Nothing && (known != Required || term.lit.negative())) term.weight = 0;
  }
  mergeRepeatedLits(terms_);
  if (bound_ <= 0) terms_.clear();
  Weight reachable = 0;
  for (const uint32_t i : upTo(terms_.size())) {
    reachable += terms_[i].weight = std::min(terms_[i].weight, bound_);
    if (i > 0 && terms_[i - 1].lit == ~terms_[i].lit) reachable -= std::min(terms_[i - 1].weight, terms_[i].weight);
  }
  return reachable >= bound_;
}

/// Returns false if the rule is satisfied. An atom leaves the head if the body can only hold without it.
bool ExternalSupports::simplifyHead(const Rule& rule) {
  const Weight slack = totalWeight(terms_) - bound_;
  const auto bodyNeeds = [&](Lit lit) {
    const auto term = std::partition_point(terms_.begin(), terms_.end(), [&](WeightedLit t) { return t.lit < lit; });
    return term != terms_.end() && term->lit == lit && term->weight > slack;
  };
  bool isSatisfied = false;
  head_.clear();
  for (const Atom atom : rule.head) {
    const bool holdsAnyway = known_[atom] == Fact || bodyNeeds(pos(atom));
    isSatisfied = isSatisfied || holdsAnyway;
    if (!holdsAnyway && known_[atom] != False && !bodyNeeds(neg(atom))) head_.push_back(atom);
  }
  sortUnique(head_);
  return rule.isChoice() ? !head_.empty() : !isSatisfied;
}

/// Returns false if nothing is left of the rule.
bool ExternalSupports::simplify(const Rule& rule) { return simplifyBody(rule.body) && simplifyHead(rule); }

bool ExternalSupports::isConjunction() const {
  const Weight slack = totalWeight(terms_) - bound_;
  return std::all_of(terms_.begin(), terms_.end(), [&](WeightedLit term) { return term.weight > slack; });
}

std::vector<Lit> ExternalSupports::bodyLits() const {
  std::vector<Lit> lits;
  for (const WeightedLit term : terms_) lits.push_back(term.lit);
  return lits;
}

void ExternalSupports::falsify(Lit lit) {
  if (known_[lit.atom()] == Nothing) known_[lit.atom()] = lit.negative() ? Required : False;
}

/// Takes note of the simplified rule if it is a fact or an integrity constraint.
void ExternalSupports::learn(const Rule& rule) {
  if (head_.size() == 1 && terms_.empty() && !rule.isChoice()) known_[head_[0]] = Fact;
  if (!head_.empty()) return;
  const bool isNormal = isConjunction();
  if (isNormal) falseConjunctions_.intern(bodyLits());
  for (const auto [lit, weight] : terms_) {
    if (weight >= bound_) falsify(lit);
    isInConstraint_[lit] = true;
    if (!isNormal) isInWeightConstraint_[lit] = true;
  }
}

/// Between two steps, clingo propagates what it knows. A few rounds stand in for that, since a grounder writes the
/// rules of an atom before those that use it.
void ExternalSupports::replayEarlierSteps(const Program& program) {
  constexpr int kRounds = 4;
  for (const StepEnd& end : std::exchange(pendingSteps_, {})) {
    for (const auto& statement : Span(statements_).slice(replayed_.statementCount, end.statementCount))
      wasExternal_[statement.first] = true;
    for (int round = 0; round < kRounds; ++round) {
      std::vector<bool> isSupported(end.atomCount - replayed_.atomCount);
      for (const uint32_t position : IdRange<uint32_t>(replayed_.ruleCount, end.ruleCount)) {
        if (!simplify(program.rules[position])) continue;
        learn(program.rules[position]);
        for (const Atom atom : head_) {
          if (index(atom) >= replayed_.atomCount) isSupported[index(atom) - replayed_.atomCount] = true;
        }
      }
      for (const Atom atom : IdRange<Atom>(replayed_.atomCount, end.atomCount)) {
        if (!isSupported[index(atom) - replayed_.atomCount] && !wasExternal_[atom]) falsify(pos(atom));
      }
    }
    replayed_ = end;
  }
  falseConjunctions_ = {};
  isInConstraint_ = isInWeightConstraint_ = Table<Lit, bool>(2 * size_t{program.atomCount()});
}

/// For the simplified rule: whether clingo might find all ways to satisfy its body among the integrity constraints.
bool ExternalSupports::mayBeSplitAway(const Rule& rule, Atom head) const {
  const bool isNormal = isConjunction();
  Weight constrained = 0;
  for (const auto [lit, weight] : terms_) {
    const bool isConstrained = isNormal ? isInWeightConstraint_[lit] : isInConstraint_[lit] || lit.atom() == head;
    if (!isConstrained && weight >= bound_) return false;
    constrained += isConstrained ? weight : 0;
  }
  return !terms_.empty() && constrained > totalWeight(terms_) - bound_ &&
         (isNormal ? constrained >= bound_ : !rule.isDisjunctive());
}

void ExternalSupports::decide(const Program& program, std::map<Atom, Fate>& fates) {
  known_.resize(program.atomCount());
  wasExternal_.resize(program.atomCount());
  isInConstraint_.resize(2 * size_t{program.atomCount()});
  isInWeightConstraint_.resize(isInConstraint_.size());
  replayEarlierSteps(program);

  struct Support {
    uint32_t position;
    std::vector<Atom> head;
    std::vector<WeightedLit> terms;
    Weight bound;
  };
  std::vector<Support> supports;
  std::vector<uint32_t> falsifiedAt;  // for each false conjunction, the position of its constraint
  const auto falseBody = [&] { return isConjunction() ? falseConjunctions_.find(bodyLits()) : kNone; };
  for (const uint32_t position : IdRange<uint32_t>(replayed_.ruleCount, program.rules.size())) {
    if (!simplify(program.rules[position])) continue;
    learn(program.rules[position]);
    falsifiedAt.resize(falseConjunctions_.size(), position);
    const bool concerns = std::any_of(head_.begin(), head_.end(), [&](Atom atom) { return fates.count(atom) > 0; });
    if (concerns && falseBody() == kNone) supports.push_back({position, head_, terms_, bound_});
  }

  // clingo ignores an #external statement for an atom that has a support at that moment.
  std::map<Atom, uint32_t> declaredAt;
  for (const auto& [atom, position] : Span(statements_).after(replayed_.statementCount)) declaredAt[atom] = position;
  for (auto& [atom, fate] : fates) fate = StaysExternal;
  for (Support& support : supports) {
    terms_ = std::move(support.terms);
    bound_ = support.bound;
    const Rule rule = program.rules[support.position];
    // A later constraint with the same body takes a support away again, except that of a disjunction.
    const uint32_t body = falseBody();
    const bool isTakenAway = body != kNone && (rule.isChoice() || support.head.size() == 1);
    for (const Atom atom : support.head) {
      const auto fate = fates.find(atom);
      if (fate == fates.end() || fate->second == IsDefined) continue;
      if (!isTakenAway) {
        fate->second = mayBeSplitAway(rule, atom) ? IsUncertain : IsDefined;
      } else if (support.position < declaredAt[atom] && declaredAt[atom] <= falsifiedAt[body]) {
        fate->second = IsUncertain;
      }
    }
  }
}

void ExternalSupports::endStep(const Program& program) {
  const StepEnd& last = pendingSteps_.empty() ? replayed_ : pendingSteps_.back();
  if (last.ruleCount < program.rules.size() || last.atomCount < program.atomCount()) {
    pendingSteps_.push_back({program.atomCount(), program.rules.size(), statements_.size()});
  } else {
    // A step without atoms and rules only assigns externals that are known already.
    statements_.resize(last.statementCount);
  }
}

}  // namespace lp2x::core
