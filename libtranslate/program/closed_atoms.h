// In multi-shot solving, only the atoms of the current step and the open externals can still get a rule. ClosedAtoms
// keeps track of which those are.
#pragma once

#include <set>

#include "libtranslate/program/external_supports.h"

namespace lp2x::core {

class ClosedAtoms {
 public:
  bool contains(Atom atom) const { return index(atom) < atomCount_ && open_.count(atom) == 0; }
  /// The open externals and their values, as the last step left them.
  const std::map<Atom, ExternalValue>& openExternals() const { return open_; }
  /// Returns an external that is true or free and heads a rule, if it cannot be told whether clingo keeps it external.
  std::optional<Atom> undecidableExternal() const { return undecidable_; }

  /// Adds an #external statement to the program, unless its atom is closed.
  void addExternal(External external, Program& program);
  /// Ends a step. Returns the input's atoms that it closes without any rule, so that they are false for good.
  std::vector<Atom> endStep(const Program& program);

 private:
  void closeDefinedExternals(const Program& program);

  std::map<Atom, ExternalValue> open_;
  ExternalSupports supports_;
  std::set<Atom> uncertain_;  ///< undecidable externals that are false so far, which makes both readings agree
  std::optional<Atom> undecidable_;
  // The remaining members record what the program had at the end of the last step.
  uint32_t atomCount_ = 1;
  uint32_t ruleCount_ = 0;
  size_t externalCount_ = 0;
};

}  // namespace lp2x::core
