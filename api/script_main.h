#pragma once

#include "api/call.h"
#include "grounding/input.h"
#include "lp2x/grounder.h"
#include "lp2x/solver.h"

namespace lp2x {

/// The main of a Python script at work in a process of its own, with a Control whose solver is ours.
/// grounding/lp2x_control/script.py is the other side, and describes the messages.
class ScriptMain {
 public:
  /// The input and the solver must outlive this.
  ScriptMain(const core::OpenInput& input, Solver& solver, Sink output, const core::Call& call);

  /// Serves the script until it asks to solve, which has then set the solver's query. False once it has ended.
  bool awaitCall();
  Outcome solve(const Solver::OnAnswer& onAnswer);

 private:
  struct Message {
    std::string name;
    std::string content;
  };

  std::vector<std::string> install();
  /// What the script prints is passed on at once. The name is empty at the end.
  Message receive();
  void send(std::string_view name, std::string_view content);
  void serve(const Message& request);
  void addStep(std::string_view content);
  void configure(std::string_view options);
  /// Returns whether the script wants more.
  bool handOver(const Answer& answer, const Solver::OnAnswer& onAnswer);
  bool isInterrupted();
  void finish();

  const core::OpenInput& input_;
  Solver& solver_;
  const Settings given_;
  const Sink output_;
  TheoryRewriter rewriter_;
  core::ScratchDirectory scratch_;
  const std::string interruptionPath_;
  const core::Stopwatch clock_;
  std::atomic<double> nextLook_{0};
  core::GrounderMessages messages_;
  core::Process process_;
  core::ByteBuffer requests_;
};

/// As it stands at the call that `--step` asks for. The calls before that are made in silence.
Program programOfScript(const core::OpenInput& input, const Settings& settings, const core::Call& call);

}  // namespace lp2x
