#include "formats/decode/row_collector.h"

#include "libtranslate/strengthen/maxima.h"

namespace lp2x::core {
namespace {

constexpr Weight kLargestBound = Weight{1} << 61U;

}  // namespace

Lit RowCollector::variable(std::string_view name) const {
  const std::optional<ColumnName> column = parseColumnName(name);
  if (!column || column->kind != ColumnName::Variable || column->number == 0 ||
      column->number >= stored_.formula.atomCount) {
    in_.error("unknown variable '{}'", excerpt(name));
  }
  return pos(Atom{column->number});
}

Weight RowCollector::number(std::string_view text, Weight largest) const {
  const std::optional<int64_t> value = parseInteger(text);
  if (!value || *value < -largest || *value > largest) {
    in_.error("expected a coefficient or bound, but found '{}'", excerpt(text));
  }
  return *value;
}

// The writers keep coefficients within 32 bits, so sums cannot overflow.
Weight RowCollector::coefficient(std::string_view text) const { return number(text, kMaxInt); }
Weight RowCollector::bound(std::string_view text) const { return number(text, kLargestBound); }

void RowCollector::addArc(uint32_t from, uint32_t to, Lit lit) {
  ArcGraph& graph = stored_.formula.acyclic;
  const auto node = [&](uint32_t number) {
    const auto [entry, isNew] = nodes_.try_emplace(number, Node{graph.nodeCount});
    if (isNew) graph.addNode();
    return entry->second;
  };
  graph.arcs.push_back({node(from), node(to), lit});
}

void RowCollector::addCell(uint32_t row, std::string_view column, Weight coefficient) {
  const std::optional<ColumnName> parsed = parseColumnName(column);
  const ColumnName name = parsed && parsed->kind != ColumnName::Variable
                              ? *parsed
                              : ColumnName{ColumnName::Variable, index(variable(column).atom())};
  if (seenColumns_.try_emplace(pairKey(name.kind, name.number), true).second) {
    stored_.columns.push_back(name);
  }
  if (name.kind == ColumnName::Maximum) maximumNamed(name);
  if (row == 0) return;
  cells_.push_back({row, name, coefficient});
  if (stored_.target->capabilities.isMilp())
    stored_.heaviestWeight = std::max(stored_.heaviestWeight, std::abs(coefficient));
}

void RowCollector::declareContinuous(std::string_view column) {
  const std::optional<ColumnName> name = parseColumnName(column);
  if (!name || name->kind != ColumnName::Variable) return;
  stored_.isContinuous.resize(stored_.formula.atomCount);
  stored_.isContinuous[variable(column).atom()] = true;
}

Maximum& RowCollector::maximumNamed(ColumnName column) {
  constexpr uint32_t kMostBits = 30;
  if (column.number == 0 || column.from == 0 || column.from > kMostBits ||
      column.number + column.from > stored_.formula.atomCount)
    in_.error("the column z{}_{} names no variables", column.number, column.from);
  std::vector<Maximum>& maxima = stored_.formula.structure.maxima;
  const auto [entry, isNew] = placeOfMaximum_.try_emplace(column.number, maxima.size());
  if (!isNew) return maxima[entry->second];
  Maximum& maximum = maxima.emplace_back();
  for (const uint32_t bit : upTo(column.from))
    maximum.value.push_back({pos(Atom{column.number + bit}), Weight{1} << bit});
  return maximum;
}

void RowCollector::declareRow(uint32_t row, bool isEquation, bool isUpperBound) {
  ends_.resize(row + 1);
  ends_[row] = {0, isEquation, isUpperBound};
}

void RowCollector::setBound(uint32_t row, Weight bound) { ends_[row].bound = bound; }

void RowCollector::finish() {
  for (Cell& cell : cells_) {
    if (cell.row < ends_.size() && ends_[cell.row].isUpperBound) cell.coefficient = -cell.coefficient;
  }
  for (RowEnd& end : ends_) end.bound = end.isUpperBound ? -end.bound : end.bound;
  const auto rows = FlatLists<Cell>::grouped(ends_.size() + 1, [&](auto emit) {
    for (const Cell& cell : cells_) emit(cell.row, cell);
  });
  if (!rows[ends_.size()].empty()) in_.error("the last row has no bound");
  for (const uint32_t row : IdRange<uint32_t>(1, ends_.size())) addRow(rows[row], ends_[row]);
  for (const Maximum& maximum : stored_.formula.structure.maxima) addLowerBounds(maximum, stored_.formula);
  if (placeValue_ != 1) in_.error("the last row leaves a carry");
}

void RowCollector::addRow(Span<Cell> cells, RowEnd end) {
  std::vector<Cell> others;
  terms_.clear();
  for (const Cell& cell : cells) {
    if (cell.column.kind == ColumnName::Variable) {
      terms_.push_back({pos(Atom{cell.column.number}), cell.coefficient});
    } else {
      others.push_back(cell);
    }
  }
  // The map has the inequalities, and the rows of the amounts follow from the others.
  if (!others.empty() && (others[0].column.kind == ColumnName::Integer || others[0].column.kind == ColumnName::Amount))
    return;
  if (!others.empty() && others[0].column.kind == ColumnName::Maximum) {
    for (WeightedLit& term : terms_) term.weight = -term.weight;
    return maximumNamed(others[0].column).sums.push_back({end.bound, terms_});
  }
  if (!others.empty())
    return others[0].column.kind == ColumnName::Carry ? addDigit(others, end.bound) : addArcRow(others);
  Formula& formula = stored_.formula;
  const Sum sum = formula.addSum(terms_);
  formula.addLinear(kTrue, sum, Relation::AtLeast, end.bound);
  if (end.isEquation) formula.addLinear(kTrue, sum, Relation::AtMost, end.bound);
}

/// The rows of the digits, each times its place value, add up to their constraint: the carries cancel out.
void RowCollector::addDigit(Span<Cell> carries, Weight bound) {
  const auto placed = [&](Weight number) {
    reach_ += std::abs(static_cast<double>(number) * static_cast<double>(placeValue_));
    if (reach_ > static_cast<double>(kLargestBound)) in_.error("the rows with carries add up to too large a number");
    return number * placeValue_;
  };
  for (const WeightedLit term : terms_) digits_.terms.push_back({term.lit, placed(term.weight)});
  digits_.needed += placed(bound);
  const Cell* outgoing = std::find_if(carries.begin(), carries.end(), [](Cell cell) { return cell.coefficient < 0; });
  if (outgoing != carries.end()) {
    placeValue_ = -placed(outgoing->coefficient);
    return;
  }
  stored_.formula.addLinear(kTrue, stored_.formula.addSum(digits_.terms), Relation::AtLeast, digits_.needed);
  digits_ = {};
  placeValue_ = 1;
  reach_ = 0;
}

/// Levels and flows only certify that the arcs form no cycle, which is checked directly.
void RowCollector::addArcRow(Span<Cell> continuous) {
  const auto [row, column, coefficient] = continuous[0];
  const Lit relaxing = terms_.empty() ? kFalse : terms_[0].lit.flippedIf(terms_[0].weight < 0);
  if (column.kind == ColumnName::Flow) {
    // The row that bounds a flow by its arc; that of a node has a flow in and a flow out.
    if (continuous.size() == 1) addArc(column.from, column.to, terms_.empty() ? kTrue : relaxing);
    return;
  }
  if (continuous.size() != 2 || terms_.size() > 1) in_.error("a row with levels is not an arc");
  const uint32_t other = continuous[1].column.number;
  addArc(coefficient > 0 ? column.number : other, coefficient > 0 ? other : column.number, ~relaxing);
}

}  // namespace lp2x::core
