#include "libtranslate/solve/relaxation/linear_program.h"

#include <cmath>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

double distance(const std::vector<double>& a, const std::vector<double>& b, const std::vector<double>& steps) {
  double sum = 0;
  for (const uint32_t i : upTo(a.size())) sum += (a[i] - b[i]) * (a[i] - b[i]) / steps[i];
  return std::sqrt(sum);
}

}  // namespace

LinearProgram::LinearProgram(uint32_t atomCount, Span<WeightedLit> costs)
    : costs_(atomCount), hasCosts_(!costs.empty()) {
  if (hasCosts_) costScale_ = static_cast<double>(totalWeight(costs)) / static_cast<double>(costs.size());
  for (const auto [lit, weight] : costs) {
    costs_[index(lit.atom())] += static_cast<double>(lit.negative() ? -weight : weight) / costScale_;
    if (lit.negative()) costOffset_ += static_cast<double>(weight);
  }
}

void LinearProgram::addRow(Span<WeightedLit> terms, Weight needed) {
  const double scale = rowScales_.emplace_back(std::max<Weight>(heaviestWeight(terms), 1));
  for (const auto [lit, weight] : terms) {
    rows_.push({index(lit.atom()), static_cast<float>(static_cast<double>(lit.negative() ? -weight : weight) / scale)});
    if (lit.negative()) needed -= weight;
  }
  rows_.close();
  needed_.push_back(static_cast<double>(needed) / scale);
}

/// With the step sizes of Pock and Chambolle's diagonal preconditioning.
void LinearProgram::start() {
  now_ = sum_ = steps_ = {std::vector<double>(costs_.size()), std::vector<double>(rows_.size())};
  for (const uint32_t row : upTo(rows_.size())) {
    for (const auto [column, factor] : rows_[row]) {
      steps_.primal[column] += std::abs(factor);
      steps_.dual[row] += std::abs(factor);
    }
  }
  for (std::vector<double>* steps : {&steps_.primal, &steps_.dual}) {
    for (double& step : *steps) step = step > 0 ? 1 / step : 1;
  }
  if (!hasCosts_) std::fill(now_.primal.begin(), now_.primal.end(), 0.5);
  restarted_ = now_;
  extrapolated_ = now_.primal;
  best_ = now_.dual;
}

void LinearProgram::priceWith(const std::vector<double>& dual) {
  reducedCosts_ = costs_;
  for (const uint32_t row : upTo(rows_.size())) {
    if (dual[row] == 0) continue;
    for (const auto [column, factor] : rows_[row]) reducedCosts_[column] -= dual[row] * factor;
  }
}

void LinearProgram::iterate() {
  priceWith(now_.dual);
  for (const uint32_t column : upTo(costs_.size())) {
    const double old = now_.primal[column];
    const double value = std::clamp(old - steps_.primal[column] / primalWeight_ * reducedCosts_[column], 0.0, 1.0);
    sum_.primal[column] += now_.primal[column] = value;
    extrapolated_[column] = 2 * value - old;
  }
  for (const uint32_t row : upTo(rows_.size())) {
    double lack = needed_[row];
    for (const auto [column, factor] : rows_[row]) lack -= factor * extrapolated_[column];
    sum_.dual[row] += now_.dual[row] = std::max(now_.dual[row] + steps_.dual[row] * primalWeight_ * lack, 0.0);
  }
  ++summed_;
}

/// How far the point is from being feasible and optimal. It also keeps the best bound, and sees when to finish.
double LinearProgram::errorOf(const Point& point) {
  priceWith(point.dual);
  double bound = 0;
  double cost = 0;
  for (const uint32_t column : upTo(costs_.size())) {
    bound += std::min(reducedCosts_[column], 0.0);
    cost += costs_[column] * point.primal[column];
  }
  double violation = 0;
  for (const uint32_t row : upTo(rows_.size())) {
    bound += point.dual[row] * needed_[row];
    double lack = needed_[row];
    for (const auto [column, factor] : rows_[row]) lack -= factor * point.primal[column];
    violation += lack > 0 ? lack * lack : 0;
  }
  if (bound > bound_) {
    bound_ = bound;
    best_ = point.dual;
  }
  const bool isOptimal =
      hasCosts_ ? violation < 1e-6 && std::abs(cost - bound_) < 1e-5 * (1 + std::abs(cost)) : violation < 1e-5;
  isFinished_ = isFinished_ || isOptimal || (!hasCosts_ && bound_ > 0.01);
  return std::sqrt(violation * primalWeight_ * primalWeight_ + (cost - bound) * (cost - bound));
}

/// Goes on from the better of the last point and the average, if that has come far enough or the run is long.
void LinearProgram::restart() {
  Point average = sum_;
  for (std::vector<double>* part : {&average.primal, &average.dual}) {
    for (double& value : *part) value /= summed_;
  }
  const double errorNow = errorOf(now_);
  const double errorOfAverage = errorOf(average);
  const double error = std::min(errorNow, errorOfAverage);
  if (error > tuning().lpRestartDecay * errorAtRestart_ && 3 * summed_ < iterations_) return;
  if (errorOfAverage < errorNow) now_ = std::move(average);
  const double primalMove = distance(now_.primal, restarted_.primal, steps_.primal);
  const double dualMove = distance(now_.dual, restarted_.dual, steps_.dual);
  if (hasCosts_ && primalMove > 1e-9 && dualMove > 1e-9) {
    primalWeight_ = std::clamp(std::sqrt(primalWeight_ * dualMove / primalMove), 1e-3, 1e3);
  }
  restarted_ = now_;
  errorAtRestart_ = error;
  sum_ = {std::vector<double>(costs_.size()), std::vector<double>(rows_.size())};
  summed_ = 0;
}

void LinearProgram::work(uint64_t visits) {
  if (iterations_ == 0) start();
  const uint64_t visitsOfAnIteration = 1 + (rows_.items().size() + 2 * size_t{rows_.size()} + costs_.size()) / 3;
  for (uint64_t spent = 0; spent < visits && !isFinished_; spent += tuning().lpCheckInterval * visitsOfAnIteration) {
    for (uint32_t step = 0; step < tuning().lpCheckInterval; ++step) iterate();
    iterations_ += tuning().lpCheckInterval;
    restart();
    isFinished_ = isFinished_ || iterations_ >= tuning().lpIterations;
  }
}

}  // namespace lp2x::core
