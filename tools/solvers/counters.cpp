#include "tools/solvers/counters.h"

#include <fmt/format.h>

#include "formats/decode/counter_output.h"
#include "formats/targets.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/pipeline/one_to_one.h"
#include "libtranslate/solve/builtin/counting.h"
#include "libtranslate/solve/search/solving.h"
#include "tools/solvers/module_sources.h"
#include "tools/system/process.h"
#include "tools/system/python.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kEnumerate = "enumerate";
constexpr std::string_view kGanak = "pyganak";
constexpr std::string_view kApproxMc = "pyapproxmc";

bool namesCommand(const CountRequest& request) {
  return !request.counter.empty() && request.counter != kEnumerate && request.counter != kGanak;
}
std::string moduleOf(const CountRequest& request) { return std::string(request.approximation ? kApproxMc : kGanak); }
bool hasModule(const CountRequest& request) {
  return !installedModules(pythonOrDefault(request.python), {moduleOf(request)}, false).empty();
}
std::string pipCommandFor(const CountRequest& request) {
  return fmt::format("{} -m pip install {}", pythonOrDefault(request.python), moduleOf(request));
}

std::vector<std::string> counterCommand(const CountRequest& request, ScratchDirectory& scratch) {
  if (namesCommand(request)) {
    std::vector<std::string> line{findExecutable(request.counter, "--counter takes enumerate, pyganak or a command")};
    line.insert(line.end(), request.arguments.begin(), request.arguments.end());
    return line;
  }
  installModuleSources(scratch);
  const Guarantee guarantee = request.approximation.value_or(Guarantee{});
  return {findExecutable(pythonOrDefault(request.python), "--python names an interpreter"),
          "-B",
          scratch.path() + "/count.py",
          moduleOf(request),
          std::to_string(request.seed),
          fmt::to_string(guarantee.epsilon),
          fmt::to_string(guarantee.delta)};
}

void writeCountedCnf(Problem input, const Options& options, Projection projection, const std::string& path,
                     Report& report) {
  SearchOptions search;
  search.projection = projection;
  settleProjection(observedOf(input), atomCountOf(input), search);
  if (auto* program = std::get_if<Program>(&input); program != nullptr && options.simplify) {
    std::vector<Lit> projected = projection == Projection::None ? std::vector<Lit>() : program->observed.projected();
    program->observed = {};
    program->observed.projection = std::move(projected);
    program->heuristics.clear();
    keepWhatCounts(*program);
  }
  const Target& cnf = findTarget("cnf");
  Lowered lowered = compileOneToOne(std::move(input), cnf.capabilities, options, report);
  // The header then has the projection instead of the independent support.
  lowered.isOneToOne = projection == Projection::None;
  writeFile(path, [&](Output& out) { writeLowered(lowered, {}, cnf, Style{}, out, report); });
}

Count runCounter(const std::vector<std::string>& line, const std::string& name, const std::string& errorPath,
                 bool projected, const Stop& stop) {
  Process counter(line, {errorPath, "", false, stop});
  try {
    Scanner output(counter.output(), "the output of " + name);
    if (output.text().bytes.peek(1).empty()) fail(Failure::Input, "{} {}", name, counter.wait().describe());
    Count count = readCounterOutput(output, projected);
    const Process::Exit exit = counter.wait();
    if (exit.signalled || !Span<int>({0, 10, 20, 30}).contains(exit.code))
      fail(Failure::Input, "{} {}", name, exit.describe());
    // A counter that is told to stop may print what it has so far.
    return stop() ? Count{} : count;
  } catch (const Error& error) {
    if (stop()) return {};
    fail(Failure::Solver, "{}{}", error.what(), lastErrorLine(errorPath));
  }
}

Count countByCounter(Problem input, const Options& options, const CountRequest& request, Report& report,
                     const Stop& stop) {
  ScratchDirectory scratch;
  std::vector<std::string> line = counterCommand(request, scratch);
  line.push_back(scratch.reserve("input.cnf"));
  writeCountedCnf(std::move(input), options, request.projection, line.back(), report);
  const std::string name = namesCommand(request) ? request.counter : moduleOf(request);
  Count count = runCounter(line, name, scratch.reserve("errors"), request.projection != Projection::None, stop);
  count.guarantee = request.approximation;
  return count;
}

}  // namespace

void checkRequest(const CountRequest& request, const Options& options) {
  if (request.approximation && !request.counter.empty())
    fail(Failure::Usage, "--approximate uses ApproxMC, and goes without --counter");
  if (!request.arguments.empty() && !namesCommand(request))
    fail(Failure::Usage, "--counter-arg goes with a --counter that is a command");
  if (const std::optional<Guarantee>& wanted = request.approximation;
      wanted && !(wanted->epsilon > 0 && wanted->delta > 0 && wanted->delta < 1)) {
    fail(Failure::Usage, "--epsilon must be above 0, and --delta between 0 and 1");
  }
  if (request.counter == kEnumerate) return;
  checkTarget(findTarget("cnf"), options);
  checkOneToOneOptions(findTarget("cnf").capabilities, options);
  if (namesCommand(request)) findExecutable(request.counter, "--counter takes enumerate, pyganak or a command");
  if (!request.python.empty()) findExecutable(request.python, "--python names an interpreter");
  if ((request.approximation || request.counter == kGanak) && !hasModule(request)) {
    fail(Failure::MissingProgram, "{} has no module {}; install it with: {}", pythonOrDefault(request.python),
         moduleOf(request), pipCommandFor(request));
  }
}

Count countAnswerSets(Problem input, Options options, const CountRequest& request, Report& report, const Stop& stop) {
  if (!observedOf(input).objectives.empty() && !options.dropObjective)
    report.warn("the count is of all answer sets, whatever they cost");
  options.dropObjective = true;
  if (request.counter != kEnumerate) {
    const bool isNamed = request.approximation || !request.counter.empty();
    if (const std::optional<std::string> obstacle = obstacleToOneToOne(input, options)) {
      if (isNamed)
        fail(Failure::Input, "no model counter can take a program with {}; use --counter enumerate", *obstacle);
      report.inform(fmt::format("counting by enumeration, since the program has {}", *obstacle));
    } else if (isNamed || hasModule(request)) {
      return countByCounter(std::move(input), options, request, report, stop);
    } else {
      report.inform("counting by enumeration; for large counts, install Ganak with: " + pipCommandFor(request));
    }
  }
  return countByEnumeration(std::move(input), options, request.projection, report, stop);
}

}  // namespace lp2x::core
