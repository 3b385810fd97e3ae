#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// The atoms that are chosen, external, in a disjunction or on a cycle of dependencies. In an answer set the others
/// follow from them, so a solver need not be asked for those, and two answer sets differ in a guessed atom.
std::vector<Atom> guessedAtoms(const Program& program);

/// Those of them from which the others follow as a least model: on a cycle, only the atoms under negation.
std::vector<Atom> chosenAtoms(const Program& program);

/// Completes an answer set from some of its atoms, among which are the guessed ones.
class Derivation {
 public:
  Derivation(const Program& program, Span<Atom> given);

  /// Makes the other atoms true that have a rule whose body holds.
  void complete(Model& model) const;

 private:
  const Program& program_;
  std::vector<uint32_t> order_;  ///< the rules of the other atoms, each after all rules for its body
};

}  // namespace lp2x::core
