#include "libtranslate/reals/tableau.h"

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {
namespace {

const RealFactor* findTerm(Span<RealFactor> terms, uint32_t variable) {
  const RealFactor* found = std::partition_point(terms.begin(), terms.end(),
                                                 [&](const RealFactor& term) { return term.variable < variable; });
  return found != terms.end() && found->variable == variable ? found : nullptr;
}

}  // namespace

uint32_t Tableau::addVariable() {
  variables_.emplace_back();
  return checkedCount(variables_.size() - 1);
}

template <class Visitor>
void Tableau::clean(uint32_t variable, Visitor visit) {
  ++cleanings_;
  visits_ += variables_[variable].column.size();
  eraseIf(variables_[variable].column, [&](uint32_t position) {
    Row& row = rows_[position];
    const RealFactor* term =
        std::exchange(row.seenIn, cleanings_) == cleanings_ ? nullptr : findTerm(row.terms, variable);
    if (term != nullptr) visit(row.basic, term->factor);
    return term == nullptr;
  });
}

Span<RealFactor> Tableau::columnOf(uint32_t variable) {
  column_.clear();
  clean(variable, [&](uint32_t basic, const Rational& factor) { column_.push_back({basic, factor}); });
  return column_;
}

void Tableau::addTo(uint32_t row, Span<RealFactor> terms, const Rational& factor, uint32_t dropped) {
  std::vector<RealFactor>& own = rows_[row].terms;
  visits_ += own.size() + 4 * terms.size();
  merged_.clear();
  auto next = own.begin();
  const auto keepUpTo = [&](uint32_t variable) {
    for (; next != own.end() && next->variable < variable; ++next) {
      if (next->variable != dropped) merged_.push_back(std::move(*next));
    }
  };
  for (const RealFactor& term : terms) {
    keepUpTo(term.variable);
    Rational sum = term.factor * factor;
    if (next != own.end() && next->variable == term.variable) {
      sum += next++->factor;
    } else {
      if (variables_[term.variable].column.size() > 2 * rows_.size())
        clean(term.variable, [](uint32_t /*basic*/, const Rational& /*factor*/) {});
      variables_[term.variable].column.push_back(row);
    }
    if (!sum.isZero()) merged_.push_back({term.variable, std::move(sum)});
  }
  keepUpTo(kNone);
  own.swap(merged_);
}

void Tableau::addRow(uint32_t basic, Span<RealFactor> terms) {
  if (freeRows_.empty()) {
    freeRows_.push_back(checkedCount(rows_.size()));
    rows_.emplace_back();
  }
  const uint32_t row = freeRows_.back();
  freeRows_.pop_back();
  rows_[row].basic = basic;
  std::vector<RealFactor> nonbasic;
  std::copy_if(terms.begin(), terms.end(), std::back_inserter(nonbasic),
               [&](const RealFactor& term) { return !isBasic(term.variable); });
  addTo(row, nonbasic, 1);
  DeltaRational value;
  for (const RealFactor& term : terms) {
    value = value + valueOf(term.variable) * term.factor;
    if (isBasic(term.variable)) addTo(row, rowOf(term.variable), term.factor);
  }
  variables_[basic] = {std::move(value), row};
}

void Tableau::removeRow(uint32_t basic) {
  freeRows_.push_back(std::exchange(variables_[basic].row, kNone));
  rows_[freeRows_.back()].terms.clear();
}

Span<RealFactor> Tableau::shift(uint32_t variable, const DeltaRational& change) {
  variables_[variable].value = valueOf(variable) + change;
  const Span<RealFactor> column = columnOf(variable);
  for (const auto& [basic, factor] : column) variables_[basic].value = valueOf(basic) + change * factor;
  return column;
}

void Tableau::pivot(uint32_t leaving, uint32_t entering) {
  const uint32_t row = variables_[leaving].row;
  const RealFactor* term = findTerm(rows_[row].terms, entering);
  LP2X_ASSERT(term != nullptr);
  const Rational scale = -term->factor.inverse();
  const Span<RealFactor> column = columnOf(entering);
  addTo(row, {RealFactor{leaving, -1}}, 1, entering);
  for (RealFactor& each : rows_[row].terms) each.factor *= scale;
  for (const auto& [basic, factor] : column) {
    if (basic != leaving) addTo(variables_[basic].row, rows_[row].terms, factor, entering);
  }
  rows_[row].basic = entering;
  variables_[entering].row = std::exchange(variables_[leaving].row, kNone);
  variables_[entering].column.clear();
}

}  // namespace lp2x::core
