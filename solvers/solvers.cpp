// MILP solvers are told the gap, which is usually 0, since by default they may stop above the optimum, and for limits
// in wall time.
#include "solvers/solvers.h"

namespace lp2x::core {
namespace {

SolverSpec satSolver(const std::string& name, std::string_view advice) {
  return {name, name, advice, {"cnf"}, {"-q"}, {}, {"{input}"}};
}

SolverSpec smtSolver(const std::string& name, std::string_view advice, SolverSpec::Texts formats,
                     SolverSpec::Texts arguments) {
  SolverSpec solver{name, name, advice, std::move(formats), std::move(arguments)};
  solver.readsCommands = true;
  return solver;
}

SolverSpec milpSolver(const std::string& name, const std::string& executable, std::string_view advice) {
  SolverSpec solver{name, executable, advice, {"lp", "mps"}};
  solver.optimizes = true;
  return solver;
}

SolverSpec clasp() {
  SolverSpec solver{"clasp", "clasp", "it is in the Debian package clasp", {"opb", "graph-cnf", "cnf"}};
  solver.takesArcs = true;
  solver.arguments = {"--parse-ext"};
  solver.lastArguments = {"{input}"};
  solver.optimizes = true;
  return solver;
}

SolverSpec z3() {
  SolverSpec solver = smtSolver("z3", "it is in the Debian package z3", {"smt-pb", "smt", "smt-bv"}, {"-smt2", "-in"});
  solver.clausesPerTerm = 40;
  return solver;
}

SolverSpec highs() {
  SolverSpec solver = milpSolver("highs", "highs", "build it from github.com/ERGO-Code/HiGHS");
  solver.module = "highspy";
  solver.oneThread = "threads=1";
  solver.arguments = {"--options_file", "{settings}", "--solution_file", "{solution}"};
  solver.startArguments = {"--read_solution_file", "{start}"};
  solver.timeLimitArguments = {"--time_limit", "{seconds}"};
  solver.lastArguments = {"{input}"};
  // Ctrl-C ends it without a solution file, so its models are taken as they come.
  solver.settings =
      "mip_rel_gap = {gap}\nmip_feasibility_tolerance = {tolerance}\nlog_file = /dev/null\n"
      "mip_improving_solution_file = /dev/stdout\nmip_improving_solution_report_sparse = true\n";
  solver.logsModels = true;
  // In a line of progress, the bound follows the share of the tree that has been explored.
  solver.boundMarks = {"Dual bound", "%"};
  return solver;
}

/// The preprocessing of CBC 2.10 can return an infeasible solution as optimal. Without it, CBC can crash while writing
/// the solution of an infeasible problem, except as CSV.
SolverSpec cbc() {
  SolverSpec solver = milpSolver("cbc", "cbc", "it is in the Debian package coinor-cbc");
  solver.arguments = {"{input}", "-ratioGap", "{gap}", "-preprocess", "off", "-timeMode", "elapsed"};
  solver.startArguments = {"-mipstart", "{start}"};
  solver.timeLimitArguments = {"-seconds", "{seconds}"};
  solver.lastArguments = {"-solve", "-printingOptions", "csv", "-solution", "{solution}"};
  solver.verdictMarks = {{"Problem is infeasible", SolverStatus::Unsatisfiable},
                         {"Result - Problem proven infeasible", SolverStatus::Unsatisfiable},
                         {"Result - Linear relaxation infeasible", SolverStatus::Unsatisfiable},
                         {"No feasible solution found", SolverStatus::Unknown},
                         {"Result - Optimal solution found (within gap", SolverStatus::NearlyOptimal},
                         {"Result - Optimal solution found", SolverStatus::Optimal}};
  solver.valueMark = "Objective value:";
  solver.versionArguments = {"-quit"};
  solver.boundMarks = {"Lower bound:"};
  return solver;
}

SolverSpec glpk() {
  SolverSpec solver = milpSolver("glpk", "glpsol", "it is in the Debian package glpk-utils");
  solver.formats = {"lp"};
  solver.arguments = {"--lp", "{input}", "--mipgap", "{gap}", "--output", "{solution}"};
  solver.timeLimitArguments = {"--tmlim", "{whole seconds}"};
  solver.boundMarks = {" >= "};
  solver.resolution = kGlpkObjectiveResolution;
  return solver;
}

SolverSpec cplex() {
  SolverSpec solver = milpSolver("cplex", "cplex", "it comes with IBM ILOG CPLEX Optimization Studio");
  solver.module = "cplex";
  solver.takesIndicators = solver.takesLazyRows = true;
  solver.versionArguments = {"-c", "quit"};
  solver.runsInScratch = true;
  solver.arguments = {"-c",
                      "set logfile *",
                      "read \"{input}\"",
                      "set clocktype 2",
                      "set mip tolerances mipgap {gap}",
                      "set mip tolerances integrality {tolerance}"};
  solver.startArguments = {"read \"{start}\""};
  solver.timeLimitArguments = {"set timelimit {seconds}"};
  solver.lastArguments = {"optimize", "write \"{solution}\" sol"};
  solver.verdictMarks = {{"MIP - Integer infeasible", SolverStatus::Unsatisfiable},
                         {"no integer solution", SolverStatus::Unknown}};
  solver.boundMarks = {"Current MIP best bound ="};
  return solver;
}

SolverSpec gurobi() {
  SolverSpec solver = milpSolver("gurobi", "gurobi_cl", "it comes with Gurobi Optimizer");
  solver.module = "gurobipy";
  solver.takesIndicators = solver.takesLazyRows = true;
  solver.oneThread = "Threads=1";
  solver.arguments = {"LogFile=", "MIPGap={gap}", "IntFeasTol={tolerance}", "ResultFile={solution}"};
  solver.startArguments = {"InputFile={start}"};
  solver.timeLimitArguments = {"TimeLimit={seconds}"};
  solver.lastArguments = {"{input}"};
  solver.verdictMarks = {{"Model is infeasible", SolverStatus::Unsatisfiable},
                         {"Optimal solution found", SolverStatus::NearlyOptimal},
                         {"Best objective -,", SolverStatus::Unknown}};
  solver.boundMarks = {", best bound"};
  return solver;
}

SolverSpec scip() {
  SolverSpec solver = milpSolver("scip", "scip", "it comes with the SCIP Optimization Suite");
  solver.module = "pyscipopt";
  solver.takesIndicators = solver.takesLazyRows = true;
  solver.runsInScratch = true;
  solver.arguments = {"-s", "{settings}", "-c", "read {input}"};
  solver.startArguments = {"-c", "read {start}"};
  solver.timeLimitArguments = {"-c", "set limits time {seconds}"};
  solver.lastArguments = {"-c", "optimize", "-c", "write solution {solution}", "-c", "quit"};
  solver.settings = "timing/clocktype = 2\nnumerics/feastol = {tolerance}\nlimits/gap = {gap}\n";
  solver.boundMarks = {"Dual Bound         :"};
  return solver;
}

SolverSpec gecode() {
  SolverSpec solver{"fzn-gecode", "fzn-gecode", "it is in the Debian package flatzinc", {"fzn"}};
  solver.lastArguments = {"{input}"};
  solver.versionArguments = {"-help"};
  solver.largestInteger = kMaxInt - 1;
  return solver;
}

SolverSpec moduleSolver(const std::string& name, std::string_view module, const Target& target) {
  SolverSpec solver{name, "", "it is a Python module", {}};
  solver.module = module;
  solver.ownTarget = &target;
  solver.optimizes = true;
  return solver;
}

SolverSpec cpSat() {
  static const Target kModel = [] {
    Target model{"a CP-SAT model", "", findTarget("fzn").capabilities, nullptr, nullptr};
    model.capabilities.linears = {kUnbounded / 4};
    model.capabilities.takesResources = model.capabilities.hasRelaxation = true;
    return model;
  }();
  SolverSpec solver = moduleSolver("cpsat", "ortools", kModel);
  solver.takesThreadsAndSeed = solver.addsUpRanges = true;
  return solver;
}

SolverSpec rc2() {
  SolverSpec solver = moduleSolver("rc2", "pysat", findTarget("wcnf"));
  solver.package = "python-sat";
  return solver;
}

}  // namespace

const std::vector<SolverSpec>& knownSolvers() {
  static const std::vector<SolverSpec> kSolvers{
      satSolver("cadical", "it is in the Debian package cadical"),
      satSolver("kissat", "build it from github.com/arminbiere/kissat"),
      clasp(),
      {"depqbf", "depqbf", "it is in the Debian package depqbf", {"qdimacs"}, {"--qdo"}, {}, {"{input}"}},
      z3(),
      smtSolver("cvc5", "it is in the Debian package cvc5", {"smt", "smt-bv"},
                {"--lang=smt2", "--strict-parsing", "--incremental"}),
      highs(),
      cbc(),
      glpk(),
      cplex(),
      gurobi(),
      scip(),
      cpSat(),
      rc2(),
      gecode(),
  };
  return kSolvers;
}

SolverSpec solverNamed(std::string_view name) {
  if (name.empty() || name == "builtin") return knownSolvers()[0];
  for (const SolverSpec& solver : knownSolvers()) {
    if (solver.name == name) return solver;
  }
  SolverSpec solver{std::string(name),
                    std::string(name),
                    "see lp2x solve --help for the solvers that are known by name",
                    {"cnf", "smt", "smt-bv", "smt-pb", "opb", "qdimacs", "wcnf", "fzn"}};
  solver.lastArguments = {"{input}"};
  return solver;
}

}  // namespace lp2x::core
