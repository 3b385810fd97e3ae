// Atoms that are not chosen have one value for each choice. If no constraint, edge or chosen atom depends on them, they
// rule no choice out, and without their rules the answer sets are as many.
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/derivation.h"

namespace lp2x::core {

void keepWhatCounts(Program& program) {
  Table<Atom, bool> isNeeded(program.atomCount());
  std::vector<Atom> needed;
  const auto need = [&](Lit lit) {
    if (!isNeeded[lit.atom()]) needed.push_back(lit.atom());
    isNeeded[lit.atom()] = true;
  };
  const auto needBody = [&](const Rule& rule) { std::for_each(rule.body.lits.begin(), rule.body.lits.end(), need); };
  for (const Atom atom : chosenAtoms(program)) need(pos(atom));
  Program::forEachDirectiveLit(program, need);
  std::for_each(program.assumptions.begin(), program.assumptions.end(), need);
  for (const Rule rule : program.rules) {
    if (rule.head.empty()) needBody(rule);
  }
  const FlatLists<uint32_t> definitions = program.rules.byHead(program.atomCount());
  for (size_t next = 0; next < needed.size(); ++next) {
    for (const uint32_t rule : definitions[needed[next]]) needBody(program.rules[rule]);
  }
  for (const Rule rule : std::exchange(program.rules, {})) {
    if (rule.head.empty() || isNeeded[rule.head[0]]) program.rules.add(rule.kind, rule.head, rule.body);
  }
}

}  // namespace lp2x::core
