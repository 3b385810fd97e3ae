// A Session is an outside solver at work on a formula, which may gain variables and constraints between questions. It
// hides how the solver is reached: by files, by SMT-LIB commands, or as a Python module.
#pragma once

#include <memory>

#include "solvers/call.h"
#include "system/files.h"
#include "system/process.h"

namespace lp2x::core {

struct Question {
  /// Constraints that hold for this question only. Their own variables follow those of the session's formula.
  Formula extra;
  std::optional<Objective> objective{};
  /// If true, a MILP solver minimizes the formula's objective over reals in place of the goal.
  bool minimizesReals = false;
  /// Literals that a good model is likely to have.
  std::vector<Lit> hints{};
  const Model* start = nullptr;  ///< is set if the hints are a whole model, whose integers it then has
  double gap = 0;                ///< the relative gap at which a MILP solver's executable may stop
  /// The integrality tolerance of a MILP solver.
  double tolerance = kDefaultTolerance;
  /// Is asked after each model and bound, and ends the session by returning true.
  std::function<bool()> isSettled = [] { return false; };
  /// Hears of the lower bounds that a solver reports as numbers, and not in a log, while it works.
  std::function<void(double)> onBound = [](double /*bound*/) {};

  explicit Question(const Formula& formula) { extra.atomCount = formula.atomCount; }

  void assume(Span<Lit> lits) {
    for (const Lit lit : lits) extra.addClause({lit});
  }
};

/// Empties the file that is to keep the output of solvers. Refuses one of the inputs.
void startLog(const std::string& path, const std::vector<std::string>& inputs);

class Session {
 public:
  Session(const Formula& formula, const Levels& levels, SolverCall call);
  virtual ~Session() = default;

  /// Asks a question, and passes on the models as they come, unchecked.
  SolverResult ask(const Question& question, const OnModel& onModel);
  /// True if a question was left before the solver had finished with it.
  bool hasEnded() const { return hasEnded_; }

 protected:
  /// Failures of the solver are thrown as Failure::Input, as the readers of its output do.
  virtual SolverResult exchange(const Question& question, const OnModel& onModel) = 0;

  /// Writes the formula with the question to a file, and returns what is needed to read the models of that.
  /// It leaves out the last `lazyArcs` arcs.
  /// With a `startPath`, the hints go there as a MILP solver's start file.
  StoredTranslation writeInput(const Question& question, size_t lazyArcs = 0, const std::string& startPath = "") const;
  /// Copies what is read from the source to the user's log, if there is one.
  ByteSource logged(ByteSource source) const;
  /// Passes a bound on, and leaves the exchange if that settles the question.
  static void noteBound(const Question& question, double bound);
  StoredTranslation unconstrained(uint32_t atomCount) const;
  std::string outputName() const;
  bool isStopped() const { return call_.request.stop(); }
  [[noreturn]] void failWith(Process::Exit exit) const;

  const Formula& formula_;
  const Levels& levels_;
  const SolverCall call_;
  ScratchDirectory scratch_;
  const std::string inputPath_;
  std::string errorPath_;

 private:
  bool hasEnded_ = false;
};

/// Opens a session that starts one process for each question.
std::unique_ptr<Session> openFileSession(const Formula& formula, const Levels& levels, const SolverCall& call);
/// Opens a session with one process for all questions, which are SMT-LIB commands.
std::unique_ptr<Session> openSmtSession(const Formula& formula, const Levels& levels, const SolverCall& call);
/// The next two open a session with one Python process for all questions: a MILP solver, or one that calculates
/// exactly.
std::unique_ptr<Session> openMilpModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call);
std::unique_ptr<Session> openExactModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call);

/// Opens the kind of session that suits the call.
std::unique_ptr<Session> openSession(const Formula& formula, const Levels& levels, const SolverCall& call);

}  // namespace lp2x::core
