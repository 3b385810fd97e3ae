#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/program/least_model.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Rejects supported models that are not stable, with the loop formulas of Lin and Zhao.
class LoopFormulas {
 public:
  /// `program` has been normalized.
  explicit LoopFormulas(const Program& program);

  /// For each atom of the program, its literal in the formula.
  void setImages(Table<Atom, Lit> images) { images_ = std::move(images); }

  /// Adds clauses that `model` violates and no answer set does. False if there are none, so the model is stable.
  bool refute(const Model& model, Formula& formula);

 private:
  bool isInternal(const Rule& rule, Lit lit) const {
    return !lit.negative() && components_.together(rule.head[0], lit.atom());
  }
  std::vector<Atom> unfoundedAtoms(const Model& model) const;
  FlatLists<Atom> loopsAmong(const std::vector<Atom>& unfounded, const Model& model) const;
  bool addLoopFormula(Span<Atom> loop, const Model& model, Formula& formula);
  Lit bodyLit(uint32_t rule, Formula& formula);

  Components components_;
  std::vector<Atom> cyclicAtoms_;
  Rules rules_;  ///< those of the cyclic atoms
  FlatLists<uint32_t> definitions_;
  FlatLists<BodyUse> internalUses_;  ///< for each literal
  Table<Atom, Lit> images_;
  std::vector<std::optional<Lit>> bodyLits_;
  Table<Atom, bool> inLoop_;
};

}  // namespace lp2x::core
