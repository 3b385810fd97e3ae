#pragma once

#include "lp2x/solver.h"

namespace lp2x {

/// Makes the calls that an input asks for, as `lp2x solve` does: one for each step of aspif or of incmode, those of the
/// main of a Python script, or else just one. Each of its members may throw Stopped.
class Steps {
 public:
  /// What a script prints goes to `scriptOutput`.
  Steps(const std::vector<Input>& inputs, Settings settings, Callbacks callbacks = {}, Sink scriptOutput = {});
  Steps(const Steps&) = delete;
  Steps& operator=(const Steps&) = delete;
  ~Steps();

  /// Reads or grounds up to the next call. False if there is none. It is not subject to the time limit.
  bool next();
  /// After that, whether the input is of a kind that may have further calls.
  bool isInSteps() const;
  /// With the program so far, and the settings for the call.
  Solver& solver();
  /// Makes the call. If there are no steps, it may take the program away.
  Outcome solve(const Solver::OnAnswer& onAnswer);

 private:
  class State;

  std::unique_ptr<State> state_;
};

}  // namespace lp2x
