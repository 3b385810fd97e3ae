#include "libtranslate/program/loops.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

/// For each component, its part.
std::vector<uint32_t> partition(const Components& components, uint32_t leastMembers) {
  std::vector<uint32_t> parts(components.sizes.size());
  for (const uint32_t component : components.of) {
    if (component != kNone) ++parts[component];
  }
  uint32_t part = 0;
  uint32_t members = 0;
  for (uint32_t& entry : parts) {
    if (entry > 0 && members >= leastMembers) {
      ++part;
      members = 0;
    }
    members += std::exchange(entry, part);
  }
  return parts;
}

/// `numbers` is all zero before and after.
Loops extract(const Program& program, Span<Atom> members, Span<uint32_t> rules, Table<Atom, Atom>& numbers) {
  Loops loops;
  const auto numberOf = [&](Atom atom) {
    if (numbers[atom] == Atom{0}) {
      numbers[atom] = Atom{loops.atomCount()};
      loops.images.push_back(pos(atom));
    }
    return numbers[atom];
  };
  for (const Atom atom : members) numberOf(atom);
  loops.memberCount = checkedCount(members.size());
  std::vector<Atom> head;
  std::vector<Lit> lits;
  for (const uint32_t position : rules) {
    Rule rule = program.rules[position];
    head.clear();
    for (const Atom atom : rule.head) head.push_back(numberOf(atom));
    LP2X_ASSERT(std::all_of(head.begin(), head.end(), [&](Atom atom) { return loops.isInternal(pos(atom)); }));
    lits.clear();
    for (const Lit lit : rule.body.lits) lits.push_back(pos(numberOf(lit.atom())).flippedIf(lit.negative()));
    rule.body.lits = lits;
    loops.rules.add(rule.kind, head, rule.body);
  }
  for (const Lit image : loops.images) numbers[image.atom()] = Atom{0};
  return loops;
}

}  // namespace

Model Loops::restrict(const Model& model) const {
  Model restricted(atomCount());
  for (const Atom atom : atoms()) restricted.set(pos(atom).flippedIf(!model.holds(images[index(atom)])));
  return restricted;
}

FlatLists<Atom> Loops::recursiveAtoms() const {
  std::vector<Link> links;
  for (const Rule rule : rules) {
    LP2X_ASSERT(rule.head.size() == 1);
    for (const Lit lit : rule.body.lits) {
      if (isInternal(lit)) links.push_back({index(rule.head[0]), index(lit.atom())});
    }
  }
  const Components components = findComponents(memberCount + 1, std::move(links));
  FlatLists<Atom> atoms;
  for (const Rule rule : rules) {
    for (const Lit lit : rule.body.lits) {
      if (isInternal(lit) && components.together(rule.head[0], lit.atom())) atoms.push(lit.atom());
    }
    atoms.close();
  }
  return atoms;
}

std::vector<Loops> loopsOf(const Program& program, const Components& components, uint32_t leastMembers) {
  const std::vector<uint32_t> parts = partition(components, leastMembers);
  const size_t partCount = parts.empty() ? 0 : parts.back() + 1;
  const auto members = FlatLists<Atom>::grouped(partCount, [&](auto emit) {
    for (const Atom atom : program.atoms()) {
      if (components.isCyclic(atom)) emit(parts[components.of[index(atom)]], atom);
    }
  });
  const auto rules = FlatLists<uint32_t>::grouped(partCount, [&](auto emit) {
    for (const uint32_t position : upTo(program.rules.size())) {
      const Span<Atom> head = program.rules[position].head;
      if (!head.empty() && components.isCyclic(head[0])) emit(parts[components.of[index(head[0])]], position);
    }
  });
  Table<Atom, Atom> numbers(program.atomCount());
  std::vector<Loops> all;
  for (const uint32_t part : upTo(partCount)) {
    if (!members[part].empty()) all.push_back(extract(program, members[part], rules[part], numbers));
  }
  return all;
}

}  // namespace lp2x::core
