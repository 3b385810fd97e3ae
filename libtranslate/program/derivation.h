// Most atoms of an answer set follow from a few guessed ones. So a translation need only preserve those, and the rest
// are derived from the input's own rules.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Returns the atoms that are chosen, external, in a disjunction or on a cycle of dependencies. Two answer sets always
/// differ in one of these guessed atoms.
std::vector<Atom> guessedAtoms(const Program& program);

/// Returns those guessed atoms from which the others follow as a least model. On a cycle, these are only the atoms
/// under negation.
std::vector<Atom> chosenAtoms(const Program& program);

/// Completes an answer set from some of its atoms, among which are the guessed ones.
class Derivation {
 public:
  Derivation(const Program& program, Span<Atom> given);

  /// Makes each atom true that is not guessed and has a rule whose body holds.
  void complete(Model& model) const;

 private:
  const Program& program_;
  std::vector<uint32_t> order_;  ///< the rules of the atoms that are not guessed, each after all rules for its body
};

}  // namespace lp2x::core
