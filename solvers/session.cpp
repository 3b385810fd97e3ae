#include "solvers/session.h"

#include <filesystem>

#include "formats/write/start.h"

namespace lp2x::core {
namespace {

/// Ends an exchange from within the handler of a model.
struct Settled {};

std::string inputName(const Target& target) {
  return fmt::format("input.{}", target.capabilities.isSmt()  ? "smt2"
                                 : target.name == "graph-cnf" ? "cnf"
                                                              : target.name);
}

}  // namespace

Session::Session(const Formula& formula, const Levels& levels, SolverCall call)
    : formula_(formula),
      levels_(levels),
      call_(std::move(call)),
      inputPath_(scratch_.reserve(call_.target->writeFormula != nullptr ? inputName(*call_.target) : "input")),
      errorPath_(call_.request.logPath.empty() ? scratch_.reserve("errors") : call_.request.logPath) {
  openForAppending(errorPath_);
}

void startLog(const std::string& path, const std::vector<std::string>& inputs) {
  std::error_code ignored;
  // The log is read again for the message of a failure.
  if (std::filesystem::exists(path, ignored) && !std::filesystem::is_regular_file(path, ignored))
    fail(Failure::Usage, "--solver-log needs a regular file, and {} is none", path);
  Destination(path, inputs).commit();
}

ByteSource Session::logged(ByteSource source) const {
  if (call_.request.logPath.empty()) return source;
  const auto file = std::make_shared<Descriptor>(openForAppending(errorPath_));
  return [file, source = std::move(source), sink = sinkOfDescriptor(file->number(), errorPath_)](char* buffer,
                                                                                                 size_t size) {
    const size_t count = source(buffer, size);
    sink({buffer, count});
    return count;
  };
}

void Session::noteBound(const Question& question, double bound) {
  question.onBound(bound);
  if (question.isSettled()) throw Settled{};
}

SolverResult Session::ask(const Question& question, const OnModel& onModel) {
  if (isStopped()) return {};
  bool found = false;
  try {
    return exchange(question, [&](const Model& model) {
      found = true;
      onModel(model);
      if (question.isSettled()) throw Settled{};
    });
  } catch (const Settled&) {
    hasEnded_ = true;
    return {found ? SolverStatus::Satisfiable : SolverStatus::Unknown};
  } catch (const Error& error) {
    if (error.failure() != Failure::Input) throw;
    // A solver that was told to stop may leave anything behind.
    if (isStopped()) return {found ? SolverStatus::Satisfiable : SolverStatus::Unknown};
    fail(Failure::Solver, "{}{}", error.what(), lastErrorLine(errorPath_));
  }
}

StoredTranslation Session::writeInput(const Question& question, size_t lazyArcs, const std::string& startPath) const {
  Lowered lowered{formula_, levels_};
  lowered.usesIndicators = call_.spec.takesIndicators;
  Formula& whole = lowered.formula;
  whole.acyclic.arcs.resize(whole.acyclic.arcs.size() - lazyArcs);
  whole.append(question.extra);
  whole.observed = {};
  if (formula_.observed.hasReals()) {
    whole.observed.valueStyle = ValueStyle::Real;
    Reals& reals = whole.observed.reals = formula_.observed.reals;
    const std::vector<RealInequality>& extra = question.extra.observed.reals.inequalities;
    reals.inequalities.insert(reals.inequalities.end(), extra.begin(), extra.end());
    if (!question.minimizesReals) reals.objective.reset();
  }
  if (question.objective) whole.observed.objectives = {*question.objective};
  Report silent;
  writeFile(inputPath_, [&](Output& out) { writeLowered(lowered, {}, *call_.target, Style{}, out, silent); });
  if (!startPath.empty()) {
    writeFile(startPath, [&](Output& out) {
      writeStart(call_.spec.name, startValuesOf(lowered, question.hints, question.start), out);
    });
  }
  return unconstrained(whole.atomCount);
}

StoredTranslation Session::unconstrained(uint32_t atomCount) const {
  StoredTranslation translation{call_.target, {}, {}};
  translation.formula.atomCount = atomCount;
  translation.formula.ranges.resize(formula_.ranges.size());
  translation.formula.observed.valueStyle = formula_.observed.valueStyle;
  translation.formula.observed.reals.variables.resize(formula_.observed.reals.variables.size());
  return translation;
}

std::string Session::outputName() const { return fmt::format("the output of {}", call_.spec.name); }

void Session::failWith(Process::Exit exit) const { fail(Failure::Input, "{} {}", call_.spec.name, exit.describe()); }

std::unique_ptr<Session> openSession(const Formula& formula, const Levels& levels, const SolverCall& call) {
  if (call.usesModule)
    return (call.spec.ownTarget != nullptr ? openExactModuleSession : openMilpModuleSession)(formula, levels, call);
  return call.spec.readsCommands ? openSmtSession(formula, levels, call) : openFileSession(formula, levels, call);
}

}  // namespace lp2x::core
