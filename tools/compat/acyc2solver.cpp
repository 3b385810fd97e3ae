#include "tools/compat/compat.h"

namespace lp2x::core {
namespace {

int run(int argc, char** argv) {
  std::string_view format = "smt";
  bool graph = false;
  bool dropObjective = false;
  bool readable = false;
  const std::vector<Flag> flags{
      {"--diff", "difference logic (the default)", sets<std::string_view>(format, "smt")},
      {"--bv", "bit vectors", sets<std::string_view>(format, "smt-bv")},
      {"--mip", "a mixed integer program", sets<std::string_view>(format, "lp")},
      {"--pb", "pseudo-Boolean constraints", sets<std::string_view>(format, "opb")},
      {"-g", "with --pb, keep the graph", sets(graph, true)},
      {"-d", "drop minimize statements", sets(dropObjective, true)},
      {"-v", "print readable constraints", sets(readable, true)},
  };
  return runCompat("acyc2solver", flags, argc, argv, [&](Scanner& in, Output& out, Report& report) {
    if (graph && format != "opb") fail(Failure::Usage, "-g needs --pb");
    writeCompletion(readNamedProgram(in, dropObjective), format, graph ? Acyclicity::Graph : Acyclicity::Levels,
                    readable, out, report);
  });
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) { return lp2x::core::run(argc, argv); }
