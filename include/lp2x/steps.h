// Steps makes the solve calls that an input asks for, as `lp2x solve` does: one for each step of aspif or of incmode,
// those of the `main` of a Python script, or else just one. Each of its member functions may throw Stopped.
#pragma once

#include "lp2x/solver.h"

namespace lp2x {

class Steps {
 public:
  /// What a script prints goes to `scriptOutput`.
  Steps(const std::vector<Input>& inputs, Settings settings, Callbacks callbacks = {}, Sink scriptOutput = {});
  Steps(const Steps&) = delete;
  Steps& operator=(const Steps&) = delete;
  ~Steps();

  /// Reads or grounds up to the next call, and returns false if there is none. The time limit does not apply to it.
  bool next();
  /// After `next`, this tells whether the input is of a kind that may have further calls.
  bool isInSteps() const;
  /// Returns the solver, which has the program so far and the settings for the call.
  Solver& solver();
  /// Makes the call. If the input has no steps, the solver may give up its program to save a copy.
  Outcome solve(const Solver::OnAnswer& onAnswer);

 private:
  class State;

  std::unique_ptr<State> state_;
};

}  // namespace lp2x
