#include "tests/support/harness.h"

#include <fstream>
#include <sstream>

#include "formats/decode/decode.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "solvers/engines.h"
#include "system/process.h"

namespace lp2x::test {
namespace {

/// Some solvers hang now and then, which must fail a test and not stall it.
const std::vector<std::string> kTimeLimit{"/usr/bin/timeout", "60"};

std::string executableOf(std::string_view name) {
  const std::optional<std::string> own = lookUpExecutable(fmt::format(LP2X_SOURCE_DIR "/tests/support/bin/{}", name));
  return own ? *own : findExecutable(std::string(name), "the tests need it");
}

/// `solver` is the name of a solver, or of its Python module.
SolverSpec specOf(std::string_view solver) {
  for (const SolverSpec& spec : knownSolvers()) {
    if (spec.module == solver) return spec;
  }
  return solverNamed(solver);
}

SolverCall callOf(std::string_view solver, std::string_view format) {
  const SolverRequest request{{std::string(specOf(solver).name), "", "", std::string(format)}};
  SolverCall call{request, specOf(solver), &targetFor(request), executableOf("python-with-solvers"), true};
  if (call.spec.module != solver && call.spec.ownTarget == nullptr) {
    static std::set<std::string> paths;
    call.spec.arguments.insert(call.spec.arguments.begin(),
                               {kTimeLimit[1], *paths.insert(executableOf(call.spec.executable)).first});
    call.executable = kTimeLimit[0];
    call.usesModule = false;
  }
  return call;
}

/// Many of the drawn values matter only from the second turn on.
Tuning tuningFor(std::string_view solver) {
  Tuning values = tuning();
  if (solver == "hasty" || solver == "race") values.firstTurn = 10;
  if (solver == "split") values.cubeSeconds = 1e-5;
  return values;
}

std::vector<Member> membersOf(std::string_view solver, std::string_view format, const std::string& text) {
  SatOptions options;
  if (Dice dice(static_cast<uint32_t>(std::hash<std::string>()(text))); solver == "hasty" && dice.chance(30)) {
    options.strategy = dice.among<OptStrategy>({OptStrategy::CoreGuided, OptStrategy::ModelGuided});
    options.sign = dice.among<Sign>({Sign::Positive, Sign::Negative, Sign::Random});
  }
  if (solver == "clausal") options.searchers = SatOptions::Searchers::CadicalFirst;
  if (solver == "race" || solver == "split") {
    Dice dice(static_cast<uint32_t>(std::hash<std::string>()(text)));
    return builtInMembers(options, dice.among<uint32_t>({2, 3, 8}), solver == "split");
  }
  if (isBuiltIn(solver)) return builtInMembers(options, 1);
  if (solver != "mixedrace") return {{std::string(solver), externalBackend(callOf(solver, format))}};
  return {{"z3", externalBackend(callOf("z3", ""))}, {"glpk", externalBackend(callOf("glpk", ""))}};
}

struct Warnings : Validating {
  void warn(const std::string& message) override { text += message; }

  std::string text;
};

std::function<void(const Answer&)> collectInto(Solved& solved) {
  return [&solved](const Answer& answer) {
    solved.last = {std::set<std::string>(answer.terms.begin(), answer.terms.end()), answer.costs};
    for (const auto& [name, value] : answer.values) solved.last.terms.insert(fmt::format("{}={}", name, value));
    solved.answers.insert(solved.last);
    solved.inOrder.push_back(solved.last);
  };
}

}  // namespace

Problem parse(const std::string& text) {
  Scanner in(bytesOf(text), "input");
  Validating silent;
  return readProblem(in, silent);
}

Program parseProgram(const std::string& text) { return std::get<Program>(parse(text)); }

std::string translated(const std::string& text, std::string_view format, const Options& options, const Style& style) {
  std::string result;
  Output out([&](std::string_view chunk) { result += chunk; });
  Validating silent;
  translate(parse(text), findTarget(format), options, style, out, silent);
  return result;
}

std::string runOn(std::vector<std::string> command, const std::string& text, const std::string& extension) {
  ScratchDirectory scratch;
  const std::string input = scratch.reserve("input." + extension);
  const std::string output = scratch.reserve("output");
  bool writesFile = false;
  std::ofstream(input) << text;
  for (std::string& word : command) {
    if (startsWith(word, "/")) continue;
    const size_t out = word.find("OUT");
    const size_t in = word.find("FILE");
    writesFile = writesFile || out != std::string::npos;
    if (out != std::string::npos) word.replace(out, 3, output);
    if (in != std::string::npos) word.replace(in, 4, input);
  }
  command[0] = executableOf(command[0]);
  command.insert(command.begin(), kTimeLimit.begin(), kTimeLimit.end());

  Process process(command, {scratch.reserve("errors"), scratch.path()});
  ByteBuffer bytes(process.output());
  const std::string printed(bytes.peek(SIZE_MAX));
  process.wait();
  std::ostringstream written;
  if (writesFile) written << std::ifstream(output).rdbuf();
  return writesFile ? written.str() : printed;
}

std::string ground(const std::string& source) { return runOn({"gringo", "FILE"}, source); }

bool isBuiltIn(std::string_view solver) {
  return Span<std::string_view>({kBuiltIn, "hasty", "clausal", "race", "split"}).contains(solver);
}

Capabilities capabilitiesOf(std::string_view solver) {
  if (solver == "mixedrace") return {};
  return isBuiltIn(solver) ? kBuiltInSolver : callOf(solver, "").capabilities();
}

Formula lowered(const std::string& text, std::string_view format, const Options& options) {
  Validating silent;
  return compile(parse(text), findTarget(format).capabilities, options, Preserved::Terms, silent).formula;
}

Solved solve(const std::string& text, std::string_view solver, const Options& options, const Query& searchOptions,
             std::string_view format) {
  Validating silent;
  const TuningScope scope(tuningFor(solver));
  Solved solved;
  solved.outcome = solveOnce({parse(text), options, searchOptions}, membersOf(solver, format, text), silent, {},
                             collectInto(solved));
  return solved;
}

Answers allAnswers(const std::string& text, Options options, std::string_view solver) {
  options.dropObjective = true;
  Query all;
  all.modelLimit = 0;
  const Solved solved = solve(text, solver, options, all);
  if (!solved.outcome.exhausted) throw std::runtime_error("the search ended early");
  return solved.answers;
}

Answers modelsOfTranslation(const std::string& text, std::string_view format, std::string_view solver,
                            Options options) {
  Validating silent;
  options.dropObjective = true;
  Compiled compiled = compile(parse(text), findTarget(format).capabilities, options, Preserved::Terms, silent);
  Formula& formula = compiled.formula;
  Query all;
  all.modelLimit = 0;
  all.projection = Projection::Auto;
  Solved solved;
  search(*makeExternalEngine(compiled, callOf(solver, format), silent), formula, all, formula.observed,
         collectInto(solved));
  return solved.answers;
}

Answers enumerateWithCosts(Formula formula) {
  Observed& observed = formula.observed;
  const Observed withCosts = observed;
  Observed::forEachLit(withCosts, [&](Lit lit) { observed.tracked.push_back(lit); });
  observed.dropCosts();
  BuiltInEngine engine(formula, {});
  Query all;
  all.modelLimit = 0;
  Solved solved;
  search(engine, formula, all, withCosts, collectInto(solved));
  return distinct(solved.answers);
}

Answers enumerateTracked(Formula formula) {
  BuiltInEngine engine(formula, {});
  Query all;
  all.modelLimit = 0;
  Solved solved;
  search(engine, formula, all, formula.observed, collectInto(solved));
  return solved.answers;
}

size_t countByClasp(const std::string& translation) {
  const std::string output = runOn({"clasp", "--parse-ext", "--sat-prepro=no", "-q", "-n0", "FILE"}, translation);
  return std::stoul(output.substr(output.find(':', output.find("Models")) + 1));
}

Solved decoded(const std::string& translation, const std::string& solverOutput) {
  Scanner translationIn(bytesOf(translation), "translation");
  Scanner outputIn(bytesOf(solverOutput), "output");
  Warnings warnings;
  DecodeOptions options{true};
  options.solveQuickly = solveQuickly;
  Solved solved;
  solved.outcome = decode(translationIn, outputIn, options, warnings, collectInto(solved));
  solved.warnings = warnings.text;
  return solved;
}

Options randomOptions(Dice& dice, const Capabilities& target) {
  using Arcs = Capabilities::Arcs;
  Options options;
  if (dice.chance(25)) return options;
  options.translations = parseTranslations(
      dice.among<std::string>({"acyc", "acyc", "acyc+", "acyc+", "el,acyc", "el,acyc+", "acyc,el,acyc+"}));
  options.componentAware = dice.chance(80) || options.translations->size() > 2;
  options.simplify = dice.chance(60);
  std::vector<Acyclicity> encodings{Acyclicity::Auto,    Acyclicity::Auto, Acyclicity::Elimination,
                                    Acyclicity::Closure, Acyclicity::Tree, Acyclicity::Binary};
  if (target.arcs == Arcs::Bits || target.arcs == Arcs::BigM || target.arcs == Arcs::DifferencesOnRequest ||
      target.kind == Capabilities::Kind::Cp)
    encodings.insert(encodings.end(), 3, Acyclicity::Levels);
  if (target.arcs == Arcs::BigM) encodings.insert(encodings.end(), 4, Acyclicity::Flow);
  if (target.arcs == Arcs::Bits) encodings.insert(encodings.end(), 3, Acyclicity::Graph);
  if (target.arcs == Arcs::Graph || target.arcs == Arcs::Differences)
    encodings.insert(encodings.end(), 8, Acyclicity::Auto);
  if (target.arcs == Arcs::Lazy) encodings.insert(encodings.end(), 4, Acyclicity::Lazy);
  options.acyclicity = dice.among(encodings);
  options.order = kEliminationOrders[dice.between(0, 2)].value;
  options.reachability = kReachabilityEncodings[dice.between(0, 3)].value;
  options.weights = kSumEncodings[std::max(dice.between(-2, 4), 0)].value;
  return options;
}

Options randomOneToOneOptions(Dice& dice) {
  Options options;
  options.oneToOne = options.dropObjective = true;
  options.simplify = dice.chance(60);
  options.acyclicity = dice.chance(70) ? Acyclicity::Auto : Acyclicity::Elimination;
  options.order = kEliminationOrders[dice.between(0, 2)].value;
  options.weights =
      dice.among<SumEncoding>({SumEncoding::Auto, SumEncoding::Counter, SumEncoding::Bdd, SumEncoding::Adder});
  return options;
}

std::string describe(const Options& options) {
  std::string list;
  for (const Translation translation : options.translations.value_or(std::vector<Translation>{})) {
    list += std::to_string(static_cast<int>(translation));
  }
  return fmt::format("tr {} scc {} simplify {} acyclicity {} order {} reachability {} weights {}", list,
                     options.componentAware, options.simplify, nameOf(kAcyclicityNames, options.acyclicity),
                     static_cast<int>(options.order), static_cast<int>(options.reachability),
                     nameOf(kSumEncodings, options.weights));
}

std::string difference(const Answers& found, const Answers& expected) {
  return found == expected ? "" : "found " + describe(found) + " but expected " + describe(expected);
}

std::string errorOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return fmt::format("{}: {}", static_cast<int>(error.failure()), error.what());
  }
  return "no error";
}

}  // namespace lp2x::test
