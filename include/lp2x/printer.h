#pragma once

#include <memory>

#include "lp2x/io.h"
#include "lp2x/settings.h"

namespace lp2x {

/// As clingo-dl and clingcon list them among the terms, such as dl(x,3).
std::vector<std::string> termsOfValues(const Answer& answer);

/// Prints one result as clingo does. Any thread may finish it, so that the output is whole however a run ends. Only the
/// first `finish` prints, and each returns the exit status that clingo would have.
class Printer {
 public:
  /// The run's time counts from here.
  Printer(AnswerLayout layout, Sink sink);
  Printer(const Printer&) = delete;
  Printer& operator=(const Printer&) = delete;
  ~Printer();

  /// The time of solving counts from here.
  void startSolving();
  /// For a run in steps, these two enclose each call.
  void startCall();
  void endCall(const Outcome& outcome);
  void print(const Answer& answer);
  /// The outcome is that of the last call. Without one, it tells of the answers so far.
  int finish(const std::optional<Outcome>& outcome, Ending ending = Ending::ByItself);
  int finish(const ModelCount& count, Ending ending = Ending::ByItself);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace lp2x
