#include "libtranslate/solve/optimize/branch_chooser.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

std::optional<Lit> BranchChooser::choose(double cutoff) {
  const auto scoreOf = [](double up, double down) { return std::max(up, kNearlyWhole) * std::max(down, kNearlyWhole); };
  std::vector<std::pair<double, Lit>> candidates;
  for (const Atom variable : IdRange<Atom>(1, atomCount_)) {
    const double value = relaxation_.value(pos(variable));
    if (value < kNearlyWhole || value > 1 - kNearlyWhole || relaxation_.simplex().isFixed(index(variable))) continue;
    const double score = scoreOf((1 - value) * expectedGain(pos(variable)), value * expectedGain(neg(variable)));
    candidates.emplace_back(score, pos(variable).flippedIf(value < 0.5));
  }
  if (candidates.empty()) return std::nullopt;
  std::sort(candidates.rbegin(), candidates.rend());
  std::pair<double, Lit> best{-1, kTrue};
  int triesLeft = tuning().branchingLookahead;
  for (auto [score, lit] : candidates) {
    const bool isReliable = std::min(pseudoCosts_[lit].count, pseudoCosts_[~lit].count) >= tuning().reliablePseudoCost;
    if (!isReliable) score = scoreOf(tryBranch(lit, cutoff), tryBranch(~lit, cutoff));
    triesLeft = score > best.first ? tuning().branchingLookahead : triesLeft - 1;
    best = std::max(best, {score, lit});
    if (triesLeft <= 0 || effort_ <= 0) break;
  }
  return best.second;
}

/// Returns what a few pivots gain after the literal is fixed.
double BranchChooser::tryBranch(Lit lit, double cutoff) {
  DualSimplex& simplex = relaxation_.simplex();
  const double before = simplex.cost();
  const double distance = 1 - relaxation_.value(lit);
  simplex.save(effort_);
  simplex.setRange(index(lit.atom()), lit.negative() ? Range{0, 0} : Range{1, 1});
  const bool isBeyond = simplex.solve(effort_, cutoff, tuning().strongBranchingPivots) == DualSimplex::Status::Beyond;
  const double gain = (isBeyond ? std::max(simplex.cost(), cutoff + 1) : simplex.cost()) - before;
  simplex.restore();
  recordGain(lit, gain, distance);
  return gain;
}

void BranchChooser::recordGain(Lit lit, double gain, double distance) {
  for (PseudoCost* cost : {&pseudoCosts_[lit], &overall_}) {
    cost->total += std::max(gain, 0.0) / std::max(distance, 0.01);
    ++cost->count;
  }
}

double BranchChooser::expectedGain(Lit lit) const {
  const PseudoCost& known = pseudoCosts_[lit].count > 0 ? pseudoCosts_[lit] : overall_;
  return known.count > 0 ? known.total / known.count : 1;
}

}  // namespace lp2x::core
