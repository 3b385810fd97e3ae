// Take the members of disjoint choices, each an equation "exactly one of these". Say that every other row has them
// with a coefficient of 1 or -1, and that each is in at most one other row with several of them, where they all have
// the same sign. Once the other columns are whole, a row with one member is a bound, and the rest is the incidence
// matrix of a bipartite graph. That is totally unimodular, so a point with fractions has a whole one that costs no
// more.
#include "libtranslate/milp/networks.h"

#include "libtranslate/encode/objectives.h"
#include "libtranslate/milp/dual_simplex.h"

namespace lp2x::core {
namespace {

bool isChoiceRow(const Row& row, uint32_t variableCount) {
  const auto fits = [&](Cell cell) { return cell.column <= variableCount && cell.coefficient == row.bound; };
  return row.isEquation && std::abs(row.bound) == 1 && std::all_of(row.cells.begin(), row.cells.end(), fits);
}

}  // namespace

std::vector<bool> findNetworkColumns(const Formula& formula, const std::function<void(const RowVisitor&)>& forEachRow) {
  std::vector<bool> isOfNetwork(formula.atomCount);
  if (formula.observed.objectives.empty() || formula.observed.hasReals() || formula.linears.empty()) return isOfNetwork;
  // For each variable, the number of the row that is its choice.
  std::vector<uint32_t> choiceOf(formula.atomCount, kNone);
  uint32_t rowCount = 0;
  bool hasChoice = false;
  forEachRow([&](const Row& row) {
    const auto isTaken = [&](Cell cell) { return choiceOf[cell.column] != kNone; };
    if (isChoiceRow(row, formula.variableCount()) && std::none_of(row.cells.begin(), row.cells.end(), isTaken)) {
      for (const Cell cell : row.cells) choiceOf[cell.column] = rowCount;
      hasChoice = true;
    }
    ++rowCount;
  });
  if (!hasChoice) return isOfNetwork;

  std::vector<bool> isSpoilt(std::exchange(rowCount, 0));
  std::vector<bool> isInSecondRow(formula.atomCount);
  std::vector<Cell> members;
  forEachRow([&](const Row& row) {
    members.clear();
    bool isPlain = row.indicator == kTrue;
    for (const Cell cell : row.cells) {
      isPlain = isPlain && cell.column < formula.atomCount;
      if (cell.column < formula.atomCount && choiceOf[cell.column] != kNone && choiceOf[cell.column] != rowCount)
        members.push_back(cell);
    }
    for (const auto [column, coefficient] : members) {
      if (!isPlain || std::abs(coefficient) != 1 || coefficient != members[0].coefficient ||
          (members.size() > 1 && isInSecondRow[column]))
        isSpoilt[choiceOf[column]] = true;
      isInSecondRow[column] = isInSecondRow[column] || members.size() > 1;
    }
    ++rowCount;
  });
  for (const Atom variable : formula.variables())
    isOfNetwork[index(variable)] = choiceOf[index(variable)] != kNone && !isSpoilt[choiceOf[index(variable)]];
  for (const Inequality& inequality : formula.inequalities) isOfNetwork[index(inequality.condition.atom())] = false;
  return isOfNetwork;
}

void roundNetworkColumns(const Formula& formula, Span<Atom> fractional, Model& model) {
  std::vector<Range> ranges;
  for (const Atom variable : upTo<Atom>(formula.atomCount))
    ranges.push_back(model.holds(pos(variable)) ? Range{1, 1} : Range{0, 0});
  for (const Atom variable : fractional) ranges[index(variable)] = {0, 1};
  Row costs;
  if (const std::optional<Objective> goal = foldObjectives(formula, kUnbounded, kUnbounded))
    costs.setSum(goal->terms, 0);
  DualSimplex simplex(ranges, costs.cells);
  forEachRow(formula, {}, [&](const Row& row) {
    const auto isOpen = [&](Cell cell) { return ranges[cell.column].span() > 0; };
    if (std::any_of(row.cells.begin(), row.cells.end(), isOpen)) simplex.addRow(row);
  });
  int64_t effort = std::numeric_limits<int64_t>::max();
  simplex.solve(effort);
  for (const Atom variable : fractional) model.set(pos(variable).flippedIf(simplex.value(index(variable)) < 0.5));
}

}  // namespace lp2x::core
