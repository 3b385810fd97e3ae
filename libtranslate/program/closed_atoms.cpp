#include "libtranslate/program/closed_atoms.h"

namespace lp2x::core {

std::vector<Atom> ClosedAtoms::endStep(const Program& program) {
  const uint32_t first = std::exchange(atomCount_, program.atomCount());
  for (const auto [atom, value] : Span(program.externals).after(externalCount_)) {
    ExternalValue& known = open_[atom];
    if (known != ExternalValue::Released) known = value;
  }
  std::vector<bool> hasStatement(atomCount_ - first);
  for (; ruleCount_ < program.rules.size(); ++ruleCount_) {
    for (const Atom atom : program.rules[ruleCount_].head) {
      open_.erase(atom);
      if (index(atom) >= first) hasStatement[index(atom) - first] = true;
    }
  }
  std::vector<Atom> falseAtoms;
  for (; externalCount_ < program.externals.size(); ++externalCount_) {
    const Atom atom = program.externals[externalCount_].atom;
    if (index(atom) >= first) hasStatement[index(atom) - first] = true;
    const auto open = open_.find(atom);
    if (open == open_.end() || open->second != ExternalValue::Released) continue;
    falseAtoms.push_back(atom);
    open_.erase(open);
  }
  for (const Atom atom : IdRange<Atom>(first, atomCount_)) {
    if (!hasStatement[index(atom) - first] && program.origins[atom].kind == Origin::Input) falseAtoms.push_back(atom);
  }
  return falseAtoms;
}

}  // namespace lp2x::core
