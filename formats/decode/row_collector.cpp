#include "formats/decode/row_collector.h"

namespace lp2x::core {

Lit RowCollector::variable(std::string_view name) const {
  const std::optional<ColumnName> column = parseColumnName(name);
  if (!column || column->isLevel || column->number == 0 || column->number >= stored_.formula.atomCount) {
    in_.error("unknown variable '{}'", excerpt(name));
  }
  return pos(Atom{column->number});
}

Weight RowCollector::number(std::string_view text) const {
  // The writers keep rows within 32 bits, so their sums cannot overflow.
  const std::optional<int64_t> value = parseInteger(text);
  if (!value || *value < kMinInt || *value > kMaxInt)
    in_.error("expected a coefficient or bound, but found '{}'", excerpt(text));
  return *value;
}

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
  const ColumnName name = parsed && parsed->isLevel ? *parsed : ColumnName{false, index(variable(column).atom())};
  if (seenColumns_.try_emplace(pairKey(name.isLevel ? 1 : 0, name.number), true).second) {
    stored_.columns.push_back(name.isLevel ? 0 : name.number);
  }
  if (row != 0) cells_.push_back({row, name, coefficient});
}

void RowCollector::setBound(uint32_t row, Weight bound) {
  if (row >= bounds_.size()) bounds_.resize(row + 1);
  bounds_[row] = bound;
}

void RowCollector::finish() {
  const auto rows = FlatLists<Cell>::grouped(bounds_.size() + 1, [&](auto emit) {
    for (const Cell& cell : cells_) emit(cell.row, cell);
  });
  if (!rows[bounds_.size()].empty()) in_.error("the last row has no bound");
  for (const uint32_t row : IdRange<uint32_t>(1, bounds_.size())) addRow(rows[row], bounds_[row]);
}

void RowCollector::addRow(Span<Cell> cells, Weight bound) {
  uint32_t from = kNone;
  uint32_t to = kNone;
  terms_.clear();
  for (const Cell& cell : cells) {
    if (cell.column.isLevel) {
      (cell.coefficient > 0 ? from : to) = cell.column.number;
    } else {
      terms_.push_back({pos(Atom{cell.column.number}), cell.coefficient});
    }
  }
  Formula& formula = stored_.formula;
  if (from == kNone && to == kNone) return formula.addLinear(kTrue, formula.addSum(terms_), Relation::AtLeast, bound);
  if (from == kNone || to == kNone || terms_.size() > 1) in_.error("a row with levels is not an arc");
  addArc(from, to, terms_.empty() ? kTrue : terms_[0].lit.flippedIf(terms_[0].weight > 0));
}

}  // namespace lp2x::core
