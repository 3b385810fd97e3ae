// A Printer prints one result as clingo does. Any thread may finish it, so that the output is complete however a run
// ends. Only the first `finish` prints, and each returns the exit status that clingo would have.
#pragma once

#include <memory>

#include "lp2x/io.h"
#include "lp2x/settings.h"

namespace lp2x {

/// Returns the values of an answer as clingo-dl and clingcon list them among the terms, such as dl(x,3).
std::vector<std::string> termsOfValues(const Answer& answer);

class Printer {
 public:
  /// The run's time counts from here.
  Printer(AnswerLayout layout, Sink sink);
  Printer(const Printer&) = delete;
  Printer& operator=(const Printer&) = delete;
  ~Printer();

  /// The time of solving counts from here.
  void startSolving();
  /// In multi-shot solving, `startCall` and the next function enclose each solve call.
  void startCall();
  void endCall(const Outcome& outcome);
  void print(const Answer& answer);
  /// Prints the summary for the outcome of the last call. Without an outcome, it sums up the answers so far.
  int finish(const std::optional<Outcome>& outcome, Ending ending = Ending::ByItself);
  int finish(const ModelCount& count, Ending ending = Ending::ByItself);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace lp2x
