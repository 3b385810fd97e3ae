#include "libtranslate/solve/proof/proved_contradiction.h"

namespace lp2x::core {

ProvedContradiction::ProvedContradiction(ProvedRows rows) : rows_(std::move(rows)), relaxation_(rows_.atomCount(), {}) {
  for (const uint32_t row : upTo(rows_.size())) relaxation_.addRow(rows_[row].terms, rows_[row].needed);
}

void ProvedContradiction::takeTurn(SatSolver& solver, uint64_t visits) {
  if (relaxation_.isFinished()) return;
  relaxation_.work(visits);
  if (!relaxation_.isFinished()) return;
  std::vector<std::pair<uint32_t, double>> factors;
  for (const uint32_t row : upTo(rows_.size())) factors.emplace_back(row, relaxation_.multiplier(row));
  if (!solver.native().admits({})) return;
  if (const std::optional<std::vector<Lit>> clause = rows_.refute(factors, solver.native().trail()))
    solver.formula().addClause(Inference::Relaxation, *clause);
}

}  // namespace lp2x::core
