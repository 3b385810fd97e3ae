#include "libtranslate/solve/optimize/minimization.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

Minimization::Minimization(SatSolver& solver, Incumbent& incumbent, const LinearRelaxations& relaxations,
                           Span<Lit> choices)
    : solver(solver),
      incumbent(incumbent),
      relaxations(relaxations),
      choices(choices),
      active(incumbent.scope().addSwitch()),
      isBetter(solver.formula().addVariable()) {
  updatePort();
  if (Tracer* tracer = solver.formula().tracer()) tracer->startsRank(incumbent.rank(), isBetter);
  addEstimate({findLadders(solver.formula(), 0, incumbent.objective().terms)});
  startFromBest();
}

void Minimization::addEstimate(Estimate estimate) {
  const auto least = static_cast<Weight>(-divideDown(-estimate.ladders.constant, estimate.scale));
  incumbent.raiseBound(incumbent.objective().constant + least);
  const Weight most = upperBoundOn(estimate, incumbent.cost() - 1);
  limits_.push_back(solver.addLimit({estimate.ladders.counters, isBetter, most, !estimates_.empty()}));
  estimates_.push_back(std::move(estimate));
}

Weight Minimization::upperBoundOn(const Estimate& estimate, Weight cost) const {
  return estimate.scale * (cost - incumbent.objective().constant) - estimate.ladders.constant;
}

std::optional<Budget> Minimization::budget(Budget most) {
  if (adoptRivalAnswer(solver, incumbent)) startFromBest();
  // This also fetches the bounds of other searches.
  incumbent.raiseBound(incumbent.bound());
  for (const uint32_t i : upTo(limits_.size()))
    solver.tighten(limits_[i], upperBoundOn(estimates_[i], incumbent.cost() - 1));
  updatePort();
  if (isOver() || solver.visits() >= endOfTurn_) return std::nullopt;
  return Budget{std::min(endOfTurn_ - solver.visits(), most.visits), most.conflicts};
}

/// This must come before any constraint that relies on a new incumbent, since other threads judge clauses by its cost.
void Minimization::updatePort() const {
  if (ExchangePort* port = solver.port()) port->setGuards({{incumbent.rank(), incumbent.cost(), active, isBetter}});
}

void Minimization::require(Inference inference, std::vector<Lit> clause) const {
  clause.push_back(~active);
  updatePort();
  solver.formula().addClause(inference, clause);
  solver.share(clause);
}

Verdict Minimization::solve(std::vector<Lit> assumptions, Budget most) {
  return ask(&SatSolver::solve, std::move(assumptions), most);
}

Verdict Minimization::solveNatively(std::vector<Lit> assumptions) {
  return ask(&SatSolver::solveNatively, std::move(assumptions), {});
}

Verdict Minimization::ask(Verdict (SatSolver::*search)(Span<Lit>, Budget), std::vector<Lit> assumptions, Budget most) {
  const std::optional<Budget> allowed = budget(most);
  if (!allowed) return Verdict::Unknown;
  assumptions.insert(assumptions.begin(), active);
  const Verdict verdict = (solver.*search)(assumptions, *allowed);
  if (verdict == Verdict::Satisfiable) takeModel();
  return verdict;
}

bool Minimization::takeModel() {
  const bool isTaken = incumbent.offer(solver.model());
  if (isTaken) startFromBest();
  updatePort();
  return isTaken;
}

/// What keeps to the reduced costs helps to find the other models of this cost, as it helped to find this one.
void Minimization::finish() const {
  if (ExchangePort* port = solver.port()) port->setGuards(std::nullopt);
  solver.formula().addClause(Inference::Definition, {~isBetter});
  incumbent.scope().require({active.flippedIf(incumbent.isLastQuestion())}, Inference::CostBound);
  if (incumbent.isLastQuestion()) return;
  for (const Estimate& estimate : Span(estimates_).after(1))
    solver.addLimit({estimate.ladders.counters, active, upperBoundOn(estimate, incumbent.cost()), true});
}

bool adoptRivalAnswer(SatSolver& solver, Incumbent& incumbent) {
  // Its atoms are all given, so only helpers and integers are left to find.
  const Budget toComplete{Budget::kEndless, tuning().rivalConflicts};
  const std::optional<std::vector<Lit>> lits = incumbent.rivalAnswer();
  return lits && solver.solveNatively(*lits, toComplete) == Verdict::Satisfiable && incumbent.offer(solver.model());
}

}  // namespace lp2x::core
