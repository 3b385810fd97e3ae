#include "libtranslate/solve/proof/proved_branch_and_cut.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/strengthen/separation.h"

namespace lp2x::core {
namespace {

constexpr size_t kGuards = 2;

AtLeast atMost(const Objective& objective, Weight cost) {
  AtLeast row{objective.terms, objective.constant - cost};
  for (WeightedLit& term : row.terms) term.weight = -term.weight;
  row.needed -= normalizeSum(row.terms);
  return row;
}

}  // namespace

bool ProvedBranchAndCut::takeTurn(double visits) {
  if (isRetired_ || (!relaxation_ && !start(visits))) return false;
  startTurn(visits);
  while (hasTurn()) {
    if (costOfSurrogate_ != task_.incumbent.cost()) {
      path_.resize(kGuards);
      distance_ = 0;
    }
    if (!propagatePath()) return true;
    work();
  }
  noteBound(rootCost_);
  return false;
}

/// The optima of the earlier ranks are rows as well.
bool ProvedBranchAndCut::start(double visits) {
  if (!paysForStart(visits, solved_)) return false;
  const Incumbent& incumbent = task_.incumbent;
  Formula columns;
  columns.atomCount = solved_.atomCount;
  columns.observed.objectives = {incumbent.objective()};
  relax(columns);
  rows_.emplace(solved_, prover_.formula(), prover_.log());
  for (const uint32_t rank : upTo(incumbent.rank())) {
    const Objective& earlier = task_.solver.formula()->observed.objectives[rank];
    const RankProof& proof = prover_.rankProof(rank);
    rows_->add(atMost(earlier, earlier.costIn(*incumbent.model())), proof.plainRow(false), {proof.tied()});
  }
  for (const uint32_t row : upTo(rows_->size())) relaxation_->add((*rows_)[row]);
  costRow_ = rows_->add(atMost(incumbent.objective(), 0), prover_.rankProof(incumbent.rank()).plainRow(true));
  path_ = {task_.active, task_.isBetter};
  return true;
}

/// Takes back the branches that the searcher refutes, and fixes all columns that have a value under the others. Returns
/// false if there is no better model.
bool ProvedBranchAndCut::propagatePath() {
  SteerableCdcl& cdcl = task_.solver.native();
  for (; !cdcl.admits(path_); path_.pop_back()) {
    if (path_.size() == kGuards) return false;
    if (distance_ > 0) chooser_->recordGain(path_.back(), cutoff() - parentCost_, std::exchange(distance_, 0));
  }
  for (const Atom variable : solved_.variables()) {
    relaxation_->simplex().setRange(
        index(variable), {cdcl.trail().isTrue(pos(variable)) ? 1 : 0, cdcl.trail().isFalse(pos(variable)) ? 0 : 1});
  }
  effort_ -= solved_.atomCount;
  return true;
}

void ProvedBranchAndCut::work() {
  DualSimplex& simplex = relaxation_->simplex();
  const DualSimplex::Status status = simplex.solve(effort_, cutoff());
  if (path_.size() == kGuards) rootCost_ = std::min(simplex.cost(), cutoff());
  if (status != DualSimplex::Status::Optimal) {
    isRetired_ = status == DualSimplex::Status::Stuck || (status == DualSimplex::Status::Beyond && !close());
    return;
  }
  if (distance_ > 0) chooser_->recordGain(path_.back(), simplex.cost() - parentCost_, std::exchange(distance_, 0));
  if (addLoopFormulas()) return;
  if (costOfSurrogate_ != task_.incumbent.cost()) return addSurrogate();
  const std::optional<Lit> branch = chooser_->choose(cutoff());
  if (!branch) return completeWholePoint();
  parentCost_ = simplex.cost();
  distance_ = 1 - relaxation_->value(*branch);
  path_.push_back(*branch);
}

std::vector<std::pair<uint32_t, double>> ProvedBranchAndCut::factorsOfCertificate() {
  auto [factors, hasCosts] = relaxation_->simplex().certificate();
  for (auto& [row, factor] : factors) row += row >= costRow_ ? 1 : 0;
  if (hasCosts) factors.emplace_back(costRow_, 1);
  rows_->setNeeded(costRow_, atMost(task_.incumbent.objective(), task_.incumbent.cost() - 1).needed);
  return factors;
}

/// The sum behind the bound of the root lets every strategy fix literals by their reduced costs.
void ProvedBranchAndCut::addSurrogate() {
  costOfSurrogate_ = task_.incumbent.cost();
  relaxation_->simplex().provenBound();
  ProvedRows::Combination combination = rows_->combine(factorsOfCertificate());
  if (combination.factors.size() <= 1) return;
  prover_.addImplied(task_.isBetter, combination.sum, rows_->derive(combination), task_.solver.formula());
}

/// Returns false if the rounding of the dual values has lost the contradiction.
bool ProvedBranchAndCut::close() {
  const std::optional<std::vector<Lit>> clause =
      rows_->refute(factorsOfCertificate(), task_.solver.native().trail(), {~task_.active, ~task_.isBetter});
  if (clause) task_.solver.formula().addClause(Inference::Relaxation, *clause);
  return clause.has_value();
}

void ProvedBranchAndCut::addToRelaxation(uint32_t row) {
  cutTerms_ += (*rows_)[row].terms.size();
  relaxation_->add((*rows_)[row]);
}

/// Each rule counts as a step from just one member of its body, which can only hide a violated loop formula.
bool ProvedBranchAndCut::addLoopFormulas() {
  if (loops_ == nullptr || cutTerms_ > tuning().cutTerms) return false;
  const auto valueOf = [&](Lit lit) { return relaxation_->value(loops_->imageOf(lit)); };
  DerivationGraph graph;
  for (const Atom member : loops_->members()) graph.holds.add(loops_->imageOf(pos(member)));
  for (const uint32_t position : upTo(loops_->rules.size())) {
    const Rule rule = loops_->rules[position];
    Lit from = kTrue;
    for (const Lit lit : rule.body.weighted ? Span<Lit>() : rule.body.lits) {
      if (loops_->isInternal(lit) && (from == kTrue || valueOf(lit) < valueOf(from))) from = lit;
    }
    graph.steps.push_back(
        {Node{index(from.atom())}, Node{index(rule.head[0])}, loops_->bodies[position], !rule.isChoice()});
  }
  const uint32_t before = rows_->size();
  forEachViolatedLoop(graph, *relaxation_, effort_, [&](const std::vector<bool>& isInside, Node target) {
    addLoopFormula(isInside, Atom{index(target)});
  });
  return rows_->size() > before;
}

void ProvedBranchAndCut::addLoopFormula(const std::vector<bool>& isInside, Atom member) {
  std::vector<Atom> set;
  for (const Atom each : loops_->members()) {
    if (isInside[index(each)]) set.push_back(each);
  }
  const auto isInSet = [&](Lit lit) { return loops_->isInternal(lit) && isInside[index(lit.atom())]; };
  std::vector<Lit> clause{~loops_->imageOf(pos(member))};
  for (const uint32_t position : upTo(loops_->rules.size())) {
    const Rule rule = loops_->rules[position];
    const Span<Lit> needed = rule.body.weighted ? Span<Lit>() : rule.body.lits;
    if (isInside[index(rule.head[0])] && std::none_of(needed.begin(), needed.end(), isInSet))
      clause.push_back(loops_->bodies[position]);
  }
  effort_ -= static_cast<int64_t>(loops_->rules.litCount());
  const Lit* end = normalizeClause(clause.data(), clause.data() + clause.size());
  if (end == nullptr) return;
  clause.resize(static_cast<size_t>(end - clause.data()));
  addToRelaxation(rows_->add(AtLeast::oneOf(clause), prover_.deriveLoopFormula(set, member, clause)));
}

/// If the point is no better answer, the core of its values cuts it off.
void ProvedBranchAndCut::completeWholePoint() {
  std::vector<Lit> assumptions{task_.isBetter};
  for (const Atom variable : solved_.variables())
    assumptions.push_back(pos(variable).flippedIf(relaxation_->value(pos(variable)) < 0.5));
  if (task_.solveNatively(assumptions) != Verdict::Unsatisfiable) return;
  std::vector<Lit> clause;
  for (const Lit lit : Span(assumptions).after(1)) {
    if (task_.solver.failed(lit)) clause.push_back(~lit);
  }
  AtLeast row = AtLeast::oneOf(clause);
  clause.push_back(~task_.isBetter);
  addToRelaxation(rows_->add(std::move(row), prover_.log().clause(prover_.formula().inProof(clause))));
  isRetired_ = cutTerms_ > 2 * tuning().cutTerms;
}

}  // namespace lp2x::core
