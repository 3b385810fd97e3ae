// ChangeChecker shows that a model is stable by how it differs from one that is, in time that follows those changes.
// Answers that are listed in a row mostly differ in a few atoms.
//
// A stable model is a model of the completion and of all loop formulas (Lin and Zhao). Only the part of the completion
// that has a changed atom can break, and no loop formula can while the rules on loops keep their heads and bodies.
#pragma once

#include "libtranslate/check/bodies.h"

namespace lp2x::core {

class ChangeChecker {
 public:
  /// The program must have no disjunctions. The externals are those that may be true.
  ChangeChecker(const Program& program, Span<External> externals);

  /// True if the changes prove that `model` is stable. False means only that they do not. Just the rules are checked.
  bool staysStable(const Model& stable, const Model& model);

 private:
  void findTightAtoms();
  bool checkRule(uint32_t position, const Model& stable, const Model& model);
  bool checkSupport(Atom atom, const Model& model);

  const Rules& rules_;
  const FlatLists<uint32_t> rulesOf_;  ///< by head atom
  const FlatLists<uint32_t> uses_;     ///< by literal, the rules that have it in their bodies
  Table<Atom, bool> isExternal_;
  Table<Atom, bool> isTight_;  ///< the atom depends positively on no loop

  std::vector<Atom> changed_;
  // The remaining members say what has been checked for the current model.
  std::vector<bool> isRuleChecked_;
  Table<Atom, bool> isAtomChecked_;
  std::vector<uint32_t> checkedRules_;
  std::vector<Atom> checkedAtoms_;
};

}  // namespace lp2x::core
