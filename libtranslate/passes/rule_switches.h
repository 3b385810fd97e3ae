// For `lp2x explain`, these functions give the statements of a ground program selector literals, called switches. A
// solver that assumes the switches then names the culprits in its core.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// A part of a ground program that an answer set need not obey unless its literal holds.
struct RuleSwitch {
  enum Part { OfRule, OfEdge, OfTheoryAtom };

  Part part;
  uint32_t position;  ///< the position among the statements of its kind, before the change
  Lit isInForce;
};

/// Gives switches to the integrity constraints, and to the theory atoms in heads, of a program as it was read.
std::vector<RuleSwitch> switchConstraints(Program& program);

/// Gives switches to all rules but choices, and to the edges.
std::vector<RuleSwitch> switchRules(Program& program);

/// Returns the atoms that depend on themselves through an odd number of negations in these rules.
std::vector<Atom> atomsOnOddLoops(const Program& program, Span<uint32_t> rules);

/// A grounder shows a fact without telling its atom, which then has no name in the constraint against its classical
/// negation. This states those constraints anew, with names. Every atom of the program must be shown.
void nameNegatedFacts(Program& program);

}  // namespace lp2x::core
