#include "tools/compat/compat.h"

namespace lp2x::core {
namespace {

/// Without simplification no variable is renumbered, so the names stay where they were.
void eliminateGraph(Scanner& in, Output& out, Report& report) {
  Formula formula = readDimacs(in, report, {true});
  const Target& target = findTarget(formula.observed.objectives.empty() ? "cnf" : "wcnf");
  Options options;
  options.simplify = false;
  translate(std::move(formula), target, options, kAsptoolsStyle, out, report);
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) {
  return lp2x::core::runCompat("graph2sat", {}, argc, argv, lp2x::core::eliminateGraph);
}
