// Tr_ACYC+ adds constraints to Tr_ACYC that forbid needless dependencies. It is Definitions 3.14 and 3.16 of Bomanson
// et al., "Answer Set Programming modulo Acyclicity", whose rules the numbers refer to.
#include "libtranslate/base/interner.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/passes/well_support.h"

namespace lp2x::core {
namespace {

void forbidUnusedDependencies(const WellSupport& support, Rules& added) {
  for (const Rule rule : support.wsRules) {
    for (const Atom dep : support.deps) {
      // Rule (16): an atom has no dependency that its well-supporting rule does not use.
      if (!rule.body.lits.contains(pos(dep))) added.addConstraint({pos(dep), pos(rule.head[0])});
    }
  }
}

/// Says the first half of rule (16) in linear size: a dependency needs a well-supporting rule that uses it.
void requireUserOfEachDependency(const WellSupport& support, Rules& added) {
  const auto constraints = FlatLists<Lit>::grouped(support.deps.size(), [&](auto emit) {
    for (const uint32_t i : upTo(support.deps.size())) emit(i, pos(support.deps[i]));
    for (const Rule rule : support.wsRules) {
      for (const Lit lit : rule.body.lits) {
        if (support.isDep(lit)) emit(index(lit.atom()) - index(support.deps[0]), neg(rule.head[0]));
      }
    }
  });
  for (const Span<Lit> constraint : constraints) added.addConstraint(constraint);
}

/// The second half: plain rules with different dependencies never give well-support together.
void excludeDifferentDependencySets(const WellSupport& support, Program& program, Rules& added) {
  Interner<Lit> sets;
  std::vector<std::pair<uint32_t, Atom>> wsBySet;
  std::vector<Lit> deps;
  for (const Rule rule : support.wsRules) {
    if (rule.body.weighted) continue;
    deps.assign(rule.body.lits.begin(), rule.body.lits.end());
    eraseIf(deps, [&](Lit lit) { return !support.isDep(lit); });
    sortUnique(deps);
    wsBySet.emplace_back(sets.intern(deps).id, rule.head[0]);
  }
  std::sort(wsBySet.begin(), wsBySet.end());

  Lit earlierSet = kFalse;
  for (auto entry = wsBySet.begin(); entry != wsBySet.end();) {
    const Atom thisOrEarlierSet = program.addAtom();
    added.addNormal(thisOrEarlierSet, {earlierSet});
    for (const uint32_t set = entry->first; entry != wsBySet.end() && entry->first == set; ++entry) {
      added.addNormal(thisOrEarlierSet, {pos(entry->second)});
      added.addConstraint({earlierSet, pos(entry->second)});
    }
    earlierSet = pos(thisOrEarlierSet);
  }
}

void forbidRedundantWeight(const WellSupport& support, const Rule& wsRule, Program& program, Rules& added) {
  std::vector<WeightedLit> deps;
  std::vector<WeightedLit> rest;
  for (const uint32_t i : upTo(wsRule.body.lits.size())) {
    (support.isDep(wsRule.body.lits[i]) ? deps : rest).push_back({wsRule.body.lits[i], wsRule.body.weights[i]});
  }
  if (deps.empty()) return;
  std::stable_sort(deps.begin(), deps.end(), [](WeightedLit a, WeightedLit b) { return a.weight < b.weight; });

  const uint32_t r = program.origins[wsRule.head[0]].first;
  Lit previousNxt = kFalse;
  for (const uint32_t i : IdRange<uint32_t>(1, deps.size())) {
    const Atom nxt = program.addAtom({Origin::Next, r, i + 1});
    const Atom chk = program.addAtom({Origin::Check, r, i + 1});
    // Rule (17): nxt holds after a dependency.
    added.addNormal(nxt, {deps[i - 1].lit});
    // Rule (18): nxt is passed on.
    added.addNormal(nxt, {previousNxt});
    // Rule (19): chk holds for each dependency but the first.
    added.addNormal(chk, {pos(nxt), deps[i].lit});
    rest.push_back({pos(chk), deps[i].weight});
    previousNxt = pos(nxt);
  }
  const Atom red = program.addAtom({Origin::Redundant, r});
  // Rule (20): red holds if the body reaches its bound without the first dependency.
  added.addWeighted(HeadKind::Disjunction, {red}, wsRule.body.bound(), rest);
  // Rule (21): no dependency is redundant.
  for (const WeightedLit dep : deps) added.addConstraint({dep.lit, pos(red)});
}

}  // namespace

void strengthen(const WellSupport& support, Program& program, Rules& added) {
  // Rule (15): a false atom depends on nothing.
  for (const Atom dep : support.deps) added.addConstraint({pos(dep), neg(support.atom)});

  if (support.ws.size() * support.deps.size() <= tuning().strongPairs) {
    forbidUnusedDependencies(support, added);
  } else if (support.ws.size() > 1) {
    requireUserOfEachDependency(support, added);
    excludeDifferentDependencySets(support, program, added);
  }

  for (const Rule rule : support.wsRules) {
    if (rule.body.weighted) forbidRedundantWeight(support, rule, program, added);
  }
}

}  // namespace lp2x::core
