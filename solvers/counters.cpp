#include "solvers/counters.h"

#include <atomic>
#include <fmt/format.h>
#include <future>
#include <sys/resource.h>
#include <unistd.h>

#include "formats/decode/counter_output.h"
#include "formats/targets.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/pipeline/one_to_one.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/solve/builtin/counting.h"
#include "libtranslate/solve/driver/driver.h"
#include "system/embedded_files.h"
#include "system/process.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kEnumerate = "enumerate";
constexpr std::string_view kGanak = "pyganak";
constexpr std::string_view kApproxMc = "pyapproxmc";

bool namesCommand(const CounterSettings& request) {
  return !request.counter.empty() && request.counter != kEnumerate && request.counter != kGanak;
}
std::string moduleOf(const CounterSettings& request) { return std::string(request.approximation ? kApproxMc : kGanak); }
bool hasModule(const CounterSettings& request) {
  return !installedModules(pythonOrDefault(request.python), {moduleOf(request)}, false).empty();
}
std::string pipCommandFor(const CounterSettings& request) {
  return fmt::format("{} -m pip install {}", pythonOrDefault(request.python), moduleOf(request));
}

std::vector<std::string> counterCommand(const CounterSettings& request, ScratchDirectory& scratch) {
  if (namesCommand(request)) {
    std::vector<std::string> line{findExecutable(request.counter, "--counter takes enumerate, pyganak or a command")};
    line.insert(line.end(), request.arguments.begin(), request.arguments.end());
    return line;
  }
  installSources(moduleSources(), scratch);
  const Guarantee guarantee = request.approximation.value_or(Guarantee{});
  return {findExecutable(pythonOrDefault(request.python), "--python names an interpreter"),
          "-B",
          scratch.path() + "/count.py",
          moduleOf(request),
          std::to_string(request.seed),
          fmt::to_string(guarantee.epsilon),
          fmt::to_string(guarantee.delta)};
}

/// Leaves out the part of a program that has no effect on the count.
void slice(Problem& input, const Options& options, Projection projection) {
  Query search;
  search.projection = projection;
  settleProjection(observedOf(input), atomCountOf(input), search);
  if (auto* program = std::get_if<Program>(&input); program != nullptr && options.simplify) {
    std::vector<Lit> projected = projection == Projection::None ? std::vector<Lit>() : program->observed.projected();
    program->observed = {};
    program->observed.projection = std::move(projected);
    program->heuristics.clear();
    keepWhatCounts(*program);
  }
}

void writeCountedCnf(Problem input, const Options& options, Projection projection, const std::string& path,
                     Report& report) {
  const Target& cnf = findTarget("cnf");
  Lowered lowered = compileOneToOne(std::move(input), cnf.capabilities, options, report);
  // The header then has the projection instead of the independent support.
  lowered.isOneToOne = projection == Projection::None;
  writeFile(path, [&](Output& out) { writeLowered(lowered, {}, cnf, Style{}, out, report); });
}

[[noreturn]] void failForSilence(Process::Exit exit, const std::string& name, const CounterSettings& request) {
  if (namesCommand(request) || exit.signalled || exit.code != static_cast<int>(Failure::MissingProgram))
    fail(Failure::Input, "{} {}", name, exit.describe());
  fail(Failure::MissingProgram, "{} has no module {}; install it with: {}", pythonOrDefault(request.python), name,
       pipCommandFor(request));
}

ModelCount runCounter(const std::vector<std::string>& line, const CounterSettings& request,
                      const std::string& errorPath, bool projected, const Stop& stop) {
  const std::string name = namesCommand(request) ? request.counter : moduleOf(request);
  Process counter(line, {errorPath, "", false, stop});
  try {
    Scanner output(counter.output(), "the output of " + name);
    if (output.text().bytes.peek(1).empty()) failForSilence(counter.wait(), name, request);
    ModelCount count = readCounterOutput(output, projected);
    const Process::Exit exit = counter.wait();
    if (exit.signalled || !Span<int>({0, 10, 20, 30}).contains(exit.code))
      fail(Failure::Input, "{} {}", name, exit.describe());
    // A counter that is told to stop may print what it has so far.
    return stop() ? ModelCount{} : count;
  } catch (const Error& error) {
    if (stop()) return {};
    if (error.failure() == Failure::MissingProgram) throw;
    fail(Failure::Solver, "{}{}", error.what(), lastErrorLine(errorPath));
  }
}

ModelCount countByCounter(Problem input, const Options& options, Projection projection, const CounterSettings& request,
                          Report& report, const Stop& stop) {
  ScratchDirectory scratch;
  std::vector<std::string> line = counterCommand(request, scratch);
  line.push_back(scratch.reserve("input.cnf"));
  writeCountedCnf(std::move(input), options, projection, line.back(), report);
  ModelCount count = runCounter(line, request, scratch.reserve("errors"), projection != Projection::None, stop);
  count.guarantee = request.approximation;
  return count;
}

/// A few answer sets are listed long before a counter has started, and there may be too many to list. So the two race.
ModelCount countBothWays(const Problem& input, const Options& options, Projection projection,
                         const CounterSettings& request, Report& report, const Stop& stop) {
  std::atomic<bool> isOver = false;
  const Stop either{[&] { return isOver || stop() ? Urgency::Now : Urgency::None; }};
  std::future<ModelCount> listing = std::async(std::launch::async, [&, values = tuning()] {
    const TuningScope scope(values);
    // On a shared core, the counter gets three quarters of the time.
    constexpr int kNiceness = 5;
    ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), kNiceness);
    Report silent;
    try {
      ModelCount listed = countByEnumeration(input, options, projection, silent, either);
      if (listed.kind == ModelCount::Exact) isOver = true;
      return listed;
    } catch (const Stopped&) {
      return ModelCount{};
    }
  });
  ModelCount counted;
  try {
    counted = countByCounter(input, options, projection, request, report, either);
  } catch (const Stopped&) {
    counted = {};
  } catch (...) {
    isOver = true;
    throw;
  }
  isOver = true;
  return counted.kind == ModelCount::Unknown ? listing.get() : counted;
}

}  // namespace

void checkRequest(const CounterSettings& request, const Options& options) {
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
}

ModelCount countAnswerSets(Problem input, Options options, Projection projection, const CounterSettings& request,
                           Report& report, const Stop& stop) {
  if (observedOf(input).hasCosts() && !options.dropObjective)
    report.warn("the count is of all answer sets, whatever they cost");
  options.dropObjective = true;
  if (request.counter == kEnumerate) return countByEnumeration(std::move(input), options, projection, report, stop);
  const bool isNamed = request.approximation || !request.counter.empty();
  const auto* program = std::get_if<Program>(&input);
  std::string_view obstacle = program != nullptr && program->hasTheory() ? "theory atoms" : "";
  if (obstacle.empty() && (isNamed || hasModule(request))) {
    slice(input, options, projection);
    if (projection != Projection::None) projection = Projection::Auto;
    if (isNamed && (program == nullptr || !program->rules.hasDisjunction()))
      return countByCounter(std::move(input), options, projection, request, report, stop);
    try {
      return isNamed ? countByCounter(input, options, projection, request, report, stop)
                     : countBothWays(input, options, projection, request, report, stop);
    } catch (const HeadCycleRefusal&) {
      obstacle = "a head cycle";
    }
  }
  if (isNamed) fail(Failure::Input, "no model counter can take a program with {}; use --counter enumerate", obstacle);
  report.inform(obstacle.empty()
                    ? "counting by enumeration; for large counts, install Ganak with: " + pipCommandFor(request)
                    : fmt::format("counting by enumeration, since the program has {}", obstacle));
  return countByEnumeration(std::move(input), options, projection, report, stop);
}

}  // namespace lp2x::core
