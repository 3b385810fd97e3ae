// Tr_ACYC makes each true atom on a loop name the atoms that it depends on, and forbids cycles among those
// dependencies. It is Definition 3.8 of Bomanson et al., "Answer Set Programming modulo Acyclicity", whose rules the
// numbers refer to.
#include "libtranslate/base/invariant.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/passes/well_support.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

Components oneComponent(const Program& program) {
  return {std::vector<uint32_t>(program.atomCount(), 0), {program.atomCount()}};
}

/// For each atom of a component, a node apart from the user's.
Table<Atom, Node> addNodes(Program& program, const Components& components) {
  Table<Atom, Node> nodes(program.atomCount());
  for (const Atom atom : program.atoms()) {
    if (components.isCyclic(atom)) nodes[atom] = program.edges.addNode();
  }
  return nodes;
}

class AcyclicityTranslation {
 public:
  AcyclicityTranslation(Program& program, AcycOptions options)
      : program_(program),
        strong_(options.strong),
        components_(withoutHeadCycles(
            options.componentAware ? positiveComponents(program, program.leftToSolver) : oneComponent(program),
            program)),
        nodes_(addNodes(program, components_)),
        dep_(program.atomCount()) {}

  void run() {
    if (components_.sizes.empty()) return;
    const FlatLists<uint32_t> definitions = program_.rules.byHead(program_.atomCount());
    for (const Atom a : program_.atoms()) {
      if (components_.isCyclic(a)) translate(a, definitions[a]);
    }
    program_.rules.append(added_);
  }

 private:
  void translate(Atom a, Span<uint32_t> definition) {
    support_.atom = a;
    support_.deps.clear();
    support_.ws.clear();
    support_.wsRules.clear();

    for (const uint32_t r : definition) {
      for (const Lit lit : program_.rules[r].body.lits) {
        if (isInternal(a, lit) && !support_.isDep(pos(dep_[lit.atom()]))) addDependency(a, lit.atom());
      }
    }
    for (const uint32_t r : definition) {
      Body body = program_.rules[r].body;
      lits_.clear();
      for (const Lit lit : body.lits) lits_.push_back(isInternal(a, lit) ? pos(dep_[lit.atom()]) : lit);
      body.lits = lits_;
      support_.ws.push_back(program_.addAtom({Origin::WellSupport, r + 1}));
      // Rules (12) and (13): a rule well-supports its head if its body holds through dependencies.
      support_.wsRules.addNormal(support_.ws.back(), body);
    }
    added_.append(support_.wsRules);

    lits_.assign(1, pos(a));
    for (const Atom ws : support_.ws) lits_.push_back(neg(ws));
    // Rule (14): a true atom needs a well-supporting rule.
    added_.addConstraint(lits_);
    program_.wellSupported.push_back(a);

    if (strong_) strengthen(support_, program_, added_);
  }

  bool isInternal(Atom a, Lit lit) const { return !lit.negative() && components_.together(a, lit.atom()); }

  void addDependency(Atom a, Atom b) {
    const Atom dep = dep_[b] = program_.addAtom({Origin::Dependency, index(a), index(b)});
    // Rule (11): an atom may depend on each atom that holds.
    added_.addChoice(dep, {pos(b)});
    program_.edges.arcs.push_back({nodes_[a], nodes_[b], pos(dep)});
    LP2X_ASSERT(support_.deps.empty() || index(dep) == index(support_.deps.back()) + 1);
    support_.deps.push_back(dep);
  }

  Program& program_;
  const bool strong_;
  const Components components_;
  const Table<Atom, Node> nodes_;
  Table<Atom, Atom> dep_;  ///< for b, the latest dep(a, b)
  WellSupport support_;
  Rules added_;
  std::vector<Lit> lits_;
};

}  // namespace

void translateAcyc(Program& program, AcycOptions options) {
  // An earlier run has used the names dep, ws and so on, which must stay distinct.
  if (!program.wellSupported.empty()) {
    for (const Atom atom : program.atoms()) {
      if (program.origins[atom].isFromAcyc()) program.origins[atom] = {};
    }
  }
  AcyclicityTranslation(program, options).run();
}

}  // namespace lp2x::core
