#include "libtranslate/problem/stage.h"

#include "libtranslate/problem/validation.h"

namespace lp2x::core {

void endStage(Report& report, std::string_view stage, const Program& program) {
  if (report.validates()) validateNormalized(program);
  reportSizes(report, stage, program);
}

void reportSizes(Report& report, std::string_view stage, const Program& program, size_t heldFacts) {
  report.finished(stage, {{"atoms", program.atomCount() - 1 + heldFacts},
                          {"rules", program.rules.size() + heldFacts},
                          {"body literals", program.rules.litCount()},
                          {"edges", program.edges.arcs.size()}});
}

void endStage(Report& report, std::string_view stage, const Formula& formula) {
  if (report.validates()) validate(formula);
  report.finished(stage, {{"variables", formula.variableCount()},
                          {"clauses", formula.clauses.size()},
                          {"linear constraints", formula.linears.size()},
                          {"arcs", formula.acyclic.arcs.size()}});
}

}  // namespace lp2x::core
