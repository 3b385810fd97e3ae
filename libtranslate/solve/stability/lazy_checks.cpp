#include "libtranslate/solve/stability/lazy_checks.h"

#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/least_model.h"
#include "libtranslate/solve/stability/head_cycle_check.h"

namespace lp2x::core {
namespace {

class CycleCheck : public Refuter {
 public:
  explicit CycleCheck(ArcGraph graph) : graph_(std::move(graph)) {}

  bool refute(const Model& model, Formula& formula) override { return forbidCycles(graph_, model, formula); }

 private:
  const ArcGraph graph_;
};

/// Without disjunctions, the true members that the rules do not derive are the greatest unfounded set.
class DerivationCheck : public Refuter {
 public:
  explicit DerivationCheck(Loops loops) : loopFormulas_(std::move(loops)), loops_(loopFormulas_.loops()) {
    uses_ = FlatLists<BodyUse>::grouped(2 * size_t{loops_.atomCount()}, [&](auto emit) {
      for (const uint32_t position : upTo(loops_.rules.size())) {
        const Body body = loops_.rules[position].body;
        for (const uint32_t i : upTo(body.lits.size())) {
          emit(body.lits[i], BodyUse{position, static_cast<int32_t>(body.weight(i))});
        }
      }
    });
    for (const Rule rule : loops_.rules) rules_.push_back({rule.head[0], static_cast<int32_t>(rule.body.bound())});
  }

  bool refute(const Model& model, Formula& formula) override {
    const Model local = loops_.restrict(model);
    std::vector<Lit> given;
    for (const Atom atom : loops_.atoms()) {
      const Lit lit = pos(atom).flippedIf(!local.holds(pos(atom)));
      if (!loops_.isInternal(lit)) given.push_back(lit);
    }
    const Table<Atom, bool> founded =
        leastModel(rules_, uses_, std::move(given), [&](Atom atom) { return local.holds(pos(atom)); });
    std::vector<Atom> unfounded;
    for (const Atom member : loops_.members()) {
      if (local.holds(pos(member)) && !founded[member]) unfounded.push_back(member);
    }
    if (!unfounded.empty()) loopFormulas_.refute(unfounded, local, formula);
    return !unfounded.empty();
  }

 private:
  LoopFormulas loopFormulas_;
  const Loops& loops_;
  FlatLists<BodyUse> uses_;
  std::vector<OpenRule> rules_;
};

}  // namespace

LazyChecks lazyChecksOf(Formula& formula, const std::function<bool()>& shouldStop) {
  LazyChecks checks;
  if (!formula.acyclic.arcs.empty()) checks.ofArcs.push_back(std::make_unique<CycleCheck>(formula.acyclic));
  for (auto& test : takeHeadCycleChecks(formula, shouldStop)) checks.others.push_back(std::move(test));
  return checks;
}

LazyInstance::LazyInstance(const Problem& input, const Options& options, Report& report,
                           const std::function<bool()>& shouldStop) {
  std::vector<Loops> allLoops;
  ArcGraph edges;
  const auto keepLoops = [&](const Program& program) {
    allLoops = loopsOf(program, withoutHeadCycles(positiveComponents(program), program), kNone);
    edges = program.edges;
  };
  instance = std::make_unique<Instance>(input, kBuiltInSolver, options, Preserved::EveryAtom, report, keepLoops);
  Formula& formula = instance->formula;
  checks = lazyChecksOf(formula, shouldStop);
  if (allLoops.empty() || checks.ofArcs.empty()) return;
  // Loop formulas over the program's own atoms refute more than clauses against the arcs of Tr_ACYC would.
  checks.ofArcs.clear();
  const Table<Atom, Lit> images = formula.observed.imagesOfAtoms();
  for (Loops& loops : allLoops) {
    for (Lit& lit : loops.images) lit = imageOf(images, lit);
    checks.ofArcs.push_back(std::make_unique<DerivationCheck>(std::move(loops)));
  }
  for (Arc& edge : edges.arcs) edge.lit = imageOf(images, edge.lit);
  if (!edges.arcs.empty()) checks.ofArcs.push_back(std::make_unique<CycleCheck>(std::move(edges)));
}

}  // namespace lp2x::core
