#include "tools/solvers/external_engine.h"

#include <cmath>
#include <unistd.h>

#include "libtranslate/base/sums.h"
#include "tools/system/process.h"

namespace lp2x::core {
namespace {

/// Beyond this total weight, the tolerances of a MILP solver can hide a unit of cost.
constexpr Weight kSafeMilpObjective = 1'000'000'000;

/// clasp adds 1 when it is interrupted, and z3 and cvc5 exit with 1 because there is no model to get after "unsat".
bool isOrdinary(Process::Exit exit, SolverStatus status, bool smt) {
  if (exit.signalled) return false;
  if (status == SolverStatus::Unsatisfiable) return exit.code == 0 || exit.code == 20 || (smt && exit.code == 1);
  return Span<int>({0, 1, 10, 11, 30}).contains(exit.code);
}

}  // namespace

ExternalEngine::ExternalEngine(const Formula& formula, SolverCall call)
    : formula_(formula), call_(std::move(call)), errorPath_(scratch_.reserve("errors")) {
  const std::string_view format = call_.target->name;
  const std::string_view extension = startsWith(format, "smt") ? "smt2" : format == "graph-cnf" ? "cnf" : format;
  placeholders_ = {{"{input}", scratch_.reserve(fmt::format("input.{}", extension))},
                   {"{solution}", scratch_.reserve("solution.sol")},
                   {"{settings}", scratch_.reserve("settings.txt")}};
  writeFile(placeholders_["{settings}"], [&](Output& out) { out << call_.spec.settings; });
}

Verdict ExternalEngine::solve(Model& model) {
  const SolverStatus status = ask(withoutObservations(), [&](const Model& found) { model = found; });
  if (status == SolverStatus::Unknown) return Verdict::Unknown;
  return status == SolverStatus::Unsatisfiable ? Verdict::Unsatisfiable : Verdict::Satisfiable;
}

bool ExternalEngine::canOptimize(const Objective& objective) const {
  const Capabilities& target = call_.target->capabilities;
  if (!call_.spec.optimizes || target.objectives != Capabilities::Objectives::One) return false;
  if (target.arcs == Capabilities::Arcs::BigM) return totalWeight(objective.terms) <= kSafeMilpObjective;
  return totalWeight(objective.terms) <= kMaxInt;
}

bool ExternalEngine::minimize(Incumbent& incumbent) {
  if (!canOptimize(incumbent.objective())) return bisect(incumbent);
  Formula question = withoutObservations();
  question.observed.objectives = {{0, 0, incumbent.objective().terms}};
  Weight lowest = kMaxLong;
  const SolverStatus status = ask(std::move(question), [&](const Model& model) {
    lowest = std::min(lowest, incumbent.objective().costIn(model));
    incumbent.offer(model);
  });
  const bool proven = status >= SolverStatus::NearlyOptimal;
  if (status == SolverStatus::Unsatisfiable || (proven && lowest > incumbent.cost())) {
    fail(Failure::Solver, "{} contradicts itself: it denies a model that it found before", call_.spec.name);
  }
  return proven && lowest == incumbent.cost();
}

/// Each call starts from scratch, so halving the interval keeps their number low.
bool ExternalEngine::bisect(Incumbent& incumbent) {
  for (Weight least = incumbent.objective().constant; least < incumbent.cost();) {
    if (incumbent.stopped()) return false;
    const Weight limit = least + (incumbent.cost() - 1 - least) / 2;
    Formula question = withoutObservations();
    limitCost(question, incumbent.objective(), limit);
    const SolverStatus status = ask(std::move(question), [&](const Model& model) { incumbent.offer(model); });
    if (status == SolverStatus::Unknown) return false;
    if (status == SolverStatus::Unsatisfiable) least = limit + 1;
  }
  return true;
}

Formula ExternalEngine::withoutObservations() const {
  Formula copy = formula_;
  copy.observed = {};
  return copy;
}

SolverStatus ExternalEngine::ask(Formula question, const OnModel& onModel) {
  if (interrupted()) return SolverStatus::Unknown;
  const Target& target = *call_.target;
  encodeLinears(question, nullptr, target.capabilities.linearLimit, 0);
  writeFile(placeholders_["{input}"], [&](Output& out) { writeLowered(question, {}, target, Style{}, out); });
  ::unlink(placeholders_["{solution}"].c_str());

  bool found = false;
  try {
    return run({std::string(target.name), std::move(question), {}}, [&](const Model& model) {
      onModel(model);
      found = true;
    });
  } catch (const Error& error) {
    if (error.failure() != Failure::Input) throw;
    // A solver that was told to stop may leave anything behind.
    if (interrupted()) return found ? SolverStatus::Satisfiable : SolverStatus::Unknown;
    fail(Failure::Solver, "{}{}", error.what(), lastErrorLine());
  }
}

SolverStatus ExternalEngine::run(const StoredTranslation& question, const OnModel& onModel) {
  const std::string name = fmt::format("the output of {}", call_.spec.name);
  const auto failWith = [&](Process::Exit exit) { fail(Failure::Input, "{} {}", call_.spec.name, exit.describe()); };
  Process solver(commandLine(), errorPath_);
  Scanner output(solver.output(), name);

  if (call_.target->capabilities.arcs != Capabilities::Arcs::BigM) {
    if (output.text().bytes.peek(1).empty()) failWith(solver.wait());
    const SolverStatus status = readSolverOutput(output, question, onModel);
    if (const Process::Exit exit = solver.wait(); !isOrdinary(exit, status, startsWith(question.format, "smt"))) {
      failWith(exit);
    }
    return status;
  }

  std::optional<SolverStatus> logged;
  while (output.nextLine()) {
    for (const auto& [opening, verdict] : call_.spec.logVerdicts) {
      if (!logged && startsWith(output.rest(), opening)) logged = verdict;
    }
  }
  const Process::Exit exit = solver.wait();
  // HiGHS exits with 1 at its time limit.
  if (exit.signalled || exit.code > 1) failWith(exit);
  if (logged && *logged < SolverStatus::Satisfiable) return *logged;
  const std::string& solution = placeholders_["{solution}"];
  if (::access(solution.c_str(), R_OK) != 0) fail(Failure::Input, "{} wrote no solution file", call_.spec.name);
  Scanner file(bytesOfFile(solution), name);
  const SolverStatus status = readSolverOutput(file, question, onModel);
  return status == SolverStatus::Satisfiable ? logged.value_or(status) : status;
}

std::vector<std::string> ExternalEngine::commandLine() {
  std::vector<std::string> line{call_.executable};
  const auto append = [&](const std::vector<std::string_view>& arguments) {
    for (const std::string_view pattern : arguments) {
      std::string& argument = line.emplace_back(pattern);
      for (const auto& [placeholder, value] : placeholders_) {
        if (const size_t at = pattern.find(placeholder); at != std::string::npos) {
          argument.replace(at, placeholder.size(), value);
        }
      }
    }
  };
  append(call_.spec.arguments);
  if (call_.timeLimit > 0) {
    // The solver should stop by itself, and write its best answer, just before our own limit.
    const double remaining = std::min(call_.timeLimit - call_.clock.seconds(), double{kMaxInt} / 1000);
    placeholders_["{seconds}"] = fmt::format("{:.2f}", std::max(remaining - 0.1, 0.01));
    placeholders_["{whole seconds}"] = fmt::format("{:.0f}", std::max(std::floor(remaining), 1.0));
    append(call_.spec.timeLimitArguments);
  }
  line.insert(line.end(), call_.userArguments.begin(), call_.userArguments.end());
  append(call_.spec.lastArguments);
  return line;
}

std::string ExternalEngine::lastErrorLine() const {
  Scanner errors(bytesOfFile(errorPath_), errorPath_);
  std::string last;
  while (errors.nextLine()) last = errors.rest();
  return last.empty() ? "" : "; it said: " + excerpt(last, 200);
}

}  // namespace lp2x::core
