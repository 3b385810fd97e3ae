#include "libtranslate/solve/propagators/unfounded_set_propagator.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

/// If all its literals were false, some true member could not be derived.
bool loopsEntail(const Loops& loops, Span<Lit> clause) {
  Table<Atom, bool> isDerivable(loops.atomCount());
  for (bool grows = true; std::exchange(grows, false);) {
    for (const uint32_t position : upTo(loops.rules.size())) {
      const Rule rule = loops.rules[position];
      if (isDerivable[rule.head[0]] || loops.bodies[position] == kFalse || clause.contains(loops.bodies[position]))
        continue;
      Weight possible = 0;
      for (const uint32_t i : upTo(rule.body.lits.size())) {
        const Lit lit = rule.body.lits[i];
        if (!clause.contains(loops.imageOf(lit)) && (!loops.isInternal(lit) || isDerivable[lit.atom()]))
          possible += rule.body.weight(i);
      }
      if (possible >= rule.body.bound()) grows = isDerivable[rule.head[0]] = true;
    }
  }
  for (const Atom member : loops.members()) {
    if (!isDerivable[member] && clause.contains(loops.imageOf(neg(member)))) return true;
  }
  return false;
}

}  // namespace

UnfoundedSetPropagator::UnfoundedSetPropagator(Propagators& all, bool keepsSets)
    : Propagator(all, Timing::AtFixpoint), members_(1), keepsSets_(keepsSets) {}

void UnfoundedSetPropagator::add(const Loops& loops) {
  LP2X_ASSERT(trail().level() == 0 && loops.bodies.size() == loops.rules.size());
  const Part part = parts_.emplace_back(Part{&loops, checkedCount(supports_.size()), members_.size() - 1});
  for (const Atom member : loops.members()) pending_.push_back(members_.add({loops.imageOf(pos(member))}));
  const FlatLists<Atom> recursive = loops.recursiveAtoms();
  std::vector<uint32_t> rules;
  for (const uint32_t own : upTo(loops.rules.size())) {
    for (const Atom atom : recursive[own]) recursive_.push(part.memberFor(atom));
    recursive_.close();
    const Rule given = loops.rules[own];
    supports_.push_back(
        {loops.bodies[own], part.memberFor(given.head[0]), checkedCount(recursive[own].size()), given.body.weighted});
    if (loops.bodies[own] != kFalse) rules.push_back(part.firstRule + own);
  }
  std::stable_partition(rules.begin(), rules.end(), [&](uint32_t rule) { return recursive_[rule].empty(); });
  rulesOf_.addGroups(members_.size(), [&](auto emit) {
    for (const uint32_t rule : rules) emit(supports_[rule].head, rule);
  });
  dependents_.addGroups(members_.size(), [&](auto emit) {
    for (const uint32_t rule : rules) {
      for (const Atom member : recursive_[rule]) emit(member, rule);
    }
  });
  const IdRange<Lit> newLits(weakened_.size(), 2 * size_t{trail().atomCount()});
  weakened_.addGroups(2 * size_t{trail().atomCount()}, [&](auto emit) {
    for (const uint32_t rule : rules) {
      if (!supports_[rule].body.constant()) emit(~supports_[rule].body, rule);
      if (!supports_[rule].isWeighted || recursive_[rule].empty()) continue;
      for (const Lit lit : loops.rules[rule - part.firstRule].body.lits) {
        if (!loops.imageOf(lit).constant()) emit(~loops.imageOf(lit), rule);
      }
    }
  });
  for (const Lit lit : newLits) {
    if (!weakened_[lit].empty()) watch(lit);
  }
}

const UnfoundedSetPropagator::Part& UnfoundedSetPropagator::partOf(uint32_t rule) const {
  return *std::prev(
      std::partition_point(parts_.begin(), parts_.end(), [&](const Part& part) { return part.firstRule <= rule; }));
}

inline bool UnfoundedSetPropagator::canBeSource(uint32_t rule) {
  const Support& support = supports_[rule];
  if (trail().isFalse(support.body)) return false;
  return support.isWeighted ? reachesBound(rule) : support.unsourced == 0;
}

bool UnfoundedSetPropagator::reachesBound(uint32_t rule) {
  const Span<Atom> atoms = recursive_[rule];
  if (atoms.empty()) return true;
  const Part& part = partOf(rule);
  const Body body = part.loops->rules[rule - part.firstRule].body;
  spend(body.lits.size() / 2);
  const Atom* next = atoms.begin();
  Weight possible = 0;
  for (const uint32_t i : upTo(body.lits.size())) {
    const bool isRecursive =
        next != atoms.end() && !body.lits[i].negative() && part.memberFor(body.lits[i].atom()) == *next;
    if ((!isRecursive || hasSource(*next++)) && !trail().isFalse(part.loops->imageOf(body.lits[i])))
      possible += body.weights[i];
  }
  return possible >= body.bound();
}

/// Along with it, those members get a source that only waited for this one.
void UnfoundedSetPropagator::setSource(Atom member, uint32_t rule) {
  members_[member].source = rule;
  changed_.assign(1, member);
  for (size_t next = 0; next < changed_.size(); ++next) {
    const Span<uint32_t> dependents = dependents_[changed_[next]];
    spend(1 + dependents.size() / 2);
    for (const uint32_t dependent : dependents) {
      Support& support = supports_[dependent];
      --support.unsourced;
      if (hasSource(support.head) || !canBeSource(dependent)) continue;
      members_[support.head].source = dependent;
      changed_.push_back(support.head);
    }
  }
}

void UnfoundedSetPropagator::removeSource(Atom member) {
  members_[member].source = kNone;
  changed_.assign(1, member);
  for (size_t next = 0; next < changed_.size(); ++next) {
    if (!std::exchange(members_[changed_[next]].isListed, true)) pending_.push_back(changed_[next]);
    const Span<uint32_t> dependents = dependents_[changed_[next]];
    spend(1 + dependents.size() / 2);
    for (const uint32_t dependent : dependents) {
      Support& support = supports_[dependent];
      ++support.unsourced;
      if (members_[support.head].source != dependent) continue;
      members_[support.head].source = kNone;
      changed_.push_back(support.head);
    }
  }
}

Reason UnfoundedSetPropagator::propagate(Lit lit) {
  spend(weakened_[lit].size());
  for (const uint32_t rule : weakened_[lit]) {
    const Atom head = supports_[rule].head;
    // A false member keeps its source, since it stays false for as long as this literal holds.
    if (members_[head].source != rule || trail().isFalse(members_[head].lit)) continue;
    const Span<uint32_t> rules = rulesOf_[head];
    const uint32_t* other = std::find_if(rules.begin(), rules.end(), [&](uint32_t each) {
      return !recursive_[each].empty() || !trail().isFalse(supports_[each].body);
    });
    if (other != rules.end() && recursive_[*other].empty()) {
      members_[head].source = *other;
    } else {
      removeSource(head);
    }
  }
  return {};
}

/// Looks for a source among all that the member could be derived from. If there is none, `set_` is unfounded.
bool UnfoundedSetPropagator::findUnfoundedSet(Atom first) {
  set_.assign(1, first);
  members_[first].isInSet = true;
  for (size_t next = 0; next < set_.size() && !hasSource(first); ++next) {
    const Atom member = set_[next];
    for (const uint32_t rule : rulesOf_[member]) {
      if (hasSource(member)) break;
      spend(1);
      if (trail().isFalse(supports_[rule].body)) continue;
      if (canBeSource(rule)) {
        setSource(member, rule);
        break;
      }
      for (const Atom atom : recursive_[rule]) {
        Member& needed = members_[atom];
        if (!hasSource(atom) && !trail().isFalse(needed.lit) && !std::exchange(needed.isInSet, true))
          set_.push_back(atom);
      }
    }
  }
  eraseIf(set_, [&](Atom atom) { return !(members_[atom].isInSet = !hasSource(first) && !hasSource(atom)); });
  return !set_.empty();
}

bool UnfoundedSetPropagator::needsTheSet(uint32_t rule) const {
  const Span<Atom> atoms = recursive_[rule];
  return !supports_[rule].isWeighted &&
         std::any_of(atoms.begin(), atoms.end(), [&](Atom atom) { return members_[atom].isInSet; });
}

/// The false literals that keep all rules from supporting the set from outside, as in its loop formula.
Reason UnfoundedSetPropagator::externalBodies() {
  for (const Atom member : set_) {
    spend(rulesOf_[member].size());
    for (const uint32_t rule : rulesOf_[member]) {
      const Support& support = supports_[rule];
      if (needsTheSet(rule)) continue;
      if (trail().isFalse(support.body)) {
        causes_.push_back(support.body);
        continue;
      }
      LP2X_ASSERT(support.isWeighted);
      const Part& part = partOf(rule);
      for (const Lit lit : part.loops->rules[rule - part.firstRule].body.lits) {
        if (trail().isFalse(part.loops->imageOf(lit))) causes_.push_back(part.loops->imageOf(lit));
      }
    }
  }
  if (keepsSets_) keptSets_.insert(keptSets_.end(), set_.begin(), set_.end());
  explanations_.push_back({checkedCount(causes_.size()), trail().level(), checkedCount(keptSets_.size())});
  return because(checkedCount(explanations_.size() - 1));
}

/// One of its atoms is enough to keep a conjunction from supporting the set, and a smaller set has fewer rules to
/// blame.
void UnfoundedSetPropagator::shrinkSetAround(Atom first) {
  for (const Atom member : set_) members_[member].isInSet = member == first;
  set_.assign(1, first);
  for (size_t next = 0; next < set_.size(); ++next) {
    spend(rulesOf_[set_[next]].size());
    for (const uint32_t rule : rulesOf_[set_[next]]) {
      if (trail().isFalse(supports_[rule].body) || needsTheSet(rule)) continue;
      for (const Atom atom : recursive_[rule]) {
        if (hasSource(atom) || trail().isFalse(members_[atom].lit) || std::exchange(members_[atom].isInSet, true))
          continue;
        set_.push_back(atom);
        if (!supports_[rule].isWeighted) break;
      }
    }
  }
}

std::optional<Conflict> UnfoundedSetPropagator::falsifySet() {
  const auto isTrue = [&](Atom member) { return trail().isTrue(members_[member].lit); };
  if (const auto held = std::find_if(set_.begin(), set_.end(), isTrue); held != set_.end()) shrinkSetAround(*held);
  ++foundSets_;
  const Reason reason = externalBodies();
  for (const Atom member : set_) members_[member].isInSet = false;
  for (const Atom member : set_) {
    const Lit lit = members_[member].lit;

    if (trail().isTrue(lit)) return Conflict{reason, ~lit};
    if (trail().isOpen(lit)) trail().assign(~lit, reason);
  }
  return std::nullopt;
}

/// After each set the clauses go first, which falsify the bodies that it is in.
std::optional<Conflict> UnfoundedSetPropagator::propagateTogether() {
  for (; !pending_.empty(); pending_.pop_back()) {
    const Atom atom = pending_.back();
    Member& member = members_[atom];
    if (!hasSource(atom) && trail().isFalse(member.lit)) {
      const uint32_t level = trail().levelOf(member.lit);
      if (level >= falseAt_.size()) falseAt_.resize(size_t{level} + 1);
      falseAt_[level].push_back(atom);
    } else if (!hasSource(atom) && findUnfoundedSet(atom)) {
      return falsifySet();
    } else {
      member.isListed = false;
    }
  }
  return std::nullopt;
}

void UnfoundedSetPropagator::backtrack() {
  for (; falseAt_.size() > size_t{trail().level()} + 1; falseAt_.pop_back())
    pending_.insert(pending_.end(), falseAt_.back().begin(), falseAt_.back().end());
  while (explanations_.back().level > trail().level()) explanations_.pop_back();
  causes_.resize(explanations_.back().end);
  keptSets_.resize(explanations_.back().endOfSet);
}

void UnfoundedSetPropagator::explain(uint32_t set, std::vector<Lit>& causes) const {
  causes.insert(causes.end(), causes_.begin() + explanations_[set - 1].end, causes_.begin() + explanations_[set].end);
}

void UnfoundedSetPropagator::justify(uint32_t set, Span<Lit> clause, Tracer& tracer) const {
  const Span<Atom> atoms = Span(keptSets_).slice(explanations_[set - 1].endOfSet, explanations_[set].endOfSet);
  const Atom* member =
      std::find_if(atoms.begin(), atoms.end(), [&](Atom atom) { return members_[atom].lit == ~clause[0]; });
  LP2X_ASSERT(member != atoms.end());
  tracer.usesUnfoundedSet(atoms, *member, clause);
}

bool UnfoundedSetPropagator::entails(uint32_t /*set*/, Span<Lit> clause) const {
  return std::any_of(parts_.begin(), parts_.end(), [&](const Part& part) { return loopsEntail(*part.loops, clause); });
}

}  // namespace lp2x::core
