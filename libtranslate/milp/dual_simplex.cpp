// The dual simplex method with bound flipping, on slightly perturbed costs against cycling. Every column has two
// bounds, so any basis is dual feasible once the other columns are at their cheap ends. Bounds are proven as by
// Neumaier and Shcherbina: any multipliers of the rows give one, whatever errors they have.
#include "libtranslate/milp/dual_simplex.h"

#include <cmath>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

constexpr double kFeasibility = 1e-7;
constexpr double kSmallestPivot = 1e-7;
constexpr double kTie = 1e-9;
constexpr double kNoise = 1e-12;
/// Each term can put a sum of doubles off by less than this share of all its terms.
constexpr double kRoundingError = 1e-15;
constexpr int kMostRestarts = 2;

double powerOfTwoNear(double number) { return number > 0 ? std::exp2(std::ilogb(number)) : 1; }

}  // namespace

DualSimplex::DualSimplex(Span<Range> ranges, Span<Cell> objective)
    : costs_(ranges.size()), columns_(ranges.size()), byColumn_(ranges.size()), priced_(ranges.size()) {
  for (const Range range : ranges) {
    LP2X_ASSERT(range.isBounded());
    columnScales_.push_back(powerOfTwoNear(static_cast<double>(range.span())));
    state_.lows.push_back(static_cast<double>(range.least) / columnScales_.back());
    state_.highs.push_back(static_cast<double>(range.most) / columnScales_.back());
  }
  for (const auto [column, cost] : objective) costs_[column] += static_cast<double>(cost) * columnScales_[column];
  for (const double cost : costs_) costScale_ = std::max(costScale_, powerOfTwoNear(std::abs(cost)));
  // The perturbation must stay far below a unit of cost, and above the noise.
  const double perturbation = std::clamp(1e-4 / costScale_, 1e-9, 1e-5);
  for (const uint32_t column : upTo(costs_.size())) {
    costs_[column] /= costScale_;
    const double share = 0.5 + static_cast<double>(MixingHash{}(column + 1) % 1024) / 2048;
    perturbedCosts_.push_back(costs_[column] + std::copysign(perturbation * share, costs_[column]));
  }
  state_.values = state_.lows;
  state_.placeOfColumn.assign(ranges.size(), kNone);
}

uint32_t DualSimplex::addRow(const Row& row) {
  const auto scaled = [&](Cell cell) { return static_cast<double>(cell.coefficient) * columnScales_[cell.column]; };
  double largest = 0;
  for (const Cell cell : row.cells) largest = std::max(largest, std::abs(scaled(cell)));
  const double scale = rowScales_.emplace_back(powerOfTwoNear(largest));
  const uint32_t number = rows_.size();
  double activity = 0;
  double squares = 1;
  for (const Cell cell : row.cells) {
    const double coefficient = scaled(cell) / scale;
    rows_.push({cell.column, coefficient});
    columns_[cell.column].push_back({number, coefficient});
    activity += coefficient * state_.values[cell.column];
    squares += coefficient * coefficient;
  }
  rows_.close();
  bounds_.push_back(static_cast<double>(row.bound) / scale);
  rowWeights_.push_back(std::sqrt(squares));
  isEquation_.push_back(row.isEquation);
  state_.activities.push_back(activity);
  state_.placeOfRow.push_back(kNone);
  return number;
}

void DualSimplex::setRange(uint32_t column, Range range) {
  state_.lows[column] = static_cast<double>(range.least) / columnScales_[column];
  state_.highs[column] = static_cast<double>(range.most) / columnScales_[column];
}

DualSimplex::Status DualSimplex::solve(int64_t& effort, double cutoff, int64_t mostPivots) {
  steps_ = 0;
  const auto end = [&](Status status) {
    effort -= steps_;
    return status;
  };
  refresh();
  bool isAccurate = meetTightRows();
  for (int restarts = 0;; --mostPivots) {
    if (state_.basic.size() > tuning().largestKernel) return end(Status::Stuck);
    if (!isAccurate) {
      // Starting over takes about as long as inverting the kernel anew would.
      clearBasis();
      if (++restarts > kMostRestarts) return end(Status::Stuck);
    }
    if (cost() > cutoff && provenBound() > cutoff) return end(Status::Beyond);
    const std::optional<Variable> leaving = findViolation();
    if (!leaving) return end(Status::Optimal);
    if (steps_ >= effort || mostPivots <= 0) return end(Status::Unfinished);
    const std::optional<Candidate> entering = findEntering(priceOut(*leaving));
    if (!entering && isProvenEmpty(*leaving)) return end(Status::Beyond);
    isAccurate = entering && pivot(*leaving, *entering) && meetTightRows();
  }
}

void DualSimplex::clearBasis() {
  State& s = state_;
  for (const uint32_t column : std::exchange(s.basic, {})) s.placeOfColumn[column] = kNone;
  for (const uint32_t row : std::exchange(s.tight, {})) s.placeOfRow[row] = kNone;
  s.inverse.clear();
  s.duals.clear();
  std::fill(s.values.begin(), s.values.end(), 0);
  std::fill(s.activities.begin(), s.activities.end(), 0);
  s.cost = 0;
  s.reducedCosts.clear();
  refresh();
}

/// Puts each column that is not basic at its cheap end.
void DualSimplex::refresh() {
  State& s = state_;
  if (s.reducedCosts.empty()) s.reducedCosts = perturbedCosts_;
  s.cost = 0;
  for (const uint32_t column : upTo(costs_.size())) {
    const double low = s.lows[column];
    const double high = s.highs[column];
    const double cost = s.reducedCosts[column];
    const bool staysHigh = s.values[column] == high && cost < kTie;
    s.cost += costs_[column] * s.values[column];
    if (s.placeOfColumn[column] == kNone) move(column, cost < -kTie || staysHigh ? high : low);
  }
  steps_ += static_cast<int64_t>(costs_.size());
}

void DualSimplex::move(uint32_t column, double value) {
  const double change = value - std::exchange(state_.values[column], value);
  if (change == 0) return;
  state_.cost += costs_[column] * change;
  for (const auto [row, coefficient] : columns_[column]) state_.activities[row] += coefficient * change;
  steps_ += static_cast<int64_t>(columns_[column].size());
}

/// Moves the basic columns so that the tight rows hold with equality. False if the inverse is too far off for that.
bool DualSimplex::meetTightRows() {
  const State& s = state_;
  std::vector<Entry> gaps;
  for (int attempt = 0;; ++attempt) {
    gaps.clear();
    double widest = 0;
    for (const uint32_t place : upTo(s.tight.size())) {
      const double gap = -slack(s.tight[place]);
      if (std::abs(gap) > 1e-11) gaps.push_back({place, gap});
      widest = std::max(widest, std::abs(gap));
    }
    if (widest < kTie) return true;
    if (attempt > 1) return false;
    for (const uint32_t place : upTo(s.basic.size())) {
      double change = 0;
      for (const auto [row, gap] : gaps) change += s.inverse[place][row] * gap;
      if (std::abs(change) > kNoise) move(s.basic[place], s.values[s.basic[place]] + change);
    }
    steps_ += static_cast<int64_t>(s.basic.size() * (gaps.size() + 1));
  }
}

/// Basic columns are weighed by their steepest edges, and rows by their lengths.
std::optional<DualSimplex::Variable> DualSimplex::findViolation() {
  const State& s = state_;
  std::optional<Variable> worst;
  double worstScore = 0;
  const auto consider = [&](Variable variable, double score) {
    if (score <= worstScore) return;
    worstScore = score;
    worst = variable;
  };
  for (const uint32_t row : upTo(bounds_.size())) {
    const double violation = isEquation_[row] ? std::abs(slack(row)) : -slack(row);
    if (violation > kFeasibility) consider({row, true}, violation * violation / rowWeights_[row]);
  }
  for (const uint32_t place : upTo(s.basic.size())) {
    const uint32_t column = s.basic[place];
    const double violation = std::max(s.lows[column] - s.values[column], s.values[column] - s.highs[column]);
    if (violation <= kFeasibility) continue;
    double squares = 0;
    for (const double entry : s.inverse[place]) squares += entry * entry;
    consider({column, false}, violation * violation / squares);
    steps_ += static_cast<int64_t>(s.basic.size());
  }
  steps_ += static_cast<int64_t>(bounds_.size());
  return worst;
}

/// Returns how far the variable is outside its bounds.
double DualSimplex::priceOut(Variable leaving) {
  const State& s = state_;
  const uint32_t number = leaving.number;
  const double below = leaving.isRow ? -slack(number) : s.lows[number] - s.values[number];
  direction_ = below > 0 ? 1 : -1;
  std::fill(byColumn_.begin(), byColumn_.end(), 0);
  byRow_.assign(s.tight.size(), 0);
  const Entry itself{number, 1};
  for (const auto [column, coefficient] : leaving.isRow ? rows_[number] : Span(&itself, 1)) {
    const double factor = byColumn_[column] = direction_ * coefficient;
    if (s.placeOfColumn[column] == kNone) continue;
    const std::vector<double>& entries = s.inverse[s.placeOfColumn[column]];
    for (size_t row = 0; row < entries.size(); ++row) byRow_[row] += factor * entries[row];
    steps_ += static_cast<int64_t>(entries.size());
  }
  sparseByRow_.clear();
  for (const uint32_t place : upTo(byRow_.size())) {
    if (std::abs(byRow_[place]) < kNoise) continue;
    sparseByRow_.push_back({place, byRow_[place]});
    for (const auto [column, coefficient] : rows_[s.tight[place]]) byColumn_[column] -= byRow_[place] * coefficient;
    steps_ += static_cast<int64_t>(rows_[s.tight[place]].size());
  }
  return leaving.isRow || below > 0 ? std::abs(below) : s.values[number] - s.highs[number];
}

/// Passes over the columns that can change ends without curing the violation, and lists them in `flips_`.
std::optional<DualSimplex::Candidate> DualSimplex::findEntering(double violation) {
  const State& s = state_;
  candidates_.clear();
  for (const uint32_t column : upTo(byColumn_.size())) {
    if (byColumn_[column] == 0 || s.placeOfColumn[column] != kNone || s.lows[column] == s.highs[column]) continue;
    const double side = s.values[column] == s.lows[column] ? 1 : -1;
    const double rate = side * byColumn_[column];
    if (rate > kSmallestPivot)
      candidates_.push_back({{column, false}, std::max(0.0, side * s.reducedCosts[column]) / rate, rate});
  }
  for (const auto [place, rate] : sparseByRow_) {
    if (rate > kSmallestPivot && !isEquation_[s.tight[place]])
      candidates_.push_back({{s.tight[place], true}, std::max(0.0, s.duals[place]) / rate, rate});
  }
  steps_ += static_cast<int64_t>(2 * byColumn_.size() + 4 * candidates_.size());
  const auto isLater = [](const Candidate& a, const Candidate& b) { return a.ratio > b.ratio; };
  std::make_heap(candidates_.begin(), candidates_.end(), isLater);
  flips_.clear();
  std::optional<Candidate> best;
  for (double reach = 0; !candidates_.empty(); candidates_.pop_back()) {
    std::pop_heap(candidates_.begin(), candidates_.end(), isLater);
    const Candidate& next = candidates_.back();
    const uint32_t number = next.variable.number;
    if (best) {
      // Among those that nearly tie, the largest pivot is the most stable.
      if (next.ratio > reach) break;
      reach = std::min(reach, next.ratio + kTie / next.pivot);
      if (next.pivot > best->pivot) best = next;
    } else if (next.variable.isRow || (violation -= next.pivot * (s.highs[number] - s.lows[number])) <= kFeasibility) {
      best = next;
      reach = next.ratio + kTie / next.pivot;
    } else {
      flips_.push_back(number);
    }
  }
  return best;
}

void DualSimplex::updateDuals(double step) {
  State& s = state_;
  for (size_t column = 0; column < byColumn_.size(); ++column) s.reducedCosts[column] -= step * byColumn_[column];
  for (const auto [place, rate] : sparseByRow_) s.duals[place] -= step * rate;
}

/// How the basic columns must change, negated, for each unit of this one.
std::vector<double> DualSimplex::solveForColumn(uint32_t column) {
  const State& s = state_;
  std::vector<Entry> entries;
  for (const auto [row, coefficient] : columns_[column]) {
    if (s.placeOfRow[row] != kNone) entries.push_back({s.placeOfRow[row], coefficient});
  }
  std::vector<double> solution(s.basic.size());
  for (const uint32_t place : upTo(solution.size())) {
    for (const auto [row, coefficient] : entries) solution[place] += s.inverse[place][row] * coefficient;
  }
  steps_ += static_cast<int64_t>(solution.size() * entries.size());
  return solution;
}

/// Takes `byRow_`, times its factor and the scale, off each line of the inverse.
void DualSimplex::subtractMultiples(Span<double> factors, double scale) {
  const bool isDense = 3 * sparseByRow_.size() > byRow_.size();
  for (const uint32_t place : upTo(factors.size())) {
    if (std::abs(factors[place]) < kNoise) continue;
    const double factor = factors[place] * scale;
    double* line = state_.inverse[place].data();
    const double* rates = byRow_.data();
    const size_t size = byRow_.size();
    if (isDense) {
      for (size_t row = 0; row < size; ++row) line[row] -= factor * rates[row];
    } else {
      for (const auto [row, rate] : sparseByRow_) line[row] -= factor * rate;
    }
    steps_ += static_cast<int64_t>(std::min(sparseByRow_.size(), size / 3));
  }
}

void DualSimplex::shrink(uint32_t basicPlace, uint32_t tightPlace) {
  State& s = state_;
  const auto remove = [](auto& items, uint32_t place) {
    std::swap(items[place], items.back());
    items.pop_back();
  };
  s.placeOfColumn[s.basic.back()] = basicPlace;
  s.placeOfColumn[s.basic[basicPlace]] = kNone;
  s.placeOfRow[s.tight.back()] = tightPlace;
  s.placeOfRow[s.tight[tightPlace]] = kNone;
  remove(s.basic, basicPlace);
  remove(s.inverse, basicPlace);
  remove(s.tight, tightPlace);
  remove(s.duals, tightPlace);
  for (std::vector<double>& line : s.inverse) remove(line, tightPlace);
}

/// A violated row becomes tight, or a basic column goes to its bound. In exchange, a column becomes basic or a tight
/// row slack. Each of the four cases changes the inverse by rank one. False if its two views of the pivot differ.
bool DualSimplex::pivot(Variable leaving, const Candidate& entering) {
  State& s = state_;
  const uint32_t in = entering.variable.number;
  const uint32_t out = leaving.number;
  const double dual = direction_ * entering.ratio;
  const double rate = entering.variable.isRow ? byRow_[s.placeOfRow[in]] : byColumn_[in];
  updateDuals(entering.ratio);
  std::vector<double> factors;
  if (entering.variable.isRow) {
    for (const std::vector<double>& line : s.inverse) factors.push_back(line[s.placeOfRow[in]]);
    subtractMultiples(factors, 1 / rate);
  } else {
    factors = solveForColumn(in);
    if (!leaving.isRow &&
        std::abs(direction_ * factors[s.placeOfColumn[out]] + rate) > kFeasibility * (1 + std::abs(rate)))
      return false;
    subtractMultiples(factors, -1 / rate);
    std::vector<double> line(byRow_.size());
    for (const auto [row, each] : sparseByRow_) line[row] = -each / rate;
    s.placeOfColumn[in] = leaving.isRow ? checkedCount(s.basic.size()) : std::exchange(s.placeOfColumn[out], kNone);
    (leaving.isRow ? s.basic.emplace_back() : s.basic[s.placeOfColumn[in]]) = in;
    (leaving.isRow ? s.inverse.emplace_back() : s.inverse[s.placeOfColumn[in]]) = std::move(line);
    s.reducedCosts[in] = 0;
  }

  if (!leaving.isRow) {
    if (entering.variable.isRow) shrink(s.placeOfColumn[out], s.placeOfRow[in]);
    s.reducedCosts[out] = dual;
    move(out, direction_ > 0 ? s.lows[out] : s.highs[out]);
  } else if (entering.variable.isRow) {
    const uint32_t place = s.placeOfRow[out] = std::exchange(s.placeOfRow[in], kNone);
    s.tight[place] = out;
    s.duals[place] = dual;
    for (const uint32_t i : upTo(factors.size())) s.inverse[i][place] = direction_ * factors[i] / rate;
  } else {
    s.placeOfRow[out] = checkedCount(s.tight.size());
    s.tight.push_back(out);
    s.duals.push_back(dual);
    factors.push_back(-1);
    for (const uint32_t i : upTo(factors.size())) s.inverse[i].push_back(-direction_ * factors[i] / rate);
  }
  for (const uint32_t column : flips_)
    move(column, s.values[column] == s.lows[column] ? s.highs[column] : s.lows[column]);
  steps_ += static_cast<int64_t>(4 * s.basic.size());
  return true;
}

/// The least that the costs, less the rows times their multipliers, can be within the ranges.
double DualSimplex::boundFrom(Span<Entry> multipliers, bool withCosts) {
  const State& s = state_;
  const auto reachOf = [&](uint32_t column) { return std::max(-s.lows[column], s.highs[column]); };
  withCosts ? void(priced_ = costs_) : std::fill(priced_.begin(), priced_.end(), 0);
  double bound = 0;
  double magnitude = 0;
  certificate_.rows.clear();
  certificate_.hasCosts = withCosts;
  for (const auto [row, multiplier] : multipliers) {
    if (multiplier == 0 || (multiplier < 0 && !isEquation_[row])) continue;
    certificate_.rows.emplace_back(row, multiplier * costScale_ / rowScales_[row]);
    bound += multiplier * bounds_[row];
    magnitude += std::abs(multiplier * bounds_[row]);
    for (const auto [column, coefficient] : rows_[row]) {
      priced_[column] -= multiplier * coefficient;
      magnitude += std::abs(multiplier * coefficient) * std::max(1.0, reachOf(column));
    }
    steps_ += static_cast<int64_t>(rows_[row].size());
  }
  for (const uint32_t column : upTo(priced_.size())) {
    bound += priced_[column] * (priced_[column] > 0 ? s.lows[column] : s.highs[column]);
    magnitude += std::abs(withCosts ? costs_[column] : 0) * reachOf(column);
  }
  steps_ += static_cast<int64_t>(priced_.size());
  return bound - magnitude * static_cast<double>(priced_.size() + multipliers.size()) * kRoundingError;
}

double DualSimplex::provenBound() {
  std::vector<Entry> multipliers;
  for (const uint32_t place : upTo(state_.tight.size()))
    multipliers.push_back({state_.tight[place], state_.duals[place]});
  return boundFrom(multipliers, true) * costScale_;
}

bool DualSimplex::isProvenEmpty(Variable leaving) {
  std::vector<Entry> multipliers;
  if (leaving.isRow) multipliers.push_back({leaving.number, direction_});
  for (const auto [place, rate] : sparseByRow_) multipliers.push_back({state_.tight[place], -rate});
  return boundFrom(multipliers, false) > 0;
}

}  // namespace lp2x::core
