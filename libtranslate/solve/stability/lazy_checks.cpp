#include "libtranslate/solve/stability/lazy_checks.h"

#include "libtranslate/program/least_model.h"
#include "libtranslate/solve/stability/head_cycle_check.h"

namespace lp2x::core {
namespace {

class CycleCheck : public Refuter {
 public:
  explicit CycleCheck(ArcGraph graph) : graph_(std::move(graph)) {}

  bool refute(const Model& model, GrowingFormula formula) override {
    bool hasCycle = false;
    formula.derive(Inference::Cycle, [&](Formula& grown) { hasCycle = forbidCycles(graph_, model, grown); });
    return hasCycle;
  }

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

  bool refute(const Model& model, GrowingFormula formula) override {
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

/// Most searches never need the check, since their searchers keep the loops founded. So it is made at its first use.
class LateDerivationCheck : public Refuter {
 public:
  explicit LateDerivationCheck(std::shared_ptr<const Loops> loops) : loops_(std::move(loops)) {}

  bool refute(const Model& model, GrowingFormula formula) override {
    return (check_ ? *check_ : check_.emplace(*loops_)).refute(model, formula);
  }

 private:
  const std::shared_ptr<const Loops> loops_;
  std::optional<DerivationCheck> check_;
};

}  // namespace

LazyChecks lazyChecksOf(Formula& formula, const std::function<bool()>& shouldStop) {
  LazyChecks checks;
  if (!formula.acyclic.arcs.empty()) checks.ofArcs.push_back(std::make_unique<CycleCheck>(formula.acyclic));
  for (auto& test : takeHeadCycleChecks(formula, shouldStop)) checks.others.push_back(std::move(test));
  return checks;
}

std::unique_ptr<Refuter> checkOfCycles(ArcGraph graph) { return std::make_unique<CycleCheck>(std::move(graph)); }
std::unique_ptr<Refuter> checkOfDerivations(std::shared_ptr<const Loops> loops) {
  return std::make_unique<LateDerivationCheck>(std::move(loops));
}

}  // namespace lp2x::core
