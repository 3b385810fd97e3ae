// Loops are complete SCCs of a normalized program together with their rules. They let a solver test or propagate
// foundedness by itself: no set of true members may be unfounded. The atoms are numbered anew from 1, the members first
// and then the other atoms of the bodies.
#pragma once

#include "libtranslate/graph/algorithms.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

struct Loops {
  Rules rules;
  uint32_t memberCount = 0;
  std::vector<Lit> images{kTrue};  ///< for each atom, its literal in the program or formula that these loops belong to

  /// If a solver propagates the loops, each rule has a literal here that holds exactly if its body does.
  std::vector<Lit> bodies{};

  uint32_t atomCount() const { return static_cast<uint32_t>(images.size()); }
  IdRange<Atom> atoms() const { return {1, atomCount()}; }
  IdRange<Atom> members() const { return {1, memberCount + 1}; }
  /// True for a positive literal of a member.
  bool isInternal(Lit lit) const { return !lit.negative() && index(lit.atom()) <= memberCount; }
  Lit imageOf(Lit lit) const { return images[index(lit.atom())].flippedIf(lit.negative()); }

  /// Returns the values that a model of the program or formula gives the atoms of the loops.
  Model restrict(const Model& model) const;
  /// Returns for each rule, which must have one head atom, the members of its positive body that are in the SCC of that
  /// atom.
  FlatLists<Atom> recursiveAtoms() const;
};

/// Returns the components, put together until each part has at least `leastMembers`.
std::vector<Loops> loopsOf(const Program& program, const Components& components, uint32_t leastMembers);

}  // namespace lp2x::core
