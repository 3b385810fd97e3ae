#include "api/options/groups.h"
#include "api/options/values.h"
#include "libtranslate/program/named_atoms.h"
#include "solvers/clasp_options.h"

namespace lp2x::core {
namespace {

void setParallelMode(Settings& to, Text text) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  if (parts.size() > 2 || (parts.size() == 2 && lowerCase(parts[1]) != "compete" && lowerCase(parts[1]) != "split")) {
    fail(Failure::Usage, "-t takes N, N,compete or N,split, not '{}'", text);
  }
  to.solver.threads = static_cast<uint32_t>(std::min<uint64_t>(parseCount(parts[0], "-t"), kNone));
  to.solver.parallelMode = parts.size() == 1                ? ParallelMode::Auto
                           : lowerCase(parts[1]) == "split" ? ParallelMode::Split
                                                            : ParallelMode::Compete;
}

Option clusterOption() {
  return {"cluster", kNoLetter, "ADDRESS", "split the search among the workers of the Dask scheduler at this address",
          [](Settings& to, Text text) { to.daskAddress = text; }};
}

SolveLimit parseSolveLimit(std::string_view text) {
  const std::vector<std::string_view> parts = splitAtCommas(text);
  if (parts.size() > 2) fail(Failure::Usage, "--solve-limit takes CONFLICTS[,RESTARTS], not '{}'", text);
  return {parseLimit(parts[0], "--solve-limit"),
          parts.size() == 2 ? parseLimit(parts[1], "--solve-limit") : UINT64_MAX};
}

void setTimeLimit(Settings& to, Text text) {
  to.timeLimit = text == "inf" ? 0 : parseReal(text).value_or(-1);
  if (to.timeLimit < 0) fail(Failure::Usage, "--time-limit takes seconds, not '{}'", text);
}

double parseGap(std::string_view text) {
  const bool isPercent = !text.empty() && text.back() == '%';
  const double gap = parseReal(text.substr(0, text.size() - (isPercent ? 1 : 0))).value_or(-1);
  if (gap < 0) fail(Failure::Usage, "--gap takes a share such as 0.01 or 1%, not '{}'", text);
  return isPercent ? gap / 100 : gap;
}

void addComputed(Settings& to, Text text) {
  const std::optional<int64_t> literal = parseInteger(text);
  if (!literal || *literal < -kMaxInt || *literal > kMaxInt)
    fail(Failure::Usage, "--compute takes a literal of the ground program by its number, not '{}'", text);
  if (*literal != 0) to.query.assumptions.push_back(static_cast<int32_t>(*literal));
}

/// clasp also takes a number, where those from 4 on stand for core-guided strategies.
OptStrategy parseStrategy(std::string_view name) {
  constexpr int64_t kFirstForCores = 4;
  if (const std::optional<int64_t> number = parseInteger(name))
    return *number < kFirstForCores ? OptStrategy::ModelGuided : OptStrategy::CoreGuided;
  return findNamed(kOptStrategies, name, "--opt-strategy").value;
}

void askForBest(uint64_t count, Settings& settings) {
  if (settings.query.modelLimit || settings.query.optimization != Optimization::Optimum ||
      settings.translation.dropObjective) {
    fail(Failure::Usage, "--best goes with no other number of answer sets, and with no --opt-mode but opt,BOUND");
  }
  settings.query.modelLimit = count;
  settings.query.optimization = Optimization::Ranked;
}

void askForSupportedModels(Settings& to, Text /*text*/) { to.query.allowsSelfSupport = true; }
uint32_t parseSeed(Text text) { return static_cast<uint32_t>(parseLimit(text, "--seed")); }

Guarantee& guaranteeIn(Settings& settings) {
  if (!settings.counter.approximation) fail(Failure::Usage, "--epsilon and --delta go with --approximate");
  return *settings.counter.approximation;
}

Option computeOption() {
  return {"compute", kNoLetter, "LITERAL", "make this literal of the ground program true", addComputed};
}

Option proofOption(std::string help) {
  return {"proof", kNoLetter, "FILE", std::move(help), [](Settings& to, Text text) { to.proofPath = text; }};
}

Option projectionOption() {
  return {"project",
          kNoLetter,
          "BY",
          "tell answer sets apart only by the shown terms (show), the #project atoms (project), or those if there are "
          "any (auto, or no value)",
          [](Settings& to, Text text) { to.query.projection = parseProjection(text); },
          "auto"};
}

}  // namespace

Option startOption(std::string help) {
  return {"start", kNoLetter, "FILE", std::move(help), [](Settings& to, Text text) { to.query.start = Input{text}; }};
}

Option startTermsOption() {
  return {"start-terms", kNoLetter, "TERMS", "do as --start, with these terms and blanks between them",
          [](Settings& to, Text text) {
            if (to.query.start) fail(Failure::Usage, "choose one of --start and --start-terms");
            to.query.start = Input{"--start-terms", "Answer: 1\n" + text + "\nSATISFIABLE\n"};
          }};
}

OptionGroup queryOptions() {
  std::vector<Option> options{
      {"models", 'n', "N",
       "stop after N answer sets; 0 for all (1, or 0 when optimizing). A number among the files says the same",
       [](Settings& to, Text text) {
         to.query.modelLimit = text == "-1" ? std::nullopt : std::optional(parseCount(text, "-n"));
       }},
      projectionOption(),
      {"enum-mode", 'e', "MODE",
       "auto for answer sets, brave or cautious for consequences, or with --heuristic=Domain, domRec for the answer "
       "sets that follow the heuristics best",
       [](Settings& to, Text text) { applyEnumMode(text, to.query); }},
      {"opt-mode", kNoLetter, "MODE[,BOUND...]",
       "opt for an optimum, optN for all optimal answer sets, enum for any, or ignore; only among those that cost at "
       "most BOUND",
       [](Settings& to, Text text) { applyOptMode(text, to); }},
      {"opt-stop", kNoLetter, "BOUND...", "stop at an answer set that costs at most BOUND",
       [](Settings& to, Text text) {
         to.query.sufficientCosts.clear();
         if (lowerCase(text) != "no") to.query.sufficientCosts = parseCosts(splitAtCommas(text), "--opt-stop");
       }},
      {"gap", kNoLetter, "SHARE",
       "stop at an answer whose cost is within this share of the lower bound, such as 0.01 or 1%",
       [](Settings& to, Text text) { to.query.gap = parseGap(text); }},
      startOption("begin from the last answer in this file, or from a part of one"),
      startTermsOption(),
      {"supp-models", kNoLetter, "", "find the supported models", askForSupportedModels},
      {"no-ufs-check", kNoLetter, "", "the same", askForSupportedModels},
      computeOption(),
      {"solve-limit", kNoLetter, "N[,M]", "give up after N conflicts or M restarts",
       [](Settings& to, Text text) { to.solver.limit = parseSolveLimit(text); }},
      {"best", kNoLetter, "K", "list the K best answer sets, in the order of their costs; 0 for all",
       [](Settings& to, Text text) { askForBest(parseCount(text, "--best"), to); }},
      {"subset-minimal", kNoLetter, "",
       "list only answer sets whose shown terms, or #project atoms, include those of no other",
       [](Settings& to, Text /*text*/) { to.query.subsetMinimal = true; }},
      proofOption("if there is no answer set, or an optimum is found, write a proof of that for lp2x verify"),
      {"time-limit", kNoLetter, "SECONDS", "stop then, with the best answer so far", setTimeLimit},
  };
  return {"Search", std::move(options)};
}

OptionGroup solverOptions() {
  std::vector<Option> options{
      {"solver", kNoLetter, "NAME",
       "builtin (the default), auto to choose among the installed "
       "ones, " +
           listNames(knownSolvers()) + ", or the command of any DIMACS, SMT-LIB, MaxSAT or FlatZinc solver",
       [](Settings& to, Text text) { to.solver.name = text; }},
      {"parallel-mode", 't', "N[,MODE]",
       "let N solvers compete or split the search: built-in ones, or with --solver auto any; cpsat gets N workers",
       setParallelMode},
      clusterOption(),
      {"seed", kNoLetter, "N", "make the built-in solver search in another order",
       [](Settings& to, Text text) { to.solver.seed = parseSeed(text); }},
      {"solver-path", kNoLetter, "PATH", "run this executable as the solver",
       [](Settings& to, Text text) { to.solver.path = text; }},
      {"python", kNoLetter, "PATH",
       "run highs, cplex, gurobi, scip, cpsat or rc2 as a module of this interpreter; by default that of python3 is "
       "used if the "
       "solver's executable is missing",
       [](Settings& to, Text text) { to.solver.python = text; }},
      repeated({"solver-arg", kNoLetter, "ARG",
                "pass one argument on, as in --solver-arg=--acyc-prop=0; a Python module takes NAME=VALUE",
                [](Settings& to, Text text) { to.solver.arguments.push_back(text); }}),
      {"solver-log", kNoLetter, "FILE", "keep an outside solver's own output in this file",
       [](Settings& to, Text text) { to.solver.logPath = text; }},
      {"to", kNoLetter, "FORMAT", "the format to hand the solver, such as smt for another SMT solver",
       [](Settings& to, Text text) { to.solver.format = text; }},
  };
  return {"Solver", std::move(options)};
}

OptionGroup assumptionOptions() {
  std::vector<Option> options{
      repeated({"assume", kNoLetter, "LITERAL", "only answer sets count in which this holds, such as 'p(1)' or 'not q'",
                [](Settings& to, Text text) {
                  parseAssumption(text);
                  to.query.namedAssumptions.push_back(text);
                }}),
      repeated({"assign", kNoLetter, "ATOM[=VALUE]",
                "give an external atom the value true (the default), false or free",
                [](Settings& to, Text text) {
                  parseAssignment(text);
                  to.query.assignments.push_back(text);
                }}),
  };
  return {"Assumptions", std::move(options)};
}

OptionGroup explainingOptions() {
  std::vector<Option> options{
      repeated({"blame", kNoLetter, "LIST", "the facts of these predicates, such as edge/2,task, may be blamed too",
                [](Settings& to, Text text) {
                  for (const std::string_view predicate : splitAtCommas(text))
                    to.blamedFacts.push_back(withoutBlanks(predicate));
                }}),
      {"time-limit", kNoLetter, "SECONDS", "stop then, with the smallest set so far", setTimeLimit},
  };
  return {"Explaining", std::move(options)};
}

OptionGroup verifyingOptions() {
  std::vector<Option> options{
      proofOption("the proof that lp2x solve has written"),
      {"keep", kNoLetter, "NAME", "keep the files for VeriPB, as NAME.opb and NAME.pbp",
       [](Settings& to, Text text) { to.verifier.keptName = text; }},
      {"veripb", kNoLetter, "PATH", "run this executable as VeriPB",
       [](Settings& to, Text text) { to.verifier.veripb = text; }},
      computeOption(),
  };
  return {"Verifying", std::move(options)};
}

OptionGroup countingOptions() {
  std::vector<Option> options{
      projectionOption(),
      {"counter", kNoLetter, "NAME",
       "pyganak, enumerate, or the command of a counter that speaks the format of the competition",
       [](Settings& to, Text text) { to.counter.counter = text; }},
      repeated({"counter-arg", kNoLetter, "ARG", "pass one argument on to that command",
                [](Settings& to, Text text) { to.counter.arguments.push_back(text); }}),
      {"parallel-mode", 't', "N", "count by enumeration, in N threads", setParallelMode},
      {"solver", kNoLetter, "NAME", "count by enumeration, with this solver",
       [](Settings& to, Text text) { to.solver.name = text; }},
      clusterOption(),
      {"python", kNoLetter, "PATH", "the interpreter that has pyganak or pyapproxmc; by default python3",
       [](Settings& to, Text text) { to.counter.python = text; }},
      {"approximate", kNoLetter, "", "estimate the count with ApproxMC (pip install pyapproxmc)",
       [](Settings& to, Text /*text*/) { to.counter.approximation = Guarantee(); }},
      {"epsilon", kNoLetter, "E", "the estimate may be off by a factor of 1 + E (0.8)",
       [](Settings& to, Text text) { guaranteeIn(to).epsilon = parseNumber(text, "--epsilon"); }},
      {"delta", kNoLetter, "D", "except with the probability D (0.2)",
       [](Settings& to, Text text) { guaranteeIn(to).delta = parseNumber(text, "--delta"); }},
      {"seed", kNoLetter, "N", "for the counter's random choices",
       [](Settings& to, Text text) { to.counter.seed = parseSeed(text); }},
      {"time-limit", kNoLetter, "SECONDS", "stop then, with a lower bound or UNKNOWN", setTimeLimit},
  };
  return {"Counting", std::move(options)};
}

void applyClaspOption(ClaspOption option, SolverSettings& to) {
  constexpr std::array<Named<bool>, 6> kIsDomain{
      {{"Berkmin", false}, {"Vmtf", false}, {"Vsids", false}, {"Domain", true}, {"Unit", false}, {"None", false}}};
  const std::string value = lowerCase(option.value.value_or(""));
  const std::string_view first = splitAtCommas(value)[0];
  if (option.name == "heuristic") to.usesDomainHeuristic = findNamed(kIsDomain, first, "--heuristic").value;
  if (option.name == "dom-mod") to.domainDefault = parseDefaultModification(value);
  if (option.name == "sign-def") to.sign = findNamed(kSigns, value, "--sign-def").value;
  if (option.name == "opt-strategy") to.strategy = parseStrategy(first);
  to.claspOptions.push_back(std::move(option));
}

void settleSolving(Settings& settings) {
  Query& query = settings.query;
  query.defaultHeuristic = {};
  if (settings.solver.usesDomainHeuristic) {
    query.defaultHeuristic = settings.solver.domainDefault;
  } else if (std::exchange(query.followsDomain, false)) {
    settings.solver.idleOptions.emplace_back("--enum-mode=domRec without --heuristic=Domain");
  }
  settings.layout.goal = query.goal;
  settings.layout.showsOptimum = query.optimization != Optimization::None;
  settings.layout.threads = settings.solver.threads;
}

}  // namespace lp2x::core
