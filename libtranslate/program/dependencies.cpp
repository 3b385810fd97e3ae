#include "libtranslate/program/dependencies.h"

#include "libtranslate/program/names.h"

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
    for (const uint32_t i : upTo(rule.body.lits.size())) {
      // `normalize` drops a literal without weight, and must not break a head cycle by that.
      if (const Lit lit = rule.body.lits[i]; !lit.negative() && rule.body.weight(i) > 0)
        links.push_back({from, index(lit.atom())});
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
    if (!rule.isDisjunctive()) continue;
    byComponent.clear();
    for (const Atom atom : rule.head) {
      if (components.isCyclic(atom)) byComponent.emplace_back(components.of[index(atom)], atom);
    }
    sortUnique(byComponent);
    for (size_t i = 1; i < byComponent.size(); ++i) {
      const auto isWith = [&](size_t other) { return byComponent[other].first == byComponent[i].first; };
      if (isWith(i - 1) && (i == 1 || !isWith(i - 2)))
        cycles.emplace_back(byComponent[i - 1].second, byComponent[i].second);
    }
  }
  return cycles;
}

Components headCycleComponents(const Program& program) {
  Components components = positiveComponents(program);
  std::vector<bool> hasHeadCycle(components.sizes.size());
  for (const auto& [atom, other] : headCycles(program, components)) hasHeadCycle[components.of[index(atom)]] = true;
  for (uint32_t& component : components.of) {
    if (component != kNone && !hasHeadCycle[component]) component = kNone;
  }
  return components;
}

Components withoutHeadCycles(Components components, const Program& program) {
  if (!program.rules.hasDisjunction()) return components;
  const Components excluded = headCycleComponents(program);
  for (const Atom atom : program.atoms()) {
    if (excluded.isCyclic(atom)) components.of[index(atom)] = kNone;
  }
  return components;
}

void refuseHeadCycles(const Program& program, std::string_view who) {
  for (const Rule rule : program.rules) {
    if (!rule.isDisjunctive()) continue;
    const Names names(program);
    throw HeadCycleRefusal(
        Failure::Input,
        fmt::format(
            "{}: head cycle: {} and {} share a disjunctive head and depend positively on each other, which {} cannot "
            "express; use lp2x solve, which takes any solver, or lp2x translate --to qdimacs",
            program.source, names.of(rule.head[0]), names.of(rule.head[1]), who));
  }
}

}  // namespace lp2x::core
