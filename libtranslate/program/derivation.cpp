#include "libtranslate/program/derivation.h"

#include "libtranslate/graph/algorithms.h"

namespace lp2x::core {

namespace {

/// With `throughLoops`, also the atoms on any cycle. Otherwise only those that a cycle has under negation.
std::vector<Atom> freeAtoms(const Program& program, bool throughLoops) {
  Table<Atom, bool> isFree(program.atomCount());
  for (const External external : program.externals) isFree[external.atom] = true;
  for (const Rule rule : program.rules) {
    if (!rule.isChoice() && rule.head.size() == 1) continue;
    for (const Atom atom : rule.head) isFree[atom] = true;
  }
  std::vector<Link> links;
  std::vector<Link> negative;
  for (const Rule rule : program.rules) {
    if (rule.head.empty() || isFree[rule.head[0]]) continue;
    for (const Lit lit : rule.body.lits) {
      if (isFree[lit.atom()]) continue;
      links.push_back({index(rule.head[0]), index(lit.atom())});
      if (lit.negative()) negative.push_back(links.back());
    }
  }
  const Components cycles = findComponents(program.atomCount(), std::move(links));
  for (const auto [from, to] : negative) {
    if (cycles.of[from] == cycles.of[to]) isFree[Atom{to}] = true;
  }
  std::vector<Atom> atoms;
  for (const Atom atom : program.atoms()) {
    if (isFree[atom] || (throughLoops && cycles.isCyclic(atom))) atoms.push_back(atom);
  }
  return atoms;
}

}  // namespace

std::vector<Atom> guessedAtoms(const Program& program) { return freeAtoms(program, true); }
std::vector<Atom> chosenAtoms(const Program& program) { return freeAtoms(program, false); }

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
