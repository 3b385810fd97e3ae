// ScriptMain runs the `main` function of a Python script in a process of its own, and answers the solve calls of its
// Control with an lp2x solver. grounding/lp2x_control/script.py is the other side, and describes the messages.
#pragma once

#include "api/call.h"
#include "grounding/input.h"
#include "lp2x/grounder.h"
#include "lp2x/solver.h"

namespace lp2x {

class ScriptMain {
 public:
  /// The input and the solver must outlive this.
  ScriptMain(const core::OpenInput& input, Solver& solver, Sink output, const core::Call& call);

  /// Serves the script until it asks to solve, and then sets the solver's query. Returns false once the script has
  /// ended.
  bool awaitCall();
  Outcome solve(const Solver::OnAnswer& onAnswer);

 private:
  struct Message {
    std::string name;
    std::string content;
  };

  std::vector<std::string> install();
  /// Returns the script's next message, whose name is empty at the end. What the script prints is passed on at once.
  Message receive();
  void send(std::string_view name, std::string_view content);
  void serve(const Message& request);
  void addStep(std::string_view content);
  void configure(std::string_view options);
  /// Gives the script an answer, and returns whether it wants more.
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

/// Returns the program as it stands at the solve call that `--step` asks for. The earlier calls are answered without
/// output.
Program programOfScript(const core::OpenInput& input, const Settings& settings, const core::Call& call);

}  // namespace lp2x
