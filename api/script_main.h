// ScriptMain runs the `main` function of a Python script in a process of its own, and answers the solve calls of its
// Control with an lp2x solver. grounding/lp2x_control/script.py is the other side, and describes the messages.
#pragma once

#include <thread>

#include "api/call.h"
#include "grounding/input.h"
#include "lp2x/binding.h"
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

  /// A change of process for each answer would take longer than finding it. So where the script cannot influence which
  /// answers there are, other than by a clause, the search runs ahead and its answers go over in batches.
  struct Listing {
    Solver::OnAnswer onAnswer;
    bool mayRunAhead = false;
    std::vector<Answer> waiting{};
    double waitingSince = 0;
    uint64_t handedOver = 0;
    uint64_t sinceClause = 0;  ///< a batch is at most as large as the number of answers since the last clause
    bool wantsMore = true;
    /// The script's clauses, which the search gets with its next answer.
    std::vector<std::vector<Literal>> clauses{};
    std::thread::id thread = std::this_thread::get_id();
  };

  std::vector<std::string> install();
  /// Returns the script's next message, whose name is empty at the end. What the script prints is passed on at once.
  Message receive();
  void send(std::string_view name, std::string_view content);
  void serve(const Message& request);
  void sendOutline();
  void addStep(std::string_view content);
  void configure(std::string_view options);
  /// Takes an answer of the search, and returns whether the script wants more.
  bool take(const Answer& answer);
  /// Gives the script the waiting answers, and passes each one on once the script has seen it.
  void handOver();
  bool isWaitingTooLong() const;
  int32_t callPropagator(uint32_t number, std::string_view function, const std::vector<int32_t>& arguments);
  bool isInterrupted();
  void finish();

  const core::OpenInput& input_;
  Solver& solver_;
  const Settings given_;
  const Sink output_;
  TheoryRewriter rewriter_;
  ForeignPropagators propagators_{[this](auto... call) { return callPropagator(call...); }};
  bool hasPropagators_ = false;
  core::ScratchDirectory scratch_;
  const std::string interruptionPath_;
  const core::Stopwatch clock_;
  std::atomic<double> nextLook_{0};
  std::optional<std::pair<uint32_t, int64_t>> lastBound_;
  std::optional<Listing> listing_;
  core::GrounderMessages messages_;
  core::Process process_;
  core::ByteBuffer requests_;
};

/// Returns the program as it stands at the solve call that `--step` asks for. The earlier calls are answered without
/// output.
Program programOfScript(const core::OpenInput& input, const Settings& settings, const core::Call& call);

}  // namespace lp2x
