#pragma once

#include <set>

#include "libtranslate/program/external_supports.h"

namespace lp2x::core {

/// Knows which atoms of a program in steps can still get a rule: those of the current step, and the open externals.
class ClosedAtoms {
 public:
  bool contains(Atom atom) const { return index(atom) < atomCount_ && open_.count(atom) == 0; }
  /// The open externals and their values, as the last step left them.
  const std::map<Atom, ExternalValue>& openExternals() const { return open_; }
  /// An external that is true or free and heads a rule, if it cannot be told whether clingo keeps it external.
  std::optional<Atom> undecidableExternal() const { return undecidable_; }

  /// Adds an #external statement to the program, unless its atom is closed.
  void addExternal(External external, Program& program);
  /// Returns the input's atoms that it closes without any rule, so that they are false for good.
  std::vector<Atom> endStep(const Program& program);

 private:
  void closeDefinedExternals(const Program& program);

  std::map<Atom, ExternalValue> open_;
  ExternalSupports supports_;
  std::set<Atom> uncertain_;  ///< externals of that kind that are false so far, which makes both readings agree
  std::optional<Atom> undecidable_;
  // What the program had at the end of the last step.
  uint32_t atomCount_ = 1;
  uint32_t ruleCount_ = 0;
  size_t externalCount_ = 0;
};

}  // namespace lp2x::core
