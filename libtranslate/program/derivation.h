#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Splits the atoms of a program into guessed ones, and those that follow from them in every answer set. So two answer
/// sets differ in a guessed atom, and a solver need not be asked for the others.
class Derivation {
 public:
  explicit Derivation(const Program& program);

  /// Those that are chosen, external, in a disjunction or on a cycle of dependencies.
  const std::vector<Atom>& guessed() const { return guessed_; }

  /// Makes the other atoms true that have a rule whose body holds.
  void complete(Model& model) const;

 private:
  const Program& program_;
  std::vector<Atom> guessed_;
  std::vector<uint32_t> order_;  ///< the rules of the other atoms, each after all rules for its body
};

}  // namespace lp2x::core
