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
      ranks_(program.atomCount()),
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

void ChangeChecker::startFrom(const Model& stable, Span<Atom> derived) {
  stable_ = stable;
  for (const Atom atom : derived) ranks_[atom] = isTight_[atom] || isExternal_[atom] ? 0 : ++lastRank_;
}

bool ChangeChecker::staysStable(const Model& model) {
  if (stable_ && checkChanges(*stable_, model) && rederive(model)) {
    stable_ = model;
  } else {
    stable_.reset();
  }
  return stable_.has_value();
}

bool ChangeChecker::checkChanges(const Model& stable, const Model& model) {
  LP2X_ASSERT(stable.size() == model.size());
  changed_.clear();
  model.forEachDifference(stable, [&](Atom atom) { changed_.push_back(atom); });
  if (changed_.size() * tuning().atomsPerChange > model.size()) return false;
  for (const uint32_t position : checkedRules_) isRuleChecked_[position] = false;
  for (const Atom atom : checkedAtoms_) isAtomChecked_[atom] = false;
  checkedRules_.clear();
  checkedAtoms_.clear();
  underived_.clear();
  for (const Atom atom : changed_) {
    if (model.holds(pos(atom)) && !isTight_[atom] && !isExternal_[atom])
      ranks_[underived_.emplace_back(atom)] = kUnderived;
  }
  for (const Atom atom : changed_) {
    if (!checkSupport(atom, model)) return false;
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
                     [&](Atom atom) { return (applies && isTight_[atom]) || checkSupport(atom, model); });
}

/// Returns false for a tight atom without a support. Any other is left to `rederive`, which hears of it if one of the
/// atoms that support it loses its rank.
bool ChangeChecker::checkSupport(Atom atom, const Model& model) {
  if (!model.holds(pos(atom)) || isExternal_[atom] || isAtomChecked_[atom]) return true;
  isAtomChecked_[atom] = true;
  checkedAtoms_.push_back(atom);
  if (isTight_[atom]) return isSupportedBelow(kUnderived, atom, model);
  if (ranks_[atom] != kUnderived && !isSupportedBelow(ranks_[atom], atom, model))
    ranks_[underived_.emplace_back(atom)] = kUnderived;
  return true;
}

bool ChangeChecker::isSupportedBelow(uint64_t rank, Atom atom, const Model& model) {
  return std::any_of(rulesOf_[atom].begin(), rulesOf_[atom].end(), [&](uint32_t position) {
    const Body body = rules_[position].body;
    readLits_ += body.lits.size();
    Weight present = 0;
    for (const uint32_t i : upTo(body.lits.size())) {
      const Lit lit = body.lits[i];
      present += model.holds(lit) && (lit.negative() || ranks_[lit.atom()] < rank) ? body.weight(i) : 0;
    }
    return present >= body.bound();
  });
}

/// It gives up where the full check would be quicker.
bool ChangeChecker::rederive(const Model& model) {
  readLits_ = 0;
  const auto isCheap = [&] { return readLits_ * tuning().atomsPerChange <= rules_.litCount(); };
  const auto forEachDependent = [&](Atom atom, auto visit) {
    for (const uint32_t position : uses_[pos(atom)]) {
      readLits_ += rules_[position].head.size();
      for (const Atom head : rules_[position].head) {
        if (model.holds(pos(head)) && !isExternal_[head] && isCheap()) visit(head);
      }
    }
  };
  for (size_t next = 0; next < underived_.size() && isCheap(); ++next) {
    forEachDependent(underived_[next], [&](Atom head) {
      if (ranks_[head] != kUnderived && !isSupportedBelow(ranks_[head], head, model))
        ranks_[underived_.emplace_back(head)] = kUnderived;
    });
  }
  size_t missing = underived_.size();
  for (size_t next = 0; next < underived_.size() && isCheap(); ++next) {
    const Atom atom = underived_[next];
    if (ranks_[atom] != kUnderived || !isSupportedBelow(kUnderived, atom, model)) continue;
    ranks_[atom] = ++lastRank_;
    --missing;
    forEachDependent(atom, [&](Atom head) {
      if (ranks_[head] == kUnderived) underived_.push_back(head);
    });
  }
  return missing == 0 && isCheap();
}

}  // namespace lp2x::core
