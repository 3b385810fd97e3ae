#include "solvers/call.h"

#include <filesystem>
#include <fmt/format.h>

#include "system/process.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

/// Parts of the names of options that only steer the search, or stop it with a status that says so.
constexpr std::array<std::string_view, 15> kHarmlessOptions{"thread",  "parallel", "seed",  "log",      "output",
                                                            "display", "time",     "sec",   "tmlim",    "node",
                                                            "heur",    "emphasis", "focus", "presolve", "cuts"};

std::string optionIn(const std::string& argument) { return lowerCase(argument.substr(0, argument.find('='))); }

bool isHarmless(const std::string& argument) {
  const std::string name = optionIn(argument);
  if (parseReal(name) || name == "on" || name == "off") return true;
  return std::any_of(kHarmlessOptions.begin(), kHarmlessOptions.end(),
                     [&](std::string_view part) { return contains(name, part); });
}

std::string pipCommand(std::string_view python, const SolverSpec& spec) {
  return fmt::format("{} -m pip install {}", python, spec.packageName());
}

}  // namespace

Capabilities SolverCall::capabilities() const {
  Capabilities given = target->capabilities;
  if (!request.format.empty()) return given;
  given.linears.clausesPerTerm = spec.clausesPerTerm;
  given.hasRelaxation = given.hasRelaxation && !spec.takesArcs;
  if (spec.takesArcs) given.arcs = Capabilities::Arcs::Graph;
  return given;
}

/// Every MaxSAT and FlatZinc solver optimizes. clasp and Gecode count in 32 bits.
bool SolverCall::canOptimize(const Objective& objective, const Formula& formula) const {
  const Weight reach = totalWeight(objective.terms) + rangeOf(objective.numberTerms, formula.ranges).magnitude();
  if (spec.ownTarget != nullptr || target->name == "wcnf") return reach < kUnbounded / 2;
  if (target->name == "fzn") return reach < kMaxInt / 2;
  return spec.optimizes && target->capabilities.objectives == Capabilities::Objectives::One && reach <= kMaxInt;
}

bool SolverCall::mayBendVerdicts() const {
  return !std::all_of(request.arguments.begin(), request.arguments.end(), isHarmless);
}

bool SolverCall::mayBendBounds() const {
  return !std::all_of(request.arguments.begin(), request.arguments.end(), [](const std::string& argument) {
    return isHarmless(argument) || contains(optionIn(argument), "gap");
  });
}

void SolverCall::failForMissingModule() const {
  const bool isNamed = !request.python.empty() || !request.path.empty();
  fail(Failure::MissingProgram, "{}{} has no module {}; install it with: {}",
       isNamed || spec.executable.empty() ? "" : fmt::format("{} is not on the PATH, and ", spec.executable),
       executable, spec.module, pipCommand(isNamed ? executable : defaultPython(), spec));
}

const Target& targetFor(const SolverRequest& request) {
  const SolverSpec spec = solverNamed(request.name);
  if (spec.ownTarget != nullptr) {
    if (!request.format.empty() && request.format != spec.ownTarget->name)
      fail(Failure::Usage, "{} is handed no file, so it goes without --to", spec.name);
    if (!request.path.empty()) fail(Failure::Usage, "{} is a Python module; --python names its interpreter", spec.name);
    return *spec.ownTarget;
  }
  const std::string_view format = request.format.empty() ? spec.formats[0] : request.format;
  if (!Span<std::string_view>(spec.formats).contains(format)) {
    fail(Failure::Usage, "{} cannot be given {}; choose from {}", spec.name, format, fmt::join(spec.formats, ", "));
  }
  if (!request.python.empty() && (spec.module.empty() || !request.path.empty())) {
    fail(Failure::Usage,
         "--python goes with --solver highs, cplex, gurobi, scip, cpsat or rc2, and without --solver-path");
  }
  return findTarget(format);
}

SolverCall findSolver(const SolverRequest& request) {
  SolverCall call{request, solverNamed(request.name), &targetFor(request), "", false};
  const SolverSpec& spec = call.spec;
  const std::string named = request.path.empty() ? request.python : request.path;
  if (!named.empty()) {
    call.executable = findExecutable(named, request.path.empty() ? "--python names an interpreter" : spec.advice);
    call.usesModule = !spec.module.empty() &&
                      (request.path.empty() || startsWith(std::filesystem::path(named).filename().string(), "python"));
  } else if (spec.module.empty() || lookUpExecutable(spec.executable)) {
    call.executable = findExecutable(spec.executable, spec.advice);
  } else {
    call.executable =
        findExecutable(defaultPython(), fmt::format("{}Install Python, and then: {}",
                                                    spec.executable.empty() ? "" : "nor is " + spec.executable + ". ",
                                                    pipCommand("python3", spec)));
    call.usesModule = true;
  }
  return call;
}

}  // namespace lp2x::core
