#include "tools/solvers/solvers.h"

namespace lp2x::core {

// MILP solvers are asked for a gap of 0, since by default they may stop above the optimum.
// The preprocessing of CBC 2.10 can return an infeasible solution as optimal. Without it, CBC can crash while
// writing the solution of an infeasible problem, except as CSV.
const std::vector<SolverSpec>& knownSolvers() {
  // clang-format off
  static const std::vector<SolverSpec> kSolvers{
      {"cadical", "cadical", "it is in the Debian package cadical", {"cnf"}, false,
       {"-q"}, {}, {"{input}"}, ""},
      {"kissat", "kissat", "build it from github.com/arminbiere/kissat", {"cnf"}, false,
       {"-q"}, {}, {"{input}"}, ""},
      {"clasp", "clasp", "it is in the Debian package clasp", {"graph-cnf", "cnf", "opb"}, true,
       {"--parse-ext"}, {}, {"{input}"}, ""},
      {"z3", "z3", "it is in the Debian package z3", {"smt", "smt-bv"}, false,
       {"-smt2"}, {}, {"{input}"}, ""},
      {"cvc5", "cvc5", "it is in the Debian package cvc5", {"smt", "smt-bv"}, false,
       {"--lang=smt2", "--strict-parsing"}, {}, {"{input}"}, ""},
      {"highs", "highs", "build it from github.com/ERGO-Code/HiGHS", {"lp", "mps"}, true,
       {"--options_file", "{settings}", "--solution_file", "{solution}"}, {"--time_limit", "{seconds}"}, {"{input}"},
       "mip_rel_gap = 0\n"},
      {"cbc", "cbc", "it is in the Debian package coinor-cbc", {"lp", "mps"}, true,
       {"{input}", "-ratioGap", "0", "-preprocess", "off"}, {"-seconds", "{seconds}"},
       {"-solve", "-printingOptions", "csv", "-solution", "{solution}"}, "",
       {{"Problem is infeasible", SolverStatus::Unsatisfiable},
        {"Result - Problem proven infeasible", SolverStatus::Unsatisfiable},
        {"Result - Linear relaxation infeasible", SolverStatus::Unsatisfiable},
        {"No feasible solution found", SolverStatus::Unknown},
        {"Result - Optimal solution found", SolverStatus::Optimal}}},
      {"glpk", "glpsol", "it is in the Debian package glpk-utils", {"lp"}, true,
       {"--lp", "{input}", "--output", "{solution}"}, {"--tmlim", "{whole seconds}"}, {}, ""},
      {"cplex", "cplex", "it comes with IBM ILOG CPLEX Optimization Studio", {"lp", "mps"}, true,
       {"-c", "set logfile *", "read \"{input}\"", "set mip tolerances mipgap 0"}, {"set timelimit {seconds}"},
       {"optimize", "write \"{solution}\" sol"}, "",
       {{"MIP - Integer infeasible", SolverStatus::Unsatisfiable}}},
  };
  // clang-format on
  return kSolvers;
}

SolverSpec solverNamed(std::string_view name) {
  for (const SolverSpec& solver : knownSolvers()) {
    if (solver.name == name) return solver;
  }
  return {name,
          name,
          "see lp2x solve --help for the solvers that are known by name",
          {"cnf", "smt", "smt-bv", "opb"},
          false,
          {},
          {},
          {"{input}"},
          ""};
}

}  // namespace lp2x::core
