// A solver that reads a file, answers, and exits.
#include <cmath>
#include <filesystem>
#include <map>

#include "formats/write/start.h"
#include "solvers/session.h"

namespace lp2x::core {
namespace {

namespace fs = std::filesystem;

/// The solver should stop by itself, and write its best answer, this long before our own limit.
constexpr double kHeadStart = 0.1;
/// Solvers have their own numbers for infinity.
constexpr double kInfiniteInLogs = 1e19;

/// clasp adds 1 when it is interrupted, and z3 and cvc5 exit with 1 because there is no model to get after "unsat".
bool isOrdinary(Process::Exit exit, SolverStatus status, bool smt) {
  if (exit.signalled) return false;
  if (status == SolverStatus::Unsatisfiable) return exit.code == 0 || exit.code == 20 || (smt && exit.code == 1);
  return Span<int>({0, 1, 10, 11, 30}).contains(exit.code);
}

std::optional<double> numberAfter(std::string_view mark, std::string_view line) {
  const size_t at = mark.empty() ? std::string_view::npos : line.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view rest = trimmed(line.substr(at + mark.size()));
  return parseReal(rest.substr(0, rest.find_first_of(" ,")));
}

bool isComplaint(std::string_view line) {
  constexpr std::array<std::string_view, 4> kMarks{"Error", "ERROR", "error:", "Unable to"};
  return std::any_of(kMarks.begin(), kMarks.end(), [&](std::string_view mark) { return contains(line, mark); });
}

class FileSession : public Session {
 public:
  FileSession(const Formula& formula, const Levels& levels, const SolverCall& call)
      : Session(formula, levels, call),
        solutionPath_(scratch_.reserve("solution.sol")),
        settingsPath_(scratch_.reserve("settings.txt")),
        startPath_(call.spec.startArguments.empty()
                       ? ""
                       : scratch_.reserve(fmt::format("start.{}", extensionOfStart(call.spec.name)))) {}

 private:
  struct Log {
    std::optional<SolverStatus> verdict;
    std::optional<double> value;
    std::optional<double> bound;
    bool hasModel = false;
    std::string complaint{};  ///< some solvers print their errors into the log
  };

  SolverResult exchange(const Question& question, const OnModel& onModel) override {
    const StoredTranslation input = writeInput(question, 0, hasStart(question) ? startPath_ : "");
    if (call_.request.logPath.empty()) createFile(errorPath_);
    fs::remove(solutionPath_);
    setPlaceholders(question);
    writeSettings();
    Process::Setup setup{errorPath_, call_.spec.runsInScratch ? scratch_.path() : "", false, call_.request.stop};
    // By the rules of the MaxSAT evaluations, that is when a solver prints its best model.
    if (call_.target->name == "wcnf") setup.stopSignal = SIGTERM;
    Process solver(commandLine(question), setup);
    Scanner output(logged(solver.output()), outputName());
    if (input.target->capabilities.isMilp()) return readMilpRun(solver, output, input, onModel);

    if (output.text().bytes.peek(1).empty()) failWith(solver.wait());
    SolverResult result = readSolverOutput(output, input, onModel);
    if (const Process::Exit exit = solver.wait();
        !isOrdinary(exit, result.status, input.target->capabilities.isSmt())) {
      failWith(exit);
    }
    return result;
  }

  SolverResult readMilpRun(Process& solver, Scanner& output, const StoredTranslation& input, const OnModel& onModel) {
    const Log log = readLog(output, input, onModel);
    const Process::Exit exit = solver.wait();
    for (Scanner errors(bytesOfFile(errorPath_), errorPath_); errors.nextLine();) refuseIgnoredArgument(errors.rest());
    // HiGHS exits with 1 at its time limit.
    const bool failed = exit.signalled || exit.code > 1;
    if (failed && !isStopped()) fail(Failure::Input, "{} {}{}", call_.spec.name, exit.describe(), log.complaint);

    SolverResult result{log.hasModel ? SolverStatus::Satisfiable : SolverStatus::Unknown};
    if (log.verdict && *log.verdict < SolverStatus::Satisfiable) {
      result.status = *log.verdict;
    } else if (!failed) {
      if (!fs::exists(solutionPath_))
        fail(Failure::Input, "{} wrote no solution file{}", call_.spec.name, log.complaint);
      Scanner file(bytesOfFile(solutionPath_), outputName());
      result = readSolverOutput(file, input, onModel);
      if (result.status == SolverStatus::Satisfiable) result.status = log.verdict.value_or(result.status);
    }
    if (!result.value) result.value = log.value;
    if (log.bound && std::abs(*log.bound) < kInfiniteInLogs) result.bound = log.bound;
    // A solver that is cut short can take its unfinished relaxation for an infeasible one.
    const bool cutShort = isStopped() || (call_.request.timeLimit > 0 && secondsLeft() < kHeadStart);
    if (cutShort && result.status == SolverStatus::Unsatisfiable) return {};
    if (cutShort) result.status = std::min(result.status, SolverStatus::Satisfiable);
    return result;
  }

  Log readLog(Scanner& output, const StoredTranslation& input, const OnModel& onModel) const {
    const SolverSpec& spec = call_.spec;
    Log log;
    while (output.nextLine()) {
      const std::string line = withoutColours(output.rest());
      refuseIgnoredArgument(line);
      if (log.complaint.empty() && isComplaint(line)) log.complaint = "; it said: " + excerpt(trimmed(line), 200);
      if (spec.logsModels && startsWith(line, "Objective") && numberAfter("Objective", line)) {
        ModelSink sink(output, input, onModel);
        log.value = readHighsColumns(output, sink).value;
        log.hasModel = true;
        continue;
      }
      for (const auto& [mark, verdict] : spec.verdictMarks) {
        if (!log.verdict && contains(line, mark)) log.verdict = verdict;
      }
      if (const std::optional<double> value = numberAfter(spec.valueMark, line)) log.value = value;
      for (const std::string_view mark : spec.boundMarks) {
        if (const std::optional<double> bound = numberAfter(mark, line)) log.bound = bound;
      }
    }
    return log;
  }

  /// CBC, CPLEX, Gurobi and SCIP go on without an argument that they do not understand.
  void refuseIgnoredArgument(std::string_view line) const {
    for (const std::string_view mark :
         {"No match for", "does not exist", "nknown parameter", "invalid parameter value"}) {
      if (call_.request.arguments.empty() || !contains(line, mark)) continue;
      fail(Failure::Usage, "{} refuses a --solver-arg: {}", call_.spec.name, excerpt(trimmed(line), 200));
    }
  }

  bool hasStart(const Question& question) const { return !startPath_.empty() && !question.hints.empty(); }

  double secondsLeft() const {
    return std::min(call_.request.timeLimit - call_.request.clock.seconds(), double{kMaxInt} / 1000);
  }

  void setPlaceholders(const Question& question) {
    const auto nameOf = [&](const std::string& path) {
      return call_.spec.runsInScratch ? fs::path(path).filename().string() : path;
    };
    placeholders_ = {{"{input}", nameOf(inputPath_)},
                     {"{solution}", nameOf(solutionPath_)},
                     {"{settings}", nameOf(settingsPath_)},
                     {"{start}", nameOf(startPath_)},
                     {"{gap}", fmt::format("{}", question.gap)},
                     {"{tolerance}", fmt::format("{:.0e}", question.tolerance)},
                     {"{seconds}", fmt::format("{:.2f}", std::max(secondsLeft() - kHeadStart, 0.01))},
                     {"{whole seconds}", fmt::format("{:.0f}", std::max(std::floor(secondsLeft()), 1.0))}};
  }

  /// What has been filled in is not looked at again, so a path that looks like a placeholder stays as it is.
  std::string filled(std::string_view pattern) const {
    for (const auto& [placeholder, value] : placeholders_) {
      if (const size_t at = pattern.find(placeholder); at != std::string::npos)
        return filled(pattern.substr(0, at)) + value + filled(pattern.substr(at + placeholder.size()));
    }
    return std::string(pattern);
  }

  bool isSetting(const std::string& argument) const {
    return !call_.spec.settings.empty() && contains(argument, "=") && !startsWith(argument, "-");
  }

  void writeSettings() const {
    writeFile(settingsPath_, [&](Output& out) {
      out << filled(call_.spec.settings);
      for (const std::string& argument : call_.request.arguments) {
        if (isSetting(argument)) out << argument << '\n';
      }
    });
  }

  std::vector<std::string> commandLine(const Question& question) const {
    std::vector<std::string> line{fs::absolute(call_.executable)};
    const auto append = [&](const SolverSpec::Texts& patterns) {
      for (const std::string_view pattern : patterns) line.push_back(filled(pattern));
    };
    append(call_.spec.arguments);
    // Without this, a FlatZinc solver prints only its last solution.
    if (question.objective && call_.target->name == "fzn") line.emplace_back("-a");
    if (hasStart(question)) append(call_.spec.startArguments);
    if (call_.request.timeLimit > 0) append(call_.spec.timeLimitArguments);
    for (const std::string& argument : call_.request.arguments) {
      if (!isSetting(argument)) line.push_back(argument);
    }
    append(call_.spec.lastArguments);
    return line;
  }

  const std::string solutionPath_;
  const std::string settingsPath_;
  const std::string startPath_;  ///< is empty for a solver that reads no start
  std::map<std::string, std::string> placeholders_;
};

}  // namespace

std::unique_ptr<Session> openFileSession(const Formula& formula, const Levels& levels, const SolverCall& call) {
  return std::make_unique<FileSession>(formula, levels, call);
}

}  // namespace lp2x::core
