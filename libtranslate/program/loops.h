#pragma once

#include "libtranslate/graph/algorithms.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Whole SCCs of a normalized program with their rules, as a demand on models: no true members are an unfounded set.
/// The atoms are numbered anew from 1, the members first and then the other atoms of the bodies.
struct Loops {
  Rules rules;
  uint32_t memberCount = 0;
  std::vector<Lit> images{kTrue};  ///< for each atom, its literal in the program or formula that this belongs to

  /// For loops that a solver propagates: for each rule, a literal like those that holds exactly if the body does.
  std::vector<Lit> bodies{};

  uint32_t atomCount() const { return static_cast<uint32_t>(images.size()); }
  IdRange<Atom> atoms() const { return {1, atomCount()}; }
  IdRange<Atom> members() const { return {1, memberCount + 1}; }
  /// Whether this is a positive literal of a member.
  bool isInternal(Lit lit) const { return !lit.negative() && index(lit.atom()) <= memberCount; }
  Lit imageOf(Lit lit) const { return images[index(lit.atom())].flippedIf(lit.negative()); }

  /// The values that a model of the program or formula gives these atoms.
  Model restrict(const Model& model) const;
  /// For each rule, which has one head atom, the members of its positive body that are in the SCC of that atom.
  FlatLists<Atom> recursiveAtoms() const;
};

/// The components, put together until each part has at least `leastMembers`.
std::vector<Loops> loopsOf(const Program& program, const Components& components, uint32_t leastMembers);

}  // namespace lp2x::core
