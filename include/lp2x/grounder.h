// For a caller that grounds with clingo's library by itself, and gives the aspif of each step to a Program.
#pragma once

#include <string_view>

#include "lp2x/settings.h"

namespace lp2x {

/// Those of the settings that clingo has options for, as the arguments of its Control.
std::vector<std::string> argumentsForClingo(const Settings& settings);

/// Makes sources with the theory atoms of clingo-dl and clingcon ready for a plain grounder.
class TheoryRewriter {
 public:
  /// Lines stay. It changes nothing once a source has had a #theory that defines such atoms.
  std::string rewrite(std::string_view source);
  /// The #theory that the sources so far need and lack. It comes only once.
  std::string takeDefinition();
  /// The names of those atoms that a #theory of the user's own defines, for `Program::passOverOtherTheories`.
  const std::vector<std::string>& redefinedAtoms() const { return redefinedAtoms_; }
  /// For a grounder that has got a #theory from elsewhere: lp2x's own, or else the user's, which redefines these atoms.
  void skipDefinition() { hasDefinition_ = true; }
  void noteOwnTheory(const std::vector<std::string>& redefinedAtoms);

 private:
  std::vector<std::string> redefinedAtoms_;
  bool hasOwnTheory_ = false;
  bool hasAtoms_ = false;
  bool hasDefinition_ = false;
};

}  // namespace lp2x
