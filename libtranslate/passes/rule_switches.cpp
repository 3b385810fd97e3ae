#include "libtranslate/passes/rule_switches.h"

#include <map>

#include "libtranslate/graph/algorithms.h"

namespace lp2x::core {
namespace {

Lit addSwitch(Program& program) {
  const Atom atom = program.addAtom({Origin::Condition});
  program.rules.addChoice(atom, {});
  return pos(atom);
}

Lit bothOf(Lit lit, Lit isInForce, Program& program) {
  const Atom both = program.addAtom({Origin::Condition});
  program.rules.addNormal(both, {lit, isInForce});
  return pos(both);
}

template <class Predicate>
std::vector<RuleSwitch> switchRulesIf(Program& program, Predicate isWanted) {
  std::vector<RuleSwitch> switches;
  const Rules rules = std::exchange(program.rules, {});
  for (const uint32_t position : upTo(rules.size())) {
    const Rule rule = rules[position];
    if (!isWanted(rule)) {
      program.rules.add(rule.kind, rule.head, rule.body);
      continue;
    }
    std::vector<Lit> body(rule.body.lits.begin(), rule.body.lits.end());
    if (rule.body.weighted) {
      body = {pos(program.addAtom({Origin::Condition}))};
      program.rules.addNormal(body[0].atom(), rule.body);
    }
    body.push_back(addSwitch(program));
    program.rules.add(rule.kind, rule.head, body);
    switches.push_back({RuleSwitch::OfRule, position, body.back()});
  }
  return switches;
}

}  // namespace

std::vector<RuleSwitch> switchConstraints(Program& program) {
  std::vector<RuleSwitch> switches = switchRulesIf(program, std::mem_fn(&Rule::isConstraint));
  for (const uint32_t position : upTo(program.theory.atoms.size())) {
    TheoryAtom& atom = program.theory.atoms[position];
    if (atom.isExact) continue;
    switches.push_back({RuleSwitch::OfTheoryAtom, position, addSwitch(program)});
    atom.lit = bothOf(atom.lit, switches.back().isInForce, program);
  }
  for (const uint32_t position : upTo(program.theory.realAtoms.size())) {
    RealAtom& atom = program.theory.realAtoms[position];
    if (atom.isExact) continue;
    switches.push_back({RuleSwitch::OfTheoryAtom, position, addSwitch(program)});
    atom.lit = bothOf(atom.lit, switches.back().isInForce, program);
  }
  return switches;
}

std::vector<RuleSwitch> switchRules(Program& program) {
  std::vector<RuleSwitch> switches = switchRulesIf(program, [](const Rule& rule) { return !rule.isChoice(); });
  for (const uint32_t position : upTo(program.edges.arcs.size())) {
    switches.push_back({RuleSwitch::OfEdge, position, addSwitch(program)});
    Lit& lit = program.edges.arcs[position].lit;
    lit = bothOf(lit, switches.back().isInForce, program);
  }
  return switches;
}

/// Such an atom and its negation are in one SCC of the graph over literals.
std::vector<Atom> atomsOnOddLoops(const Program& program, Span<uint32_t> rules) {
  std::vector<Link> links;
  for (const uint32_t position : rules) {
    const Rule rule = program.rules[position];
    for (const Atom head : rule.head) {
      for (const Lit lit : rule.body.lits)
        links.insert(links.end(), {{index(pos(head)), index(lit)}, {index(neg(head)), index(~lit)}});
    }
  }
  const Components components = findComponents(2 * program.atomCount(), std::move(links));
  std::vector<Atom> atoms;
  for (const Atom atom : program.atoms()) {
    if (components.together(pos(atom), neg(atom))) atoms.push_back(atom);
  }
  return atoms;
}

void nameNegatedFacts(Program& program) {
  Observed& observed = program.observed;
  Table<Atom, bool> isNamelessFact(program.atomCount());
  for (const Rule rule : program.rules) {
    if (rule.head.size() == 1 && !rule.isChoice() && rule.body.bound() == 0) isNamelessFact[rule.head[0]] = true;
  }
  for (const Lit lit : observed.shown) isNamelessFact[lit.atom()] = false;
  const Rules rules = std::exchange(program.rules, {});
  for (const Rule rule : rules) {
    const Span<Lit> lits = rule.body.lits;
    const bool isOfNegation = rule.isConstraint() && !rule.body.weighted && lits.size() == 2 && !lits[0].negative() &&
                              !lits[1].negative() && (isNamelessFact[lits[0].atom()] || isNamelessFact[lits[1].atom()]);
    if (!isOfNegation) program.rules.add(rule.kind, rule.head, rule.body);
  }
  std::map<std::string_view, uint32_t> negated;
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (observed.term(term).substr(0, 1) == "-") negated.emplace(observed.term(term).substr(1), term);
  }
  for (const uint32_t term : upTo(observed.shown.size())) {
    const auto other = negated.find(observed.term(term));
    if (other == negated.end() || (observed.shown[term] != kTrue && observed.shown[other->second] != kTrue)) continue;
    for (const uint32_t each : {term, other->second}) {
      Lit& lit = observed.shown[each];
      if (lit == kTrue) program.rules.addNormal((lit = pos(program.addAtom())).atom(), {});
    }
    program.rules.addConstraint({observed.shown[term], observed.shown[other->second]});
  }
}

}  // namespace lp2x::core
