#include "libtranslate/solve/proof/prover.h"

#include "libtranslate/base/answer.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

template <class Ids>
std::vector<int64_t> numbersOf(const Ids& ids) {
  std::vector<int64_t> numbers;
  for (const auto id : ids) numbers.push_back(static_cast<int64_t>(index(id)));
  return numbers;
}

}  // namespace

Formula Prover::start(const Program& program, bool simplifies) {
  program_ = &program;
  PlainFormula& plain = formula_.emplace(program, log_);
  Formula solved = plain.take(simplifies);
  std::vector<Difference> differences = plain.axioms().differences();
  for (Difference& difference : differences) difference.lit = plain.inSolver(difference.lit);
  cycles_.emplace(std::move(differences), solved.atomCount);
  return solved;
}

/// A clause with a new variable defines that. Any other follows by propagation, and a linear constraint is implied by
/// one that the proof has.
void Prover::derived(Inference inference, Span<Lit> /*atoms*/, const Formula& formula, Extent before) {
  isFollowing_ = isFollowing_ && !formula.isNarrowed;
  if (!isFollowing_ || inference == Inference::Core) return;
  PlainFormula& plain = this->formula();
  for (const Atom variable : IdRange<Atom>(before.atomCount, formula.atomCount))
    plain.name(pos(variable), log_.addVariable(plain.axioms()));
  if (isInRank_ && (inference == Inference::CostBound || formula.clauses.size() > before.clauses) &&
      inference != Inference::LoopFormula)
    ranks_.back().catchUp();
  if (inference == Inference::CostBound && formula.linears.size() > before.linears)
    hintsOfLinears_[before.linears] = isInRank_ ? ranks_.back().hintsOnCores() : ranks_.back().hintsOnTerms();
  if (inference == Inference::Definition && formula.linears.size() > before.linears)
    plain.setStepOfLinear(before.linears, lastCounter_);
  for (const uint32_t position : IdRange<uint32_t>(before.clauses, formula.clauses.size())) {
    const Span<Lit> clause = formula.clauses[position];
    const std::vector<Lit> lits = plain.inProof(clause);
    if (clause.empty() || index(clause[clause.size() - 1].atom()) < before.atomCount) {
      if (!Span(lits).contains(kTrue)) log_.stepFor(lits);
      continue;
    }
    std::vector<WeightedLit> terms;
    for (const Lit lit : lits) terms.push_back({lit, 1});
    log_.redundant(lits.back(), terms, 1);
  }
}

Span<Lit> Prover::inProof(Span<Lit> lits) {
  const PlainFormula& plain = formula();
  lits_.clear();
  for (const Lit lit : lits) lits_.push_back(plain.inProof(lit));
  return lits_;
}

void Prover::learnt(Span<Lit> clause) {
  if (isFollowing_) log_.learn(inProof(clause), hints_);
  hints_.clear();
  ++derivations_;
}

void Prover::forgotten(Span<Lit> clause) {
  if (isFollowing_) log_.unlearn(inProof(clause));
}

void Prover::usesClause(Span<Lit> clause) {
  if (isFollowing_ && !inProof(clause).contains(kTrue)) hints_.push_back(log_.stepFor(lits_));
}

void Prover::loadedSum(uint32_t sum, uint32_t linear, Lit guard, Span<Lit> falseTerms) {
  LP2X_ASSERT(sum == sums_.size());
  sums_.push_back({linear, guard, {falseTerms.begin(), falseTerms.end()}});
}

/// Returns none for a sum that the proof has only as clauses. The guard of a limit is younger than that of its rank.
std::vector<Step> Prover::hintsFor(const Sum& sum) {
  std::vector<Step> hints;
  if (sum.linear == kNone) {
    const auto later = std::upper_bound(guardsOfRanks_.begin(), guardsOfRanks_.end(), sum.guard);
    const auto first = std::lower_bound(guardsOfRanks_.begin(), later, later[-1]);
    hints = ranks_[first - guardsOfRanks_.begin()].hintsOnLadders(sum.guard == *first);
  } else if (const auto known = hintsOfLinears_.find(sum.linear); known != hintsOfLinears_.end()) {
    hints = known->second;
  } else if (const Step step = formula().stepOfLinear(sum.linear); step != 0) {
    hints = {step};
  } else {
    return {};
  }
  std::vector<Step> all;
  for (const Lit lit : formula().inProof(sum.falseTerms)) {
    if (lit != kFalse) all.push_back(log_.stepFor({~lit}));
  }
  all.insert(all.end(), hints.begin(), hints.end());
  return all;
}

void Prover::usesSum(uint32_t sum, Span<Lit> clause) {
  if (!isFollowing_) return;
  std::optional<std::vector<Step>>& hints = sums_[sum].hints;
  if (!hints) hints = hintsFor(sums_[sum]);
  if (hints->empty()) return usesClause(clause);
  // All hints but the last are units, which a clause needs only once.
  const bool hasUnits = std::exchange(sums_[sum].lastUse, derivations_) == derivations_;
  hints_.insert(hints_.end(), hasUnits ? hints->end() - 1 : hints->begin(), hints->end());
}

uint32_t Prover::addSet(std::vector<Atom> set) {
  log_.write(ProofLine::Set, numbersOf(set));
  return formula().axioms().addSet(std::move(set));
}

void Prover::addLoopFormula(uint32_t set, Atom atom) {
  log_.write(ProofLine::LoopFormula, {set, index(atom)});
  const bool isMember = formula().axioms().addLoopFormula(set, atom);
  LP2X_ASSERT(isMember);
}

void Prover::usesUnfoundedSet(Span<Atom> set, Atom member, Span<Lit> clause) {
  if (isFollowing_) hints_.push_back(deriveLoopFormula(set, member, clause));
}

Step Prover::deriveLoopFormula(Span<Atom> set, Atom member, Span<Lit> clause) {
  Step& step = reasons_[hashOfSet(clause)];
  if (step == 0) {
    const auto [entry, isNew] = sets_.try_emplace(hashOfSet(set));
    if (isNew) {
      std::vector<Atom> atoms;
      for (const Atom each : set) atoms.push_back(members_[index(each)]);
      entry.value() = addSet(std::move(atoms));
    }
    addLoopFormula(entry->second, members_[index(member)]);
    step = formula().deriveFromLemma(clause);
  }
  return step;
}

/// The loop formula for any one atom refutes the model, and each is as long as the set has supports.
void Prover::refute(std::vector<Atom> set, GrowingFormula solved) {
  formula().passOn(solved, [&] {
    const uint32_t number = addSet(set);
    const size_t stride = 1 + set.size() * formula().axioms().supportCountOf(number) / tuning().provedLoopLits;
    for (size_t i = 0; i < set.size(); i += stride) addLoopFormula(number, set[i]);
  });
}

void Prover::addImplied(Lit condition, AtLeast constraint, std::vector<Step> steps, GrowingFormula solved) {
  const uint32_t linear = solved->extent().linears;
  solved.derive(Inference::Relaxation, [&](Formula& grown) {
    grown.addLinear(condition, grown.addSum(constraint.terms), Relation::AtLeast, constraint.needed);
  });
  if (solved->linears.size() > linear) hintsOfLinears_[linear] = std::move(steps);
}

void Prover::addCycle(Span<uint32_t> cycle) {
  log_.write(ProofLine::Cycle, numbersOf(cycle));
  const bool isNegative = formula().axioms().addCycle(cycle);
  LP2X_ASSERT(isNegative);
}

void Prover::fixed(Lit lit) {
  hints_.clear();
  ++derivations_;
  if (!isFollowing_) return;
  if (const std::vector<uint32_t> cycle = cycles_.value().fix(lit); !cycle.empty()) addCycle(cycle);
}

/// There may be no cycle to find if one at level 0 has refuted the formula already.
void Prover::usesCycle(Span<Lit> clause) {
  if (!isFollowing_) return;
  Step& step = reasons_[hashOfSet(clause)];
  if (step == 0) {
    const std::vector<uint32_t> cycle = cycles_.value().findUnder(clause);
    if (cycle.empty()) return usesClause(clause);
    addCycle(cycle);
    step = formula().deriveFromLemma(clause);
  }
  hints_.push_back(step);
}

const Axioms::Rank& Prover::enter(uint32_t rank) {
  if (ranks_.empty()) log_.write(ProofLine::Ranks);
  const Axioms::Rank& entered = formula().axioms().ranks()[rank];
  if (!std::exchange(isInRank_, true)) {
    ranks_.emplace_back(program_->observed.objectives[rank], entered, formula(), log_);
    guardsOfRanks_.push_back(guardsOfRanks_.empty() ? kTrue : guardsOfRanks_.back());
  }
  return entered;
}

void Prover::startsRank(uint32_t rank, Lit isBetter) {
  formula().name(isBetter, enter(rank).isLower);
  guardsOfRanks_.back() = isBetter;
}

void Prover::reformulated(Span<GroupLadder> ladders) { ranks_.back().reformulate(ladders); }
void Prover::paid(Span<Lit> core, Weight weight) { ranks_.back().pay(core, weight); }

void Prover::counts(Lit reachesCount, uint32_t core, uint32_t count) {
  lastCounter_ = ranks_.back().count(reachesCount, core, count);
}

void Prover::settles(uint32_t rank, const Model& best) {
  LP2X_ASSERT(isFollowing_);
  const Lit isLower = enter(rank).isLower;
  ranks_.back().catchUp();
  log_.stepFor({~isLower});
  isInRank_ = false;
  if (rank + 1 == program_->observed.objectives.size()) conclude(best);
}

void Prover::conclude(const Model& best) {
  Model answer(program_->atomCount());
  std::vector<int64_t> numbers;
  for (const Atom atom : program_->atoms()) {
    if (!best.holds(formula().inSolver(pos(atom)))) continue;
    answer.set(pos(atom));
    numbers.push_back(index(atom));
  }
  log_.write(ProofLine::Answer, numbers);
  numbers.clear();
  for (const uint32_t variable : upTo(program_->observed.values.size()))
    numbers.push_back(best.value(Number{variable}));
  if (!numbers.empty()) log_.write(ProofLine::Values, numbers);
  log_.write(ProofLine::End, costsIn(program_->observed, answer));
  log_.close();
  isFollowing_ = false;
  isConcluded_ = true;
}

void Prover::concludeWithoutAnswer() {
  LP2X_ASSERT(isFollowing_);
  log_.write(ProofLine::End);
  isConcluded_ = true;
}

}  // namespace lp2x::core
