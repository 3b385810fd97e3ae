#include "formats/io/scanner.h"
#include "formats/names/map.h"
#include "formats/names/reserved_names.h"
#include "formats/write/numbering.h"
#include "formats/write/write.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

void writeShown(const Observed& observed, const Names& names, Output& out, Report& report) {
  out << "#show.\n";
  bool warned = false;
  for (const uint32_t position : upTo(observed.shown.size())) {
    const Lit lit = observed.shown[position];
    const std::string_view text = observed.term(position);
    if (lit == kFalse) continue;
    const bool isTerm = isGroundTerm(text);
    if (!isTerm && !std::exchange(warned, true)) {
      report.warn(
          fmt::format("shown text that is no gringo term, such as '{}', is written as a string", excerpt(text)));
    }
    out << "#show " << (isTerm ? std::string(text) : quoted(text)) << " : " << names.of(lit) << ".\n";
  }
}

void writeTheory(const Program& program, const Names& names, Output& out) {
  for (const TheoryAtom& atom : program.theory.atoms) {
    const std::string text = names.of(atom);
    if (atom.isExact) {
      out << ":- " << text << ", " << names.of(~atom.lit) << ".\n:- not " << text << ", " << names.of(atom.lit)
          << ".\n";
    } else {
      out << text << (atom.lit == kTrue ? "" : " :- " + names.of(atom.lit)) << ".\n";
    }
  }
  const Observed& observed = program.observed;
  for (const Objective& objective : observed.objectives) {
    if (!objective.numberTerms.empty()) out << "&minimize" << names.elementsOf(theoryPartOf(objective)) << ".\n";
  }
  if (observed.valueStyle != ValueStyle::Assignment) return;
  std::string_view separator;
  out << "&show{ ";
  for (const Value& value : observed.values) {
    if (value.isAlwaysShown()) out << std::exchange(separator, "; ") << value.name;
  }
  out << " }.\n";
}

}  // namespace

void writeText(Program& program, const Style& /*style*/, Output& out, Report& report) {
  removeConstants(program);
  const Names names(program);
  const Observed& observed = program.observed;

  writeMapVersion("%", "text", out);
  std::string line;
  for (const Rule rule : program.rules) {
    names.append(rule, line.erase());
    out << line << '\n';
  }
  for (const Arc& edge : program.edges.arcs) {
    out << "#edge (" << index(edge.from) << ',' << index(edge.to) << ") : " << names.of(edge.lit) << ".\n";
  }
  for (const Objective& objective : observed.objectives) {
    if (objective.terms.empty()) continue;
    // The last tuple keeps the priority among the costs even if gringo finds all conditions false.
    out << "#minimize { ";
    for (const uint32_t i : upTo(objective.terms.size())) {
      const auto [lit, weight] = objective.terms[i];
      out << weight << '@' << objective.priority << ',' << i + 1 << " : " << names.of(lit) << "; ";
    }
    out << "0@" << objective.priority << " }.\n";
  }
  for (const Heuristic& heuristic : program.heuristics) {
    out << "#heuristic " << names.of(heuristic.atom) << " : " << names.of(heuristic.condition) << ". ["
        << heuristic.bias << '@' << heuristic.priority << ',' << kHeuristicModifiers[heuristic.modifier] << "]\n";
  }
  if (observed.projection) {
    for (const Lit lit : *observed.projection) out << "#project " << names.of(lit) << ".\n";
  }
  writeTheory(program, names, out);
  writeShown(observed, names, out, report);
}

}  // namespace lp2x::core
