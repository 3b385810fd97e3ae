#include "tests/support/real_solvers.h"

namespace lp2x::test {
namespace {

const std::string kSupport = LP2X_SOURCE_DIR "/tests/support/";

std::vector<std::string> viaModule(const std::string& module, const std::string& form = "") {
  return {"python-with-solvers", kSupport + "by_hand.py", module, "FILE", "OUT", form};
}

}  // namespace

std::vector<ByHand> exactRuns() {
  const std::vector<std::string> clasp{"clasp", "--parse-ext", "FILE"};
  const std::vector<std::string> z3{"z3", "-smt2", "FILE"};
  const std::vector<std::string> cvc5{"cvc5", "--lang=smt2", "--strict-parsing", "FILE"};
  return {{"graph_cnf_clasp", "graph-cnf", 100, clasp},
          {"cnf_cadical", "cnf", 150, {"cadical", "FILE"}, false},
          {"wcnf_clasp", "wcnf", 100, {"clasp", "FILE"}},
          {"qdimacs_depqbf", "qdimacs", 300, {"depqbf", "--qdo", "FILE"}, false},
          {"opb_clasp", "opb", 100, clasp},
          {"smt_z3", "smt", 40, z3},
          {"smt_cvc5", "smt", 30, cvc5, false},
          {"smt_bv_z3", "smt-bv", 20, z3},
          {"smt_bv_cvc5", "smt-bv", 20, cvc5, false},
          {"smt_pb_z3", "smt-pb", 60, z3},
          {"fzn_gecode", "fzn", 60, {"fzn-gecode", "FILE"}},
          {"fzn_minizinc", "fzn", 12, {"minizinc", "--solver", "gecode", "FILE"}}};
}

std::vector<ByHand> openMilpRuns() {
  // Run like this, CBC can crash on an infeasible problem.
  const std::vector<std::string> cbc{"cbc", "FILE", "preprocess", "off", "solve", "solution", "OUT"};
  const std::vector<std::string> highs{
      "highs", "--options_file", kSupport + "highs-options.txt", "--solution_file", "OUT", "FILE"};
  const std::vector<std::string> scip{"scip", "-c", "read FILE optimize write solution OUT quit"};
  return {{"lp_cbc", "lp", 40, cbc, true, false},
          {"mps_cbc", "mps", 20, cbc, true, false},
          {"lp_glpk", "lp", 60, {"glpsol", "--lp", "FILE", "-w", "OUT"}},
          {"mps_glpk", "mps", 20, {"glpsol", "--freemps", "FILE", "-o", "OUT"}},
          {"lp_highs", "lp", 40, highs},
          {"mps_highs", "mps", 20, highs},
          {"lp_highspy", "lp", 6, viaModule("highspy")},
          {"lp_scip", "lp", 12, scip},
          {"mps_scip", "mps", 8, scip},
          {"lp_pyscipopt", "lp", 6, viaModule("pyscipopt"), true, false, false}};
}

std::vector<ByHand> licensedMilpRuns() {
  return {{"lp_cplex", "lp", 15, viaModule("cplex"), true, false},
          {"mps_cplex", "mps", 10, viaModule("cplex"), true, false},
          {"lp_gurobi", "lp", 15, viaModule("gurobipy")},
          {"mps_gurobi", "mps", 10, viaModule("gurobipy", "sol"), true, false, false}};
}

bool isTooLargeFor(std::string_view solver, const std::string& program, Options options) {
  if (!contains(solver, "cplex") && !contains(solver, "gurobi")) return false;
  Validating silent;
  options.dropObjective = false;
  const Problem input = parse(program);
  const Instance instance(input, findTarget("lp").capabilities, options, Preserved::AnswerSetsAndTerms, silent);
  const Formula& formula = instance.formula;
  return std::max<size_t>(formula.atomCount,
                          formula.clauses.size() + formula.linears.size() + formula.acyclic.arcs.size()) > 700;
}

Solved solveByHand(const ByHand& run, const std::string& program, const Options& options) {
  const std::string translation = translated(program, run.format, options, {false, true});
  return decoded(translation, runOn(run.command, translation, run.format));
}

}  // namespace lp2x::test
