#include "libtranslate/check/changes.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

FlatLists<uint32_t> rulesByBodyLit(const Program& program) {
  return FlatLists<uint32_t>::grouped(2 * size_t{program.atomCount()}, [&](auto emit) {
    for (const uint32_t position : upTo(program.rules.size())) {
      for (const Lit lit : program.rules[position].body.lits) emit(lit, position);
    }
  });
}

}  // namespace

ChangeChecker::ChangeChecker(const Program& program, Span<External> externals)
    : rules_(program.rules),
      rulesOf_(rules_.byHead(program.atomCount())),
      uses_(rulesByBodyLit(program)),
      isExternal_(program.atomCount()),
      isTight_(program.atomCount()),
      isRuleChecked_(rules_.size()),
      isAtomChecked_(program.atomCount()) {
  LP2X_ASSERT(!rules_.hasDisjunction());
  for (const External external : externals) isExternal_[external.atom] = true;
  findTightAtoms();
}

/// An atom is tight once all positive body atoms of its rules are.
void ChangeChecker::findTightAtoms() {
  std::vector<uint32_t> openLits(rules_.size());
  Table<Atom, uint32_t> openRules(isTight_.size());
  for (const uint32_t position : upTo(rules_.size())) {
    for (const Lit lit : rules_[position].body.lits) openLits[position] += lit.negative() ? 0 : 1;
    for (const Atom atom : rules_[position].head) openRules[atom] += openLits[position] > 0 ? 1 : 0;
  }
  std::vector<Atom> tight;
  for (const Atom atom : isTight_.ids()) {
    if (openRules[atom] == 0) tight.push_back(atom);
  }
  for (size_t next = 0; next < tight.size(); ++next) {
    isTight_[tight[next]] = true;
    for (const uint32_t position : uses_[pos(tight[next])]) {
      if (--openLits[position] > 0) continue;
      for (const Atom atom : rules_[position].head) {
        if (--openRules[atom] == 0) tight.push_back(atom);
      }
    }
  }
}

bool ChangeChecker::staysStable(const Model& stable, const Model& model) {
  LP2X_ASSERT(stable.size() == model.size());
  changed_.clear();
  model.forEachDifference(stable, [&](Atom atom) { changed_.push_back(atom); });
  if (changed_.size() * tuning().atomsPerChange > model.size()) return false;
  for (const uint32_t position : checkedRules_) isRuleChecked_[position] = false;
  for (const Atom atom : checkedAtoms_) isAtomChecked_[atom] = false;
  checkedRules_.clear();
  checkedAtoms_.clear();
  for (const Atom atom : changed_) {
    if (!isTight_[atom] || !checkSupport(atom, model)) return false;
    for (const uint32_t position : rulesOf_[atom]) {
      // The other atoms of a wide choice are not concerned.
      if (!rules_[position].isChoice() && !checkRule(position, stable, model)) return false;
    }
    for (const Lit lit : {pos(atom), neg(atom)}) {
      for (const uint32_t position : uses_[lit]) {
        if (!checkRule(position, stable, model)) return false;
      }
    }
  }
  return true;
}

bool ChangeChecker::checkRule(uint32_t position, const Model& stable, const Model& model) {
  if (isRuleChecked_[position]) return true;
  isRuleChecked_[position] = true;
  checkedRules_.push_back(position);
  const Rule rule = rules_[position];
  const bool applies = bodyHolds(rule.body, model);
  if (applies && !rule.isChoice() && (rule.head.empty() || !model.holds(pos(rule.head[0])))) return false;
  if (rule.head.empty() || (!applies && !bodyHolds(rule.body, stable))) return true;
  return std::all_of(rule.head.begin(), rule.head.end(),
                     [&](Atom atom) { return isTight_[atom] && (applies || checkSupport(atom, model)); });
}

bool ChangeChecker::checkSupport(Atom atom, const Model& model) {
  if (!model.holds(pos(atom)) || isExternal_[atom] || isAtomChecked_[atom]) return true;
  isAtomChecked_[atom] = true;
  checkedAtoms_.push_back(atom);
  return std::any_of(rulesOf_[atom].begin(), rulesOf_[atom].end(),
                     [&](uint32_t position) { return bodyHolds(rules_[position].body, model); });
}

}  // namespace lp2x::core
