#include "libtranslate/formula/polarity.h"

namespace lp2x::core {
namespace {

/// Calls `visit` with each body literal as it stands in the clauses of `half`, which concerns the rule's head.
template <class Visitor>
void forEachClauseLit(const Rule& rule, Lit half, Visitor visit) {
  if (half.negative() && rule.isChoice()) return;
  for (const Lit lit : rule.body.lits) visit(lit.flippedIf(half.negative()));
}

}  // namespace

NeededHalves allHalves(const Program& program) {
  NeededHalves needed(2 * size_t{program.atomCount()}, true);
  // Tr_ACYC's demand for a well-supporting rule subsumes the support clause.
  for (const Atom atom : program.wellSupported) needed[pos(atom)] = false;
  return needed;
}

NeededHalves neededHalves(const Program& program, const FlatLists<uint32_t>& definitions, const Formula& rest) {
  NeededHalves needed = allHalves(program);
  Table<Lit, uint32_t> occurrences(2 * size_t{rest.atomCount});
  const auto count = [&](Lit lit) { ++occurrences[lit]; };
  for (const Lit lit : rest.clauses.items()) count(lit);
  rest.forEachDemandBeyondClauses(count);
  for (const Rule rule : program.rules) {
    if (rule.isConstraint()) {
      forEachClauseLit(rule, kFalse, count);
      continue;
    }
    if (needed[pos(rule.head[0])]) forEachClauseLit(rule, pos(rule.head[0]), count);
    forEachClauseLit(rule, neg(rule.head[0]), count);
  }

  std::vector<Lit> blocked;
  for (const Lit half : needed.ids()) {
    if (occurrences[half] == 0) blocked.push_back(half);
    while (!blocked.empty()) {
      const Lit next = blocked.back();
      blocked.pop_back();
      if (!needed[next]) continue;
      needed[next] = false;
      for (const uint32_t rule : definitions[next.atom()]) {
        forEachClauseLit(program.rules[rule], next, [&](Lit lit) {
          if (--occurrences[lit] == 0) blocked.push_back(lit);
        });
      }
    }
  }
  return needed;
}

}  // namespace lp2x::core
