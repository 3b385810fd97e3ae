#include "tools/compat/compat.h"

namespace lp2x::core {
namespace {

int run(int argc, char** argv) {
  Acyclicity acyclicity = Acyclicity::Auto;
  bool dropObjective = false;
  bool readable = false;
  const std::vector<Flag> flags{
      {"-g", "keep the graph, for a solver modulo acyclicity", sets(acyclicity, Acyclicity::Graph)},
      {"-u", "encode acyclicity with unary levels", sets(acyclicity, Acyclicity::Tree)},
      {"-b", "encode acyclicity with binary levels", sets(acyclicity, Acyclicity::Binary)},
      {"-d", "drop minimize statements", sets(dropObjective, true)},
      {"-v", "print readable clauses", sets(readable, true)},
  };
  return runCompat("lp2sat", flags, argc, argv, [&](Scanner& in, Output& out, Report& report) {
    Program program = readNamedProgram(in, dropObjective);
    const std::string_view plain = program.observed.objectives.empty() ? "cnf" : "wcnf";
    writeCompletion(std::move(program), acyclicity == Acyclicity::Graph ? "graph-cnf" : plain, acyclicity, readable,
                    out, report);
  });
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) { return lp2x::core::run(argc, argv); }
