// LoopFormulas refutes unfounded sets with the loop formulas of Lin and Zhao, and of Lee and Lifschitz for
// disjunctions: if an atom of the set holds, a rule supports the set from outside.
#pragma once

#include "libtranslate/formula/growing_formula.h"
#include "libtranslate/solve/stability/conjunctions.h"

namespace lp2x::core {

class LoopFormulas {
 public:
  explicit LoopFormulas(Loops loops);

  const Loops& loops() const { return loops_; }

  /// Returns the parts of an unfounded set whose loop formulas refute it best. The arguments are as for `refute`.
  FlatLists<Atom> bestPartsOf(const std::vector<Atom>& unfounded, const Model& model);
  /// Adds the loop formula of `unfounded`, which is ascending. Like `model`, it is over the atoms of the loops.
  void refute(const std::vector<Atom>& unfounded, const Model& model, GrowingFormula formula);

 private:
  /// Marks the atoms of a set while it lives, and lists their rules.
  class Marked;

  FlatLists<Atom> loopsAmong(const std::vector<Atom>& unfounded, const Model& model);
  bool isExternal(Lit lit) const { return lit.negative() || !inSet_[lit.atom()]; }
  bool hasTrueHeadOutside(const Rule& rule, const Model& model) const;
  bool canSupport(const Rule& rule) const;
  bool supports(const Rule& rule, const Model& model) const;
  void addLoopFormula(const Marked& set, const Model& model, Formula& formula);
  void addSupports(const Rule& rule, const Model& model, Formula& formula, std::vector<Lit>& supports);

  const Loops loops_;
  const bool isDisjunctive_;
  const FlatLists<uint32_t> definitions_;
  Table<Atom, bool> inSet_;
  Conjunctions conjunctions_;
};

}  // namespace lp2x::core
