#include "libtranslate/program/canonical_order.h"

#include <tuple>

namespace lp2x::core {
namespace {

/// The reader's own atoms come last, and keep their order.
Table<Atom, Lit> renumberAtoms(Program& program) {
  std::vector<uint64_t> keys;
  for (const Atom atom : program.atoms()) {
    const Origin origin = program.origins[atom];
    keys.push_back(uint64_t{origin.kind == Origin::Input ? origin.first : kNone} << 32U | index(atom));
  }
  std::stable_sort(keys.begin(), keys.end());
  Table<Atom, Lit> images(program.atomCount());
  Table<Atom, Origin> origins(1);
  for (const uint64_t key : keys) {
    const Atom atom{static_cast<uint32_t>(key)};
    images[atom] = pos(origins.add(program.origins[atom]));
  }
  program.origins = std::move(origins);
  return images;
}

Rules renumberedRules(const Rules& old, const Table<Atom, Lit>& images) {
  Rules rules;
  rules.reserveLike(old);
  std::vector<Atom> head;
  std::vector<Lit> lits;
  std::vector<WeightedLit> terms;
  for (const Rule rule : old) {
    head.clear();
    for (const Atom atom : rule.head) head.push_back(images[atom].atom());
    std::sort(head.begin(), head.end());
    if (rule.body.weighted) {
      rule.body.copyTerms(terms);
      for (WeightedLit& term : terms) term.lit = imageOf(images, term.lit);
      std::sort(terms.begin(), terms.end(),
                [](WeightedLit a, WeightedLit b) { return std::pair(a.lit, a.weight) < std::pair(b.lit, b.weight); });
      rules.addWeighted(rule.kind, head, rule.body.bound(), terms);
    } else {
      lits.clear();
      for (const Lit lit : rule.body.lits) lits.push_back(imageOf(images, lit));
      std::sort(lits.begin(), lits.end());
      rules.add(rule.kind, head, lits);
    }
  }
  return rules;
}

template <class T>
bool isLess(Span<T> a, Span<T> b) {
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

bool comesBefore(const Rule& a, const Rule& b) {
  if (!(a.head == b.head)) return isLess(a.head, b.head);
  if (!(a.body.lits == b.body.lits)) return isLess(a.body.lits, b.body.lits);
  if (!(a.body.weights == b.body.weights)) return isLess(a.body.weights, b.body.weights);
  return std::tuple(a.kind, a.body.weighted, a.body.bound()) < std::tuple(b.kind, b.body.weighted, b.body.bound());
}

/// A rule stands with the first atom of its head, and a constraint with the last atom of its body.
Atom anchorOf(const Rule& rule) {
  if (!rule.head.empty()) return rule.head[0];
  return rule.body.lits.empty() ? Atom{0} : rule.body.lits[rule.body.lits.size() - 1].atom();
}

}  // namespace

Table<Atom, Lit> putInCanonicalOrder(Program& program) {
  Table<Atom, Lit> images = renumberAtoms(program);
  Program::forEachDirectiveLit(program, [&](Lit& lit) { lit = imageOf(images, lit); });
  for (Lit& lit : program.assumptions) lit = imageOf(images, lit);
  for (External& external : program.externals) external.atom = images[external.atom].atom();
  for (Heuristic& heuristic : program.heuristics) heuristic.atom = images[heuristic.atom].atom();

  const Rules rules = renumberedRules(program.rules, images);
  const auto byAnchor = FlatLists<uint32_t>::grouped(program.atomCount(), [&](auto emit) {
    for (const uint32_t position : upTo(rules.size())) emit(anchorOf(rules[position]), position);
  });
  program.rules.clear();
  std::vector<uint32_t> order;
  for (const Span<uint32_t> positions : byAnchor) {
    order.assign(positions.begin(), positions.end());
    std::sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) { return comesBefore(rules[a], rules[b]); });
    for (const uint32_t position : order)
      program.rules.add(rules[position].kind, rules[position].head, rules[position].body);
  }
  return images;
}

}  // namespace lp2x::core
