#pragma once

#include <memory>

#include "lp2x/io.h"
#include "lp2x/settings.h"

namespace lp2x {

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
  void print(const Answer& answer);
  /// Without an outcome, it tells of the answers so far.
  int finish(const std::optional<Outcome>& outcome, Ending ending = Ending::ByItself);
  int finish(const ModelCount& count, Ending ending = Ending::ByItself);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace lp2x
