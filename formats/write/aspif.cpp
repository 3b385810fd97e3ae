#include "formats/names/map.h"
#include "formats/write/aspif_theory.h"
#include "formats/write/numbering.h"
#include "formats/write/write.h"

namespace lp2x::core {
namespace {

void writeRule(const Rule& rule, const Numbering& number, Output& out) {
  out << (rule.isChoice() ? "1 1 " : "1 0 ") << rule.head.size();
  for (const Atom atom : rule.head) out << ' ' << number(atom);
  const Body& body = rule.body;
  if (body.weighted) {
    out << " 1 " << body.bound() << ' ' << body.lits.size();
  } else {
    out << " 0 " << body.lits.size();
  }
  for (const uint32_t i : upTo(body.lits.size())) {
    out << ' ' << number(body.lits[i]);
    if (body.weighted) out << ' ' << body.weights[i];
  }
  out << '\n';
}

}  // namespace

void writeAspif(Program& program, const Style& style, Output& out, Report& /*report*/) {
  removeConstants(program);
  const Numbering number(program, style.asptools);
  const auto endWithCondition = [&](Lit lit) {
    if (lit == kTrue) {
      out << " 0\n";
    } else {
      out << " 1 " << number(lit) << '\n';
    }
  };
  const Observed& observed = program.observed;

  out << "asp 1 0 0\n";
  writeMapVersion("10", "aspif", out);
  for (const Rule rule : program.rules) writeRule(rule, number, out);
  for (const Objective& objective : observed.objectives) {
    if (objective.terms.empty()) continue;
    out << "2 " << objective.priority << ' ' << objective.terms.size();
    for (const WeightedLit term : objective.terms) out << ' ' << number(term.lit) << ' ' << term.weight;
    out << '\n';
  }
  if (observed.projection) {
    out << "3 " << observed.projection->size();
    for (const Lit lit : *observed.projection) out << ' ' << number(lit);
    out << '\n';
  }
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (observed.shown[term] == kFalse) continue;
    out << "4 " << observed.term(term).size() << ' ' << observed.term(term);
    endWithCondition(observed.shown[term]);
  }
  for (const Heuristic& heuristic : program.heuristics) {
    out << "7 " << heuristic.modifier << ' ' << number(heuristic.atom) << ' ' << heuristic.bias << ' '
        << heuristic.priority;
    endWithCondition(heuristic.condition);
  }
  for (const Arc& edge : program.edges.arcs) {
    out << "8 " << index(edge.from) << ' ' << index(edge.to);
    endWithCondition(edge.lit);
  }
  writeAspifTheory(program, number, out);
  out << "0\n";
}

}  // namespace lp2x::core
