#include "libtranslate/check/independent_parts.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

class Groups {
 public:
  explicit Groups(uint32_t atomCount) {
    for (const Atom atom : upTo<Atom>(atomCount)) parents_.add(atom);
  }

  Atom leaderOf(Atom atom) {
    for (; parents_[atom] != atom; atom = parents_[atom]) parents_[atom] = parents_[parents_[atom]];
    return atom;
  }

  void join(Atom a, Atom b) { parents_[leaderOf(b)] = leaderOf(a); }

 private:
  Table<Atom, Atom> parents_;
};

}  // namespace

IndependentParts independentParts(const Rules& rules, const Model& model, const Table<Atom, bool>& kept) {
  const auto mayGo = [&](Atom atom) { return model.holds(pos(atom)) && !kept[atom]; };
  Groups groups(model.size());
  std::vector<std::pair<Atom, uint32_t>> derivations;
  for (const uint32_t position : upTo(rules.size())) {
    const Rule rule = rules[position];
    const Atom* derived = std::find_if(rule.head.begin(), rule.head.end(), mayGo);
    if (derived == rule.head.end()) continue;
    derivations.emplace_back(*derived, position);
    for (const Atom atom : rule.head) {
      if (mayGo(atom)) groups.join(*derived, atom);
    }
    for (const Lit lit : rule.body.lits) {
      if (!lit.negative() && mayGo(lit.atom())) groups.join(*derived, lit.atom());
    }
  }

  const auto members = FlatLists<Atom>::grouped(model.size(), [&](auto emit) {
    for (const Atom atom : IdRange<Atom>(1, model.size())) {
      if (mayGo(atom)) emit(groups.leaderOf(atom), atom);
    }
  });
  IndependentParts parts;
  Table<Atom, uint32_t> partOf(model.size());
  std::vector<Atom> part;
  for (const Span<Atom> group : members) {
    for (const Atom atom : group) partOf[part.emplace_back(atom)] = parts.atoms.size();
    if (part.size() >= tuning().checkedPartAtoms) parts.atoms.add(std::exchange(part, {}));
  }
  if (!part.empty()) parts.atoms.add(part);
  parts.rules = FlatLists<uint32_t>::grouped(parts.atoms.size(), [&](auto emit) {
    for (const auto& [atom, position] : derivations) emit(partOf[atom], position);
  });
  return parts;
}

}  // namespace lp2x::core
