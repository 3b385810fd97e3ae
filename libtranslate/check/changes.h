// ChangeChecker shows that a model is stable by how it differs from one that is, in time that follows those changes.
// Answers that are listed in a row mostly differ in a few atoms.
//
// A model is stable if it satisfies the rules, and its atoms can be ranked so that each has a rule whose body holds by
// atoms of lower ranks (Fages). Only the rules with a changed atom can break. An atom that loses its support is derived
// anew, along with those that relied on it, as in delete and rederive (Gupta, Mumick and Subrahmanian).
#pragma once

#include <optional>

#include "libtranslate/check/bodies.h"

namespace lp2x::core {

class ChangeChecker {
 public:
  /// The program must have no disjunctions. The externals are those that may be true.
  ChangeChecker(const Program& program, Span<External> externals);

  /// Takes a stable model, and its true atoms in the order of their derivation.
  void startFrom(const Model& stable, Span<Atom> derived);
  /// True if the changes from the last model prove that this one is stable. False means only that they do not, and then
  /// it stays false until `startFrom`. Just the rules are checked.
  bool staysStable(const Model& model);

 private:
  static constexpr uint64_t kUnderived = UINT64_MAX;

  void findTightAtoms();
  bool checkChanges(const Model& stable, const Model& model);
  bool checkRule(uint32_t position, const Model& stable, const Model& model);
  bool checkSupport(Atom atom, const Model& model);
  bool isSupportedBelow(uint64_t rank, Atom atom, const Model& model);
  bool rederive(const Model& model);

  const Rules& rules_;
  const FlatLists<uint32_t> rulesOf_;  ///< by head atom
  const FlatLists<uint32_t> uses_;     ///< by literal, the rules that have it in their bodies
  Table<Atom, bool> isExternal_;
  Table<Atom, bool> isTight_;  ///< the atom depends positively on no loop
  std::optional<Model> stable_;
  Table<Atom, uint64_t> ranks_;  ///< is 0 for the tight atoms and the externals, which no cycle of supports can have
  uint64_t lastRank_ = 0;

  // The remaining members describe the model that is being checked.
  std::vector<Atom> changed_;
  std::vector<Atom> underived_;
  size_t readLits_ = 0;
  std::vector<bool> isRuleChecked_;
  Table<Atom, bool> isAtomChecked_;
  std::vector<uint32_t> checkedRules_;
  std::vector<Atom> checkedAtoms_;
};

}  // namespace lp2x::core
