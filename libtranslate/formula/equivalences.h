// Simplifications collect the units and equivalent literals that they find in Equivalences, and `substitute` then
// applies them all in one pass over the formula.
#pragma once

#include <vector>

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Union-find over literals. The lowest variable represents its class, so a literal with a known value finds a
/// constant.
class Equivalences {
 public:
  Lit find(Lit lit) { return index(lit.atom()) < parent_.size() && !isRoot(lit) ? climb(lit) : lit; }
  void merge(Lit a, Lit b);
  void assign(Lit lit) { merge(lit, kTrue); }

  bool empty() const { return parent_.size() == 0 && !contradictory_; }
  bool contradictory() const { return contradictory_; }

 private:
  bool isRoot(Lit lit) const { return parent_[lit.atom()].atom() == lit.atom(); }
  Lit parentOf(Lit lit) const { return parent_[lit.atom()].flippedIf(lit.negative()); }
  Lit climb(Lit lit);

  Table<Atom, Lit> parent_;
  bool contradictory_ = false;
};

/// Replaces each variable by its image, in a formula that then has `atomCount` atoms.
void substitute(Formula& formula, const Table<Atom, Lit>& images, uint32_t atomCount);

/// Replaces each literal by its representative, and numbers the variables that remain from 1.
void substitute(Formula& formula, Equivalences& equivalences);

/// Gives tracked literal i the variable `numbers[i]`, and the other variables the numbers above.
/// Numbers that are left out become false variables.
void pinTrackedVariables(Formula& formula, const std::vector<uint32_t>& numbers);

}  // namespace lp2x::core
