// The least fixpoint of positive rules, in linear time, for the passes and the built-in solver. The checker has one of
// its own, so that they share no fault.
#pragma once

#include <vector>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// A literal in the body of a rule. `normalize` caps weights at the bound, which has 32 bits.
struct BodyUse {
  uint32_t rule;
  int32_t weight;
};

/// A rule's head, and the weight that its body still lacks.
struct OpenRule {
  Atom head;
  int32_t missing;

  /// Adds the weight of a literal that has become true, and returns whether that completes the body.
  bool gain(int32_t weight) { return missing > 0 && (missing -= weight) <= 0; }
};

/// Returns the atoms that the rules derive once the `given` literals hold, among those that `admits` accepts. `uses` is
/// indexed by literal.
template <class Predicate>
Table<Atom, bool> leastModel(std::vector<OpenRule> rules, const FlatLists<BodyUse>& uses, std::vector<Lit> given,
                             Predicate admits) {
  Table<Atom, bool> derived(uses.size() / 2);
  const auto derive = [&](Atom atom) {
    if (derived[atom] || !admits(atom)) return;
    derived[atom] = true;
    given.push_back(pos(atom));
  };
  for (const OpenRule rule : rules) {
    if (rule.missing <= 0) derive(rule.head);
  }
  for (size_t next = 0; next < given.size(); ++next) {
    for (const BodyUse use : uses[given[next]]) {
      if (rules[use.rule].gain(use.weight)) derive(rules[use.rule].head);
    }
  }
  return derived;
}

}  // namespace lp2x::core
