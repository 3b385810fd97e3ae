#include "lp2x/printer.h"

#include <fmt/format.h>
#include <mutex>
#include <sys/resource.h>

#include "formats/print/counts.h"
#include "libtranslate/base/stopwatch.h"

namespace lp2x {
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

std::vector<std::string> termsOfValues(const Answer& answer) {
  std::deque<std::string> texts;
  core::termsOf(answer, true, texts);
  if (answer.realCost) texts.push_back(fmt::format("{}(\"{}\")", core::kRealCostPredicate, *answer.realCost));
  return {texts.begin(), texts.end()};
}

struct Printer::State {
  State(AnswerLayout layout, Sink sink) : layout(std::move(layout)), out(std::move(sink)), writer(out, this->layout) {}

  template <class Finish>
  int finishOnce(Finish finish) {
    const std::scoped_lock lock(mutex);
    if (status) return *status;
    // If the output fails, it is not tried again.
    status = static_cast<int>(Failure::Io);
    return status.emplace(finish());
  }

  std::mutex mutex;
  const AnswerLayout layout;
  core::Output out;
  core::AnswerWriter writer;
  const core::Stopwatch clock;
  /// A process keeps the times of whatever it was before an exec, such as a script that has built lp2x.
  const double earlierProcessorSeconds = processorSeconds();
  std::optional<double> start;
  std::optional<double> firstModel;
  double lastModel = 0;
  std::optional<int> status;
};

Printer::Printer(AnswerLayout layout, Sink sink)
    : state_(std::make_unique<State>(std::move(layout), std::move(sink))) {}
Printer::~Printer() = default;

void Printer::startSolving() {
  const std::scoped_lock lock(state_->mutex);
  state_->lastModel = state_->clock.seconds();
  if (!state_->start) state_->start = state_->lastModel;
}

void Printer::startCall() {
  const std::scoped_lock lock(state_->mutex);
  if (!state_->status) state_->writer.startCall();
}

void Printer::endCall(const Outcome& outcome) {
  const std::scoped_lock lock(state_->mutex);
  if (!state_->status) state_->writer.endCall(outcome);
}

void Printer::print(const Answer& answer) {
  State& state = *state_;
  const std::scoped_lock lock(state.mutex);
  if (state.status) return;
  state.lastModel = state.clock.seconds();
  if (!state.firstModel) state.firstModel = state.lastModel;
  state.writer.write(answer);
}

int Printer::finish(const std::optional<Outcome>& outcome, Ending ending) {
  State& state = *state_;
  return state.finishOnce([&] {
    const double now = state.clock.seconds();
    const double start = state.start.value_or(now);
    const core::Times times{now, now - start, state.firstModel.value_or(start) - start,
                            outcome && outcome->exhausted ? now - state.lastModel : 0,
                            processorSeconds() - state.earlierProcessorSeconds};
    return state.writer.finish(outcome.value_or(state.writer.outcomeSoFar()), ending, times);
  });
}

int Printer::finish(const ModelCount& count, Ending ending) {
  State& state = *state_;
  return state.finishOnce(
      [&] { return core::writeCount(count, state.layout, ending, state.clock.seconds(), state.out); });
}

}  // namespace lp2x
