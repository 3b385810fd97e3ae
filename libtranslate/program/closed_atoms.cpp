#include "libtranslate/program/closed_atoms.h"

namespace lp2x::core {
namespace {

bool mayHold(ExternalValue value) { return value == ExternalValue::True || value == ExternalValue::Free; }

}  // namespace

void ClosedAtoms::addExternal(External external, Program& program) {
  if (mayHold(external.value) && uncertain_.count(external.atom) > 0) undecidable_ = external.atom;
  if (contains(external.atom)) return;
  program.externals.push_back(external);
  supports_.noteStatement(external.atom, program);
}

void ClosedAtoms::closeDefinedExternals(const Program& program) {
  std::map<Atom, ExternalSupports::Fate> fates;
  for (const uint32_t position : IdRange<uint32_t>(ruleCount_, open_.empty() ? 0 : program.rules.size())) {
    for (const Atom atom : program.rules[position].head) {
      if (open_.count(atom) > 0) fates[atom] = ExternalSupports::IsDefined;
    }
  }
  if (!fates.empty()) supports_.decide(program, fates);
  supports_.endStep(program);
  for (const auto [atom, fate] : fates) {
    if (fate == ExternalSupports::IsUncertain && open_[atom] != ExternalValue::Released) {
      uncertain_.insert(atom);
      if (mayHold(open_[atom])) undecidable_ = atom;
    }
    if (fate != ExternalSupports::StaysExternal) open_.erase(atom);
  }
}

std::vector<Atom> ClosedAtoms::endStep(const Program& program) {
  const uint32_t first = std::exchange(atomCount_, program.atomCount());
  for (const auto [atom, value] : Span(program.externals).after(externalCount_)) {
    ExternalValue& known = open_[atom];
    if (known != ExternalValue::Released) known = value;
  }
  closeDefinedExternals(program);
  std::vector<bool> hasStatement(atomCount_ - first);
  for (; ruleCount_ < program.rules.size(); ++ruleCount_) {
    for (const Atom atom : program.rules[ruleCount_].head) {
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
