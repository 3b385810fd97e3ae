#include "libtranslate/program/derivation.h"

#include "libtranslate/graph/algorithms.h"

namespace lp2x::core {

std::vector<Atom> guessedAtoms(const Program& program) {
  Table<Atom, bool> isGuessed(program.atomCount());
  for (const External external : program.externals) isGuessed[external.atom] = true;
  for (const Rule rule : program.rules) {
    if (!rule.isChoice() && rule.head.size() == 1) continue;
    for (const Atom atom : rule.head) isGuessed[atom] = true;
  }
  std::vector<Link> links;
  for (const Rule rule : program.rules) {
    if (rule.head.empty() || isGuessed[rule.head[0]]) continue;
    for (const Lit lit : rule.body.lits) {
      if (!isGuessed[lit.atom()]) links.push_back({index(rule.head[0]), index(lit.atom())});
    }
  }
  const Components cycles = findComponents(program.atomCount(), std::move(links));
  std::vector<Atom> guessed;
  for (const Atom atom : program.atoms()) {
    if (isGuessed[atom] || cycles.isCyclic(atom)) guessed.push_back(atom);
  }
  return guessed;
}

Derivation::Derivation(const Program& program, Span<Atom> given) : program_(program) {
  if (given.size() + 1 == program.atomCount()) return;
  Table<Atom, bool> isReached(program.atomCount());
  for (const Atom atom : given) isReached[atom] = true;
  // A search in depth. The rules of an atom are listed when it is met for the second time.
  const FlatLists<uint32_t> rulesOf = program.rules.byHead(program.atomCount());
  struct Visit {
    Atom atom;
    bool isSecond;
  };
  std::vector<Visit> pending;
  for (const Atom atom : program.atoms()) pending.push_back({atom, false});
  while (!pending.empty()) {
    const auto [atom, isSecond] = pending.back();
    pending.pop_back();
    if (isSecond) order_.insert(order_.end(), rulesOf[atom].begin(), rulesOf[atom].end());
    if (isReached[atom]) continue;
    isReached[atom] = true;
    pending.push_back({atom, true});
    for (const uint32_t rule : rulesOf[atom]) {
      for (const Lit lit : program.rules[rule].body.lits) {
        if (!isReached[lit.atom()]) pending.push_back({lit.atom(), false});
      }
    }
  }
}

void Derivation::complete(Model& model) const {
  for (const uint32_t position : order_) {
    const Rule rule = program_.rules[position];
    Weight sum = 0;
    for (const uint32_t i : upTo(rule.body.lits.size()))
      sum += model.holds(rule.body.lits[i]) ? rule.body.weight(i) : 0;
    if (sum >= rule.body.bound()) model.set(pos(rule.head[0]));
  }
}

}  // namespace lp2x::core
