#include "libtranslate/base/interner.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/names.h"
#include "tools/compat/compat.h"

namespace lp2x::core {
namespace {

/// Later stages expect every name on its old atom, even if that has turned out true or false.
void simplifyKeepingNames(Program& program) {
  const std::vector<Lit> named = program.observed.shown;
  simplify(program);
  for (const uint32_t term : upTo(named.size())) {
    if (std::exchange(program.observed.shown[term], named[term]) == kTrue) {
      program.rules.addNormal(named[term].atom(), {});
    }
  }
}

void nameHiddenAtoms(Program& program, bool nameNewAtoms, const std::optional<std::string>& prefix) {
  Table<Atom, bool> hasName(program.atomCount());
  for (const Lit lit : program.observed.shown) hasName[lit.atom()] = true;
  for (const Arc& edge : program.edges.arcs) hasName[edge.lit.atom()] = true;
  const Names names(program);
  for (const Atom atom : program.atoms()) {
    const Origin origin = program.origins[atom];
    if (hasName[atom] || (origin.kind == Origin::Input ? !prefix : !nameNewAtoms)) continue;
    const std::string name =
        origin.kind == Origin::Input ? *prefix + std::to_string(origin.first) : "_" + names.of(atom);
    program.observed.terms.add(asSpan(name));
    program.observed.shown.push_back(pos(atom));
  }
}

int run(int argc, char** argv) {
  bool strong = true;
  bool nameNewAtoms = false;
  bool reduceOnly = false;
  bool keep = false;
  bool dropObjective = false;
  std::optional<std::string> prefix;
  std::string_view format = "smodels";
  const std::vector<Flag> flags{
      {"-w", "Tr_ACYC instead of Tr_ACYC+", sets(strong, false)},
      {"-s", "name the new atoms", sets(nameNewAtoms, true)},
      {"-v", "print readable rules", sets<std::string_view>(format, "text")},
      {"-r", "only simplify", sets(reduceOnly, true)},
      {"-k", "do not simplify", sets(keep, true)},
      {"-d", "drop minimize statements", sets(dropObjective, true)},
      {"-x", "keep freely chosen atoms out of loops, as simplifying always does", [](std::string_view /*value*/) {}},
      {"-p<PREFIX>", "name the hidden atoms PREFIX1, PREFIX2, ...", [&](std::string_view value) { prefix = value; }},
      {"--aspif", "print aspif instead of smodels", sets<std::string_view>(format, "aspif")},
  };
  return runCompat("lp2acyc", flags, argc, argv, [&](Scanner& in, Output& out, Report& report) {
    if (prefix && contains(*prefix, "\n")) fail(Failure::Usage, "a prefix cannot hold a line break");
    Program program = readNamedProgram(in, dropObjective);
    if (!keep) simplifyKeepingNames(program);
    if (!reduceOnly) translateAcyc(program, {strong, true});
    nameHiddenAtoms(program, nameNewAtoms, prefix);
    writeNamedProgram(program, format, out, report);
  });
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) { return lp2x::core::run(argc, argv); }
