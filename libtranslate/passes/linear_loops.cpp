// An SCC is linear if no rule has two of its atoms in the positive body, as with reachability. Its atoms are founded
// exactly if a path of applicable rules leads to each, so the SCC becomes a derivation graph in place of Tr_ACYC.
//
// Two kinds of rule are left out, as findDemands allows. An SCC that nothing needs to be true needs no foundedness at
// all. An atom of the graph that nothing needs to be false does not have to follow from its rules.
#include "libtranslate/base/interner.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/passes/demands.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

void exemptFromTrAcyc(Atom atom, Program& program) {
  program.wellSupported.push_back(atom);
  program.leftToSolver.push_back(atom);
}

class LoopGraphBuilder {
 public:
  LoopGraphBuilder(Program& program, Components components, Table<Lit, bool> isDemanded)
      : program_(program),
        components_(std::move(components)),
        isDemanded_(std::move(isDemanded)),
        definitions_(program.rules.byHead(program.atomCount())),
        nodeOf_(program.atomCount(), DerivationGraph::kRoot) {}

  DerivationGraph build() && {
    addLoopAtoms();
    if (atoms_.empty()) return {};
    addCollectors();
    Program::forEachDirectiveLit(program_, [&](Lit lit) { use(lit); });
    const Rules rules = std::exchange(program_.rules, {});
    program_.rules.reserveLike(rules);
    for (const Rule rule : rules) translate(rule);
    for (const Atom atom : atoms_) {
      exemptFromTrAcyc(atom, program_);
      if (!isDemanded_[neg(atom)]) program_.rules.addChoice(atom, {});
    }
    return std::move(graph_);
  }

 private:
  bool isNode(Lit lit) const { return !lit.negative() && nodeOf_[lit.atom()] != DerivationGraph::kRoot; }
  bool isInternal(Atom head, Lit lit) const { return !lit.negative() && components_.together(head, lit.atom()); }

  ptrdiff_t nodeCountIn(const Body& body) const {
    return std::count_if(body.lits.begin(), body.lits.end(), [&](Lit lit) { return isNode(lit); });
  }

  void addNode(Atom atom) {
    atoms_.push_back(atom);
    nodeOf_[atom] = graph_.holds.add(pos(atom));
    graph_.isUsed.add(false);
  }

  void use(Lit lit) { graph_.isUsed[nodeOf_[lit.atom()]] = true; }

  void addLoopAtoms() {
    std::vector<bool> isLinear(components_.sizes.size(), true);
    std::vector<size_t> stepCounts(isLinear.size());
    for (const Rule rule : program_.rules) {
      for (const Atom head : rule.head) {
        if (!components_.isCyclic(head)) continue;
        const Span<Lit> lits = rule.body.lits;
        const auto internal = std::count_if(lits.begin(), lits.end(), [&](Lit lit) { return isInternal(head, lit); });
        const uint32_t component = components_.of[index(head)];
        stepCounts[component] += std::max<size_t>(1, static_cast<size_t>(internal));
        if (rule.isDisjunctive() || (!rule.body.isDisjunction() && internal > (rule.body.weighted ? 0 : 1)))
          isLinear[component] = false;
      }
    }
    size_t stepCount = 0;
    for (const uint32_t component : upTo(isLinear.size())) stepCount += isLinear[component] ? stepCounts[component] : 0;
    if (stepCount > tuning().mostDerivationSteps) return;
    for (const Atom atom : program_.atoms()) {
      if (components_.isCyclic(atom) && isLinear[components_.of[index(atom)]]) addNode(atom);
    }
  }

  /// The target of a path often lies just outside the SCC, since nothing is derived from it. So the graph also gets
  /// the atoms that collect several of its own, directly or each through one more atom.
  void addCollectors() {
    const auto mayJoin = [&](Lit lit) {
      const Span<uint32_t> rules = definitions_[lit.atom()];
      return !lit.negative() && !isNode(lit) && !components_.isCyclic(lit.atom()) && isDemanded_[lit] &&
             std::none_of(rules.begin(), rules.end(),
                          [&](uint32_t each) { return program_.rules[each].isDisjunctive(); });
    };
    const auto isLink = [&](Lit lit) {
      const Span<uint32_t> rules = definitions_[lit.atom()];
      if (rules.size() != 1 || !mayJoin(lit)) return false;
      const Body body = program_.rules[rules[0]].body;
      return !body.weighted && nodeCountIn(body) == 1;
    };
    // The choices that one atom allows count as a single source, as in the bounds of a choice rule.
    const auto originOf = [&](Lit source) {
      const Rule rule = program_.rules[definitions_[source.atom()][0]];
      return definitions_[source.atom()].size() == 1 && rule.body.lits.size() == 1 ? rule.body.lits[0] : source;
    };
    std::vector<Atom> joining;
    std::vector<Lit> origins;
    for (const Atom atom : program_.atoms()) {
      if (definitions_[atom].empty() || !mayJoin(pos(atom))) continue;
      const size_t before = joining.size();
      origins.clear();
      for (const uint32_t position : definitions_[atom]) {
        const Body body = program_.rules[position].body;
        if (!body.isDisjunction() && (body.weighted || nodeCountIn(body) > 1)) continue;
        for (const Lit lit : body.lits) {
          const bool isLinked = body.lits.size() == 1 && isLink(lit);
          if (isLinked) joining.push_back(lit.atom());
          if (isLinked || isNode(lit)) origins.push_back(originOf(lit));
        }
      }
      sortUnique(origins);
      origins.size() > 1 ? joining.push_back(atom) : joining.resize(before);
    }
    sortUnique(joining);
    for (const Atom atom : joining) addNode(atom);
  }

  void translate(const Rule& rule) {
    const bool isOfNode = rule.head.size() == 1 && isNode(pos(rule.head[0]));
    if (!isOfNode || isDemanded_[neg(rule.head[0])]) {
      program_.rules.add(rule.kind, rule.head, rule.body);
      for (const Lit lit : rule.body.lits) use(lit);
    }
    if (!isOfNode) return;
    const Atom head = rule.head[0];
    if (rule.body.isDisjunction()) {
      for (const Lit lit : rule.body.lits) addStep(head, {lit}, !rule.isChoice());
    } else if (rule.body.weighted) {
      graph_.steps.push_back({DerivationGraph::kRoot, nodeOf_[head], atomFor(rule.body), !rule.isChoice()});
    } else {
      addStep(head, rule.body.lits, !rule.isChoice());
    }
  }

  /// Any atom of the positive body can be the source of the step, but one on a cycle with the head must be.
  void addStep(Atom head, Span<Lit> body, bool isForced) {
    const Lit* source = std::find_if(body.begin(), body.end(), [&](Lit lit) { return isInternal(head, lit); });
    if (source == body.end()) source = std::find_if(body.begin(), body.end(), [&](Lit lit) { return isNode(lit); });
    std::vector<Lit> rest;
    for (const Lit lit : body) {
      if (source == body.end() || lit != *source) rest.push_back(lit);
    }
    const Node from = source == body.end() ? DerivationGraph::kRoot : nodeOf_[source->atom()];
    graph_.steps.push_back({from, nodeOf_[head], conjunctionOf(std::move(rest)), isForced});
  }

  Lit conjunctionOf(std::vector<Lit> lits) {
    sortUnique(lits);
    if (lits.empty()) return kTrue;
    if (lits.size() == 1) {
      use(lits[0]);
      return lits[0];
    }
    const auto [id, isNew] = conjunctions_.intern(lits);
    if (isNew) conjunctionLits_.push_back(atomFor(lits));
    return conjunctionLits_[id];
  }

  Lit atomFor(const Body& body) {
    for (const Lit lit : body.lits) use(lit);
    const Atom atom = program_.addAtom();
    program_.rules.addNormal(atom, body);
    return pos(atom);
  }

  Program& program_;
  const Components components_;
  const Table<Lit, bool> isDemanded_;
  const FlatLists<uint32_t> definitions_;
  Table<Atom, Node> nodeOf_;  ///< the root for an atom outside the graph
  std::vector<Atom> atoms_;
  Interner<Lit> conjunctions_;
  std::vector<Lit> conjunctionLits_;
  DerivationGraph graph_;
};

}  // namespace

DerivationGraph takeLinearLoops(Program& program, const Structure& pinned) {
  Components components = withoutHeadCycles(positiveComponents(program), program);
  if (components.sizes.empty()) return {};
  // The literals of the structure count as observed for as long as the demands are sought.
  std::vector<Lit>& tracked = program.observed.tracked;
  const size_t trackedCount = tracked.size();
  Structure::forEachLit(pinned, [&](Lit lit) { tracked.push_back(lit); });
  Table<Lit, bool> isDemanded = findDemands(program);
  for (const Atom atom : program.atoms()) {
    if (!components.isCyclic(atom) || isDemanded[pos(atom)]) continue;
    exemptFromTrAcyc(atom, program);
    components.of[index(atom)] = kNone;
  }
  DerivationGraph graph = LoopGraphBuilder(program, std::move(components), std::move(isDemanded)).build();
  tracked.resize(trackedCount);
  return graph;
}

}  // namespace lp2x::core
