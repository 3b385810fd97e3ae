#include "tools/cli/printout.h"

#include <sys/resource.h>

#include "tools/system/files.h"

namespace lp2x::core {
namespace {

/// With that of the grounder and the solvers.
double processorSeconds() {
  double seconds = 0;
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    ::getrusage(who, &usage);
    for (const timeval time : {usage.ru_utime, usage.ru_stime})
      seconds += static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  }
  return seconds;
}

}  // namespace

Ending endingSoFar() { return timedOut() ? Ending::TimeLimit : interrupted() ? Ending::Interrupted : Ending::ByItself; }

Printout::Printout(AnswerLayout layout, const Stopwatch& clock)
    : out_(standardOutput()), writer_(out_, std::move(layout)), clock_(clock) {}

void Printout::startSolving() {
  const std::scoped_lock lock(mutex_);
  start_ = lastModel_ = clock_.seconds();
}

void Printout::write(const Answer& answer) {
  const std::scoped_lock lock(mutex_);
  if (status_) return;
  lastModel_ = clock_.seconds();
  if (!firstModel_) firstModel_ = lastModel_;
  writer_.write(answer);
}

int Printout::finish(const std::optional<Outcome>& outcome, Ending ending) {
  const std::scoped_lock lock(mutex_);
  if (status_) return *status_;
  const double now = clock_.seconds();
  const double start = start_.value_or(now);
  const Times times{now, now - start, firstModel_.value_or(start) - start,
                    outcome && outcome->exhausted ? now - lastModel_ : 0, processorSeconds()};
  status_ = static_cast<int>(Failure::Io);
  return *(status_ = writer_.finish(outcome.value_or(writer_.outcomeSoFar()), ending, times));
}

}  // namespace lp2x::core
