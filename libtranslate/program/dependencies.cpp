#include "libtranslate/program/dependencies.h"

namespace lp2x::core {

Components positiveComponents(const Program& program, Span<Atom> ignored) {
  uint32_t nodeCount = program.atomCount();
  std::vector<Link> links;
  links.reserve(program.rules.litCount());
  for (const Rule rule : program.rules) {
    if (rule.head.empty()) continue;
    uint32_t from = index(rule.head[0]);
    if (rule.head.size() > 1) {
      // A node for the rule keeps a wide head times a long body linear.
      from = nodeCount++;
      for (const Atom atom : rule.head) links.push_back({index(atom), from});
    }
    for (const Lit lit : rule.body.lits) {
      if (!lit.negative()) links.push_back({from, index(lit.atom())});
    }
  }
  if (!ignored.empty()) {
    std::vector<bool> isIgnored(nodeCount);
    for (const Atom atom : ignored) isIgnored[index(atom)] = true;
    eraseIf(links, [&](Link link) { return isIgnored[link.from]; });
  }

  Components components = findComponents(nodeCount, std::move(links));
  for (const uint32_t ruleNode : IdRange<uint32_t>(program.atomCount(), nodeCount)) {
    if (components.isCyclic(ruleNode)) --components.sizes[components.of[ruleNode]];
  }
  components.of.resize(program.atomCount());
  return components;
}

std::vector<std::pair<Atom, Atom>> headCycles(const Program& program, const Components& components) {
  std::vector<std::pair<Atom, Atom>> cycles;
  std::vector<std::pair<uint32_t, Atom>> byComponent;
  for (const Rule rule : program.rules) {
    if (rule.isChoice() || rule.head.size() < 2) continue;
    byComponent.clear();
    for (const Atom atom : rule.head) {
      if (components.isCyclic(atom)) byComponent.emplace_back(components.of[index(atom)], atom);
    }
    sortUnique(byComponent);
    const auto pair =
        std::adjacent_find(byComponent.begin(), byComponent.end(), [](auto a, auto b) { return a.first == b.first; });
    if (pair != byComponent.end()) cycles.emplace_back(pair[0].second, pair[1].second);
  }
  return cycles;
}

}  // namespace lp2x::core
