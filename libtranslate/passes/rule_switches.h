#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// A part of a ground program that an answer set need not obey unless its literal holds.
struct RuleSwitch {
  enum Part { OfRule, OfEdge, OfTheoryAtom };

  Part part;
  uint32_t position;  ///< among those, before the change
  Lit isInForce;
};

/// For a program as it was read: its integrity constraints and the theory atoms of its heads.
std::vector<RuleSwitch> switchConstraints(Program& program);

/// The same for all rules but choices, and for the edges.
std::vector<RuleSwitch> switchRules(Program& program);

/// The atoms that depend on themselves through an odd number of negations in these rules.
std::vector<Atom> atomsOnOddLoops(const Program& program, Span<uint32_t> rules);

/// A grounder shows a fact without telling its atom, which then has no name in the constraint against its classical
/// negation. This says those constraints anew, with names. Every atom of the program is shown.
void nameNegatedFacts(Program& program);

}  // namespace lp2x::core
