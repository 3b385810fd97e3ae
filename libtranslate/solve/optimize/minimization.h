// A Minimization is what the strategies for one objective share. They all look for a model that is better than the
// incumbent. Each may add any clause that the wanted models satisfy, which `active` then guards. The wanted models are
// the better ones and, unless this is the last question, also those that are as good.
#pragma once

#include "libtranslate/solve/optimize/ladders.h"
#include "libtranslate/solve/relaxation/linear_relaxations.h"
#include "libtranslate/solve/relaxation/strong_model.h"
#include "libtranslate/solve/sat/sat_solver.h"
#include "libtranslate/solve/search/incumbent.h"

namespace lp2x::core {

/// A sum of ladders that is at most `scale` times the costs, leaving out the objective's constant.
struct Estimate {
  Ladders ladders;
  Weight scale = 1;
};

class Minimization;
class Strategy;
using StartStrategy = std::function<std::unique_ptr<Strategy>(Minimization&)>;

class Minimization {
 public:
  /// The incumbent must have a model. `choices` are the literals of the guessed atoms.
  Minimization(SatSolver& solver, Incumbent& incumbent, const LinearRelaxations& relaxations, Span<Lit> choices);

  /// Returns the lower estimates of the costs. The first one is the objective itself.
  const std::vector<Estimate>& estimates() const { return estimates_; }
  const Ladders& ladders() const { return estimates_[0].ladders; }
  /// Adds an estimate, which `isBetter` from here on also keeps below the incumbent.
  void addEstimate(Estimate estimate);
  /// Returns the most that the ladders of the estimate can add up to in a model of at most this cost.
  Weight upperBoundOn(const Estimate& estimate, Weight cost) const;
  /// Returns the most that the objective's ladders can add up to in a model that is better than the incumbent.
  Weight upperBound() const { return upperBoundOn(estimates_[0], incumbent.cost() - 1); }

  /// Returns the most that the objective's ladders can add up to in a wanted model.
  Weight wantedUpperBound() const { return upperBound() + (incumbent.isLastQuestion() ? 0 : 1); }

  bool isOver() const { return incumbent.meetsBound() || incumbent.stopped() || solver.interrupted(); }
  void startTurn(double visits) { endOfTurn_ = solver.visits() + static_cast<uint64_t>(visits) + 1; }
  /// Catches up with the incumbent, and returns what is left of the turn, but no more than `most`.
  std::optional<Budget> budget(Budget most = {});

  void require(Inference inference, std::vector<Lit> clause) const;
  /// Searches, and offers any model to the incumbent. Returns Unknown when the turn is over, or after `most`.
  Verdict solve(std::vector<Lit> assumptions, Budget most = {});
  Verdict solveNatively(std::vector<Lit> assumptions);
  /// Offers the solver's model to the incumbent, and returns whether it is better.
  bool takeModel();

  /// Leaves the solver ready for the next question, with the models that are as good as the incumbent.
  void finish() const;

  SatSolver& solver;
  Incumbent& incumbent;
  const LinearRelaxations& relaxations;
  const Span<Lit> choices;
  /// Makes the model for branch and cut. It is unset where that would be of another problem or objective.
  std::function<std::optional<StrongModel>()> strongModel;
  StartStrategy otherBranchAndCut;      ///< if this is set, it takes the place of BranchAndCut
  std::function<void()> betweenRounds;  ///< is called whenever all strategies have had a turn
  uint64_t paidCores = 0;
  const Lit active;
  /// Assuming this literal limits the costs. Cores are sought without it, since they would grow by what the limit
  /// forces.
  const Lit isBetter;

 private:
  Verdict ask(Verdict (SatSolver::*search)(Span<Lit>, Budget), std::vector<Lit> assumptions, Budget most);
  void updatePort() const;
  void startFromBest() { solver.startFrom(*incumbent.model()); }

  std::vector<Estimate> estimates_;
  std::vector<uint32_t> limits_;
  uint64_t endOfTurn_ = 0;
};

/// Gives the incumbent any better answer of another search, and returns whether it did.
bool adoptRivalAnswer(SatSolver& solver, Incumbent& incumbent);

}  // namespace lp2x::core
