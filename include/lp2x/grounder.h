// Helpers for a caller that grounds with clingo's library by itself, and gives the aspif of each step to a Program.
#pragma once

#include <string_view>

#include "lp2x/settings.h"

namespace lp2x {

/// Returns those of the settings that clingo has options for, as the arguments of its Control.
std::vector<std::string> argumentsForClingo(const Settings& settings);

/// Makes sources with the theory atoms of clingo-dl and clingcon ready for a plain grounder.
class TheoryRewriter {
 public:
  /// Rewrites the theory atoms, and keeps each statement on its line. It changes nothing once a source has had a
  /// #theory that defines such atoms.
  std::string rewrite(std::string_view source);
  /// Returns the #theory that the sources so far need and lack. It does so only once.
  std::string takeDefinition();
  /// The names of those atoms that a #theory of the user's own defines, for `Program::passOverOtherTheories`.
  const std::vector<std::string>& redefinedAtoms() const { return redefinedAtoms_; }
  /// Tells the rewriter that the grounder has got a #theory from elsewhere: lp2x's own, or the user's, which redefines
  /// these atoms.
  void skipDefinition() { hasDefinition_ = true; }
  void noteOwnTheory(const std::vector<std::string>& redefinedAtoms);

 private:
  std::vector<std::string> redefinedAtoms_;
  bool hasOwnTheory_ = false;
  bool hasAtoms_ = false;
  bool hasDefinition_ = false;
};

}  // namespace lp2x
