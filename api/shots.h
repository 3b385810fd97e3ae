#pragma once

#include "api/program_access.h"
#include "libtranslate/solve/steps/multi_shot.h"
#include "lp2x/solver.h"

namespace lp2x {

/// The solver that a Solver keeps, for as long as its program only grows and its settings want the same one.
class Shots {
 public:
  /// Ends the step. Nothing if the question is one for a search from scratch; `stepAssumptions` then still apply.
  std::optional<Outcome> solve(Program& program, const Settings& settings, core::Call& call,
                               const Solver::OnAnswer& onAnswer);
  const std::vector<core::Lit>& stepAssumptions() const { return stepAssumptions_; }
  void addClause(const std::vector<Literal>& literals);
  std::optional<Core> findCore(Program& program, const Settings& settings, core::Call& call);

 private:
  core::MultiShot& solverFor(Program& program, const Settings& settings, const core::Call& call);

  std::optional<core::MultiShot> solver_;
  SolverSettings solverSettings_;
  TranslationSettings translationSettings_;
  std::map<std::string, double> tuning_;
  double timeLimit_ = 0;
  core::Stopwatch clock_;  ///< of the current call
  uint64_t lastShot_ = 0;
  const core::ProgramBuilder* program_ = nullptr;  ///< while it solves
  std::vector<core::Lit> stepAssumptions_;
};

}  // namespace lp2x
