#include "formats/decode/row_collector.h"

namespace lp2x::core {

Lit RowCollector::variable(std::string_view name) const {
  const std::optional<ColumnName> column = parseColumnName(name);
  if (!column || column->kind != ColumnName::Variable || column->number == 0 ||
      column->number >= stored_.formula.atomCount) {
    in_.error("unknown variable '{}'", excerpt(name));
  }
  return pos(Atom{column->number});
}

Weight RowCollector::number(std::string_view text) const {
  // The writers keep rows within 32 bits, so their sums cannot overflow.
  const std::optional<int64_t> value = parseInteger(text);
  if (!value || *value < kMinInt || *value > kMaxInt) {
    in_.error("expected a coefficient or bound, but found '{}'", excerpt(text));
  }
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
  const ColumnName name = parsed && parsed->kind != ColumnName::Variable
                              ? *parsed
                              : ColumnName{ColumnName::Variable, index(variable(column).atom())};
  if (seenColumns_.try_emplace(pairKey(name.kind, name.number), true).second) {
    stored_.columns.push_back(name.kind == ColumnName::Variable ? name.number : 0);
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
  std::vector<Cell> continuous;
  terms_.clear();
  for (const Cell& cell : cells) {
    if (cell.column.kind == ColumnName::Variable) {
      terms_.push_back({pos(Atom{cell.column.number}), cell.coefficient});
    } else {
      continuous.push_back(cell);
    }
  }
  Formula& formula = stored_.formula;
  if (continuous.empty()) return formula.addLinear(kTrue, formula.addSum(terms_), Relation::AtLeast, bound);

  // Levels and flows only certify that the arcs form no cycle, which is checked directly.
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
