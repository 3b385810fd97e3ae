#include "formats/write/answers.h"
#include "libtranslate/search/solving.h"
#include "tools/cli/arguments.h"
#include "tools/solvers/lineup.h"
#include "tools/system/files.h"

namespace lp2x::core {
namespace {

enum class OptMode { Optimum, AllOptimal, Ignore };

constexpr std::array<Named<Goal>, 3> kEnumModes{
    {{"auto", Goal::Models}, {"brave", Goal::Brave}, {"cautious", Goal::Cautious}}};
constexpr std::array<Named<OptMode>, 3> kOptModes{
    {{"opt", OptMode::Optimum}, {"optN", OptMode::AllOptimal}, {"ignore", OptMode::Ignore}}};

constexpr std::array<Named<Projection>, 4> kProjections{{{"auto", Projection::Auto},
                                                         {"show", Projection::Shown},
                                                         {"project", Projection::Directive},
                                                         {"no", Projection::None}}};

struct Request {
  SearchOptions search;
  OptMode optMode = OptMode::Optimum;
  bool json = false;
  SolverRequest solver;
};

double parseSeconds(const std::string& text) {
  const std::optional<double> seconds = text == "inf" ? 0 : parseReal(text);
  if (!seconds || *seconds < 0) fail(Failure::Usage, "--time-limit takes seconds, not '{}'", text);
  return *seconds;
}

void declareOptions(Arguments& arguments, Request& request) {
  auto add = arguments.group("Search");
  add("models,n", textOption("N", [&](const std::string& text) { request.search.modelLimit = parseCount(text, "-n"); }),
      "stop after N answer sets; 0 for all (1, or 0 when optimizing)");
  add("project",
      textOption("[=BY]",
                 [&](const std::string& name) {
                   request.search.projection = findNamed(kProjections, name, "--project").value;
                 }),
      "tell answer sets apart only by the shown terms (show), the #project atoms (project), or those if there are any "
      "(auto, or no value)");
  arguments.setImplicitValue("--project", "auto");
  add("enum-mode",
      textOption(
          "MODE",
          [&](const std::string& name) { request.search.goal = findNamed(kEnumModes, name, "--enum-mode").value; }),
      "auto for answer sets, or brave or cautious for consequences");
  add("opt-mode",
      textOption("MODE",
                 [&](const std::string& name) { request.optMode = findNamed(kOptModes, name, "--opt-mode").value; }),
      "opt for an optimum, optN for all optimal answer sets, or ignore");
  add("time-limit",
      textOption("SECONDS", [&](const std::string& text) { request.solver.timeLimit = parseSeconds(text); }),
      "stop then, with the best answer so far");
  add("json", flag(request.json), "print JSON, like clingo --outf=2");

  auto addSolver = arguments.group("Solver");
  addSolver(
      "solver", textOption("NAME", request.solver.name),
      ("builtin (the default, unless integers are too wide for it, which z3 takes), auto to choose among the installed "
       "ones, " +
       listNames(knownSolvers()) + ", or the command of any DIMACS or SMT-LIB solver")
          .c_str());
  addSolver("parallel-mode,t",
            textOption("N",
                       [&](const std::string& text) {
                         request.solver.threads =
                             static_cast<uint32_t>(std::min<uint64_t>(parseCount(text, "-t"), kNone));
                       }),
            "race N solvers: built-in ones, or with --solver auto any");
  addSolver("solver-path", textOption("PATH", request.solver.path), "run this executable as the solver");
  addSolver("python", textOption("PATH", request.solver.python),
            "run highs, cplex, gurobi or scip as a module of this interpreter; by default that of python3 is used if "
            "the solver's executable is missing");
  addSolver("solver-arg", repeatedOption("ARG", request.solver.arguments),
            "pass one argument on, as in --solver-arg=--acyc-prop=0; a Python module takes NAME=VALUE");
  addSolver("to", textOption("FORMAT", request.solver.format),
            "the format to hand the solver, such as smt for another SMT solver");
  arguments.addTranslationOptions();
}

std::string unknownResult(const AnswerLayout& layout, Ending ending) {
  std::string text;
  Output out([&](std::string_view chunk) { text += chunk; });
  AnswerWriter(out, layout).finish({}, ending, 0);
  return text;
}

}  // namespace

int runSolve(const Words& words) {
  Arguments arguments(
      "lp2x solve [FILE...] [OPTIONS]\n\n"
      "Translates, solves, checks each answer set against the input and prints it as clingo does.\n"
      "Exit status: 10 satisfiable, 20 unsatisfiable, 30 all found or optimum proven; 1 more if interrupted.\n",
      "  lp2x solve encoding.lp instance.lp\n"
      "  lp2x solve program.aspif -n 0 --project\n"
      "  lp2x solve tsp.lp --solver highs --time-limit 60\n"
      "  lp2x solve program.lp --solver yices-smt2 --to smt\n");
  Request request;
  declareOptions(arguments, request);
  if (!arguments.parse(words)) return 0;
  Options options = arguments.options();
  options.dropObjective = options.dropObjective || request.optMode == OptMode::Ignore;
  if (request.optMode == OptMode::AllOptimal) request.search.optimization = Optimization::AllOptimal;
  checkRequest(request.solver);
  const AnswerLayout layout{request.json, request.search.goal, arguments.files()};
  enableInterruptions(request.solver.timeLimit,
                      {unknownResult(layout, Ending::Interrupted), unknownResult(layout, Ending::TimeLimit)});

  Console console("lp2x", arguments.statistics());
  Inquiry inquiry{arguments.load(arguments.files(), console), options, request.search};
  std::vector<Member> members = lineUp(request.solver, inquiry, console);
  Solving solving(std::move(inquiry), std::move(members), console,
                  {[] { return interrupted() ? Urgency::Soon : Urgency::None; }});

  console.clearProgress();
  deferInterruptions();
  Output out = standardOutput();
  AnswerWriter writer(out, layout);
  const Outcome outcome = solving.run([&](const Answer& answer) {
    console.clearProgress();
    writer.write(answer);
  });
  console.clearProgress();
  if (arguments.statistics()) console.finished("solve", {{"models", outcome.models}});
  // A solver with a time limit of its own stops a moment before ours.
  const bool stoppedEarly = request.solver.timeLimit > 0 && outcome.gaveUp && !interrupted();
  const Ending ending = timedOut() || stoppedEarly ? Ending::TimeLimit
                        : interrupted()            ? Ending::Interrupted
                                                   : Ending::ByItself;
  return writer.finish(outcome, ending, request.solver.clock.seconds());
}

}  // namespace lp2x::core
