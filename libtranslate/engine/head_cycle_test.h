#pragma once

#include "libtranslate/engine/loop_formulas.h"
#include "libtranslate/sat/sat_solver.h"

namespace lp2x::core {

/// Looks for an unfounded set among SCCs with head cycles. A second SAT solver has their reduct for any model, takes
/// the model as assumptions, and keeps what it learns.
class HeadCycleTest : public Refuter {
 public:
  HeadCycleTest(Loops loops, const std::function<bool()>& shouldStop);

  /// False also if the search is interrupted.
  bool accepts(const Model& model);
  bool refute(const Model& model, Formula& formula) override;
  /// The smaller model, which is minimal and so is stable if it is a model of the whole program.
  void suggest(std::vector<Lit>& lits) const override {
    lits.insert(lits.end(), suggestion_.begin(), suggestion_.end());
  }

 private:
  Lit holds(Lit lit) const;
  Lit stays(Lit lit) const;
  void addReduct(const Rule& rule);
  std::vector<Lit> assumptionsFor(const Model& local) const;
  std::vector<Atom> droppedFrom(const Model& local) const;
  void strengthen(const Model& local);

  LoopFormulas loopFormulas_;
  const Loops& loops_;
  const std::vector<Lit> helpful_;
  Formula reduct_;
  SatSolver solver_;
  std::optional<std::vector<Lit>> accepted_;  ///< the assumptions of the last model that passed
  std::vector<Atom> unfounded_;
  std::vector<Lit> suggestion_;
};

/// Takes the head cycles out of the formula.
std::vector<std::unique_ptr<HeadCycleTest>> takeHeadCycleTests(Formula& formula,
                                                               const std::function<bool()>& shouldStop);

}  // namespace lp2x::core
