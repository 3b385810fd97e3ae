#pragma once

#include <map>

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Which atoms of a program in steps can still get a rule: those of the current step, and the open externals.
class ClosedAtoms {
 public:
  bool contains(Atom atom) const { return index(atom) < atomCount_ && open_.count(atom) == 0; }
  /// As the last step left them.
  const std::map<Atom, ExternalValue>& openExternals() const { return open_; }

  /// Returns the input's atoms that it closes without any rule, so that they are false for good.
  std::vector<Atom> endStep(const Program& program);

 private:
  std::map<Atom, ExternalValue> open_;
  // What the program had at the end of the last step.
  uint32_t atomCount_ = 1;
  uint32_t ruleCount_ = 0;
  size_t externalCount_ = 0;
};

}  // namespace lp2x::core
