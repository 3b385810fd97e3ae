// Demands start at the constraints, at the directives, and at the cycles through negation, which can act as
// constraints. They pass from a head to its bodies. Without those cycles the rules are stratified, so by induction over
// the strata, a demanded literal that holds under the loosened rules also holds under the exact ones.
#include "libtranslate/passes/demands.h"

#include "libtranslate/graph/algorithms.h"

namespace lp2x::core {
namespace {

/// The atoms that a rule negates on a cycle, and the heads of disjunctions.
std::vector<Atom> unstratifiedAtoms(const Program& program) {
  std::vector<Link> links;
  std::vector<Link> negative;
  std::vector<Atom> atoms;
  for (const Rule rule : program.rules) {
    if (rule.isDisjunctive()) atoms.insert(atoms.end(), rule.head.begin(), rule.head.end());
    if (rule.head.size() != 1) continue;
    for (const Lit lit : rule.body.lits) {
      links.push_back({index(rule.head[0]), index(lit.atom())});
      if (lit.negative()) negative.push_back(links.back());
    }
  }
  const Components cycles = findComponents(program.atomCount(), std::move(links));
  for (const auto [from, to] : negative) {
    if (cycles.together(Atom{from}, Atom{to})) atoms.push_back(Atom{to});
  }
  return atoms;
}

}  // namespace

Table<Lit, bool> findDemands(const Program& program) {
  Table<Lit, bool> isDemanded(2 * size_t{program.atomCount()});
  std::vector<Lit> pending;
  const auto demand = [&](Lit lit) {
    if (!isDemanded[lit]) pending.push_back(lit);
    isDemanded[lit] = true;
  };
  const auto pin = [&](Lit lit) {
    demand(lit);
    demand(~lit);
  };
  Program::forEachDirectiveLit(program, pin);
  for (const Atom atom : unstratifiedAtoms(program)) pin(pos(atom));
  for (const Rule rule : program.rules) {
    for (const Lit lit : rule.isConstraint() ? rule.body.lits : Span<Lit>()) demand(~lit);
  }

  const FlatLists<uint32_t> definitions = program.rules.byHead(program.atomCount());
  while (!pending.empty()) {
    const Lit head = pending.back();
    pending.pop_back();
    for (const uint32_t position : definitions[head.atom()]) {
      const Rule rule = program.rules[position];
      if (head.negative() && rule.isChoice()) continue;
      for (const Lit lit : rule.body.lits) demand(lit.flippedIf(head.negative()));
    }
  }
  return isDemanded;
}

}  // namespace lp2x::core
