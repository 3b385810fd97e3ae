#include "tools/cli/solve_options.h"

#include "libtranslate/solve/search/modes.h"
#include "tools/solvers/clasp_options.h"
#include "tools/solvers/lineup.h"

namespace lp2x::core {
namespace {

/// Both of clasp's modes find the same answers.
uint32_t parseThreads(std::string_view text) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  if (parts.size() > 2 || (parts.size() == 2 && lowerCase(parts[1]) != "compete" && lowerCase(parts[1]) != "split")) {
    fail(Failure::Usage, "-t takes N, N,compete or N,split, not '{}'", text);
  }
  return static_cast<uint32_t>(std::min<uint64_t>(parseCount(std::string(parts[0]), "-t"), kNone));
}

/// clasp has several words for no limit.
uint64_t parseLimit(std::string_view text, std::string_view option) {
  return Span<std::string_view>({"-1", "umax", "no"}).contains(lowerCase(text)) ? UINT64_MAX
                                                                                : parseCount(std::string(text), option);
}

SatOptions::Limit parseSolveLimit(std::string_view text) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  if (parts.size() > 2) fail(Failure::Usage, "--solve-limit takes CONFLICTS[,RESTARTS], not '{}'", text);
  return {parseLimit(parts[0], "--solve-limit"),
          parts.size() == 2 ? parseLimit(parts[1], "--solve-limit") : UINT64_MAX};
}

int32_t parseLiteral(const std::string& text) {
  const std::optional<int64_t> literal = parseInteger(text);
  if (!literal || *literal < -kMaxInt || *literal > kMaxInt)
    fail(Failure::Usage, "--compute takes a literal of the ground program by its number, not '{}'", text);
  return static_cast<int32_t>(*literal);
}

}  // namespace

void declareProjection(Arguments& arguments, po::options_description_easy_init& add, Projection& projection) {
  add("project", textOption("[=BY]", [&projection](const std::string& name) { projection = parseProjection(name); }),
      "tell answer sets apart only by the shown terms (show), the #project atoms (project), or those if there are any "
      "(auto, or no value)");
  arguments.setImplicitValue("--project", "auto");
}

po::value_semantic* secondsOption(double& seconds) {
  return textOption("SECONDS", [&seconds](const std::string& text) {
    seconds = text == "inf" ? 0 : parseReal(text).value_or(-1);
    if (seconds < 0) fail(Failure::Usage, "--time-limit takes seconds, not '{}'", text);
  });
}

po::value_semantic* seedOption(uint32_t& seed) {
  return textOption("N",
                    [&seed](const std::string& text) { seed = static_cast<uint32_t>(parseLimit(text, "--seed")); });
}

SolveOptions::SolveOptions(Arguments& arguments) {
  auto add = arguments.group("Search");
  add("models,n",
      textOption("N",
                 [this](const std::string& text) {
                   if (text != "-1") search.modelLimit = parseCount(text, "-n");
                 }),
      "stop after N answer sets; 0 for all (1, or 0 when optimizing). A number among the files says the same");
  arguments.takeNumberAs("models");
  arguments.takeTuningAs(solver);
  declareProjection(arguments, add, search.projection);
  add("enum-mode,e", textOption("MODE", [this](const std::string& name) { applyEnumMode(name, search); }),
      "auto for answer sets, brave or cautious for consequences, or with --heuristic=Domain, domRec for the answer "
      "sets that follow the heuristics best");
  add("opt-mode", textOption("MODE[,BOUND...]", optMode_),
      "opt for an optimum, optN for all optimal answer sets, enum for any, or ignore; only among those that cost at "
      "most BOUND");
  add("opt-stop",
      textOption("BOUND...",
                 [this](const std::string& text) {
                   if (lowerCase(text) != "no") search.sufficientCosts = parseCosts(splitAtCommas(text), "--opt-stop");
                 }),
      "stop at an answer set that costs at most BOUND");
  add("supp-models", flag(search.allowsSelfSupport), "find the supported models");
  add("no-ufs-check", flag(skipsLoops_), "the same");
  add("compute", textOption("LITERAL", [this](const std::string& text) { search.forcedLiteral = parseLiteral(text); }),
      "make this literal of the ground program true");
  add("solve-limit", textOption("N[,M]", [this](const std::string& text) { solver.limit = parseSolveLimit(text); }),
      "give up after N conflicts or M restarts");
  add("best", textOption("K", [this](const std::string& text) { best_ = parseCount(text, "--best"); }),
      "list the K best answer sets, in the order of their costs; 0 for all");
  add("subset-minimal", flag(search.subsetMinimal),
      "list only answer sets whose shown terms, or #project atoms, include those of no other");
  add("time-limit", secondsOption(solver.timeLimit), "stop then, with the best answer so far");

  auto addSolver = arguments.group("Solver");
  addSolver("solver", textOption("NAME", solver.name),
            ("builtin (the default, unless integers are too wide for it, which z3 takes), auto to choose among the "
             "installed ones, " +
             listNames(knownSolvers()) + ", or the command of any DIMACS or SMT-LIB solver")
                .c_str());
  addSolver("parallel-mode,t",
            textOption("N", [this](const std::string& text) { solver.threads = parseThreads(text); }),
            "race N solvers: built-in ones, or with --solver auto any");
  addSolver("seed", seedOption(solver.seed), "make the built-in solver search in another order");
  addSolver("solver-path", textOption("PATH", solver.path), "run this executable as the solver");
  addSolver("python", textOption("PATH", solver.python),
            "run highs, cplex, gurobi or scip as a module of this interpreter; by default that of python3 is used if "
            "the solver's executable is missing");
  addSolver("solver-arg", repeatedOption("ARG", solver.arguments),
            "pass one argument on, as in --solver-arg=--acyc-prop=0; a Python module takes NAME=VALUE");
  addSolver("to", textOption("FORMAT", solver.format),
            "the format to hand the solver, such as smt for another SMT solver");
}

void SolveOptions::settle(const Arguments& arguments) {
  translation = arguments.options();
  applyOptMode(optMode_, search, translation);
  if (best_) askForBest(*best_, search, translation);
  search.allowsSelfSupport = search.allowsSelfSupport || skipsLoops_;
  if (asksForDomainHeuristic(solver)) {
    search.defaultHeuristic = parseDefaultModification(tuningValue(solver, "dom-mod").value_or("no"));
  } else if (std::exchange(search.followsDomain, false)) {
    solver.idleOptions.emplace_back("--enum-mode=domRec without --heuristic=Domain");
  }
  checkRequest(solver);
}

}  // namespace lp2x::core
