// The one way from a question to its checked answers, for every solver and any number of threads. A program may grow
// between questions (multi-shot solving), and solving a problem once is the special case of a single step.
#pragma once

#include "libtranslate/solve/driver/cube.h"
#include "libtranslate/solve/driver/worker.h"

namespace lp2x::core {

class Driver {
 public:
  struct Setup {
    Options options;
    InputSettings theoryOptions;
    /// Chooses the solvers, one for each thread. It is called whenever one of them has to be started.
    std::function<std::vector<Member>(const Inquiry&, Report&)> lineUp;
    /// If this is set, the workers of a cluster answer in place of those solvers. It is only for a whole problem.
    std::function<std::unique_ptr<CubePool>(const Inquiry&, const Stop&)> openCluster{};
  };

  struct Question {
    const Query& query;  ///< its own assumptions are not read, since the caller has resolved them
    Report& report;
    Stop stop{};
    /// Gets the answers one at a time, but not always in the caller's thread. Returning false ends the search.
    std::function<bool(const Answer&)> onAnswer{};
    std::function<void()> onSearch{};        ///< is called when the preparations are over
    UserPropagators* propagators = nullptr;  ///< must be initialized, and go only with a program in steps
    const Start* start = nullptr;
    bool countsOnly = false;  ///< `onAnswer` need not hear of the answers
  };

  explicit Driver(Setup setup)
      : lineUp_(std::move(setup.lineUp)),
        openCluster_(std::move(setup.openCluster)),
        input_(setup.options, setup.theoryOptions) {}

  /// Answers the only question about a problem. Since no other can follow, the translation keeps only what it needs.
  Outcome solve(Problem problem, const Question& question) &&;

  /// Answers a question about a program at the end of a step. The solvers keep what they have learnt, and translate
  /// only what the program has gained. The query must not be Ranked. The assumptions are as for `DriverInput::setStep`.
  Outcome solve(const ProgramBuilder& program, std::vector<Lit> assumptions, const Question& question);

  /// Finds a subset-minimal set of further assumptions that leaves no answer set.
  ShrunkCore findCore(const ProgramBuilder& program, std::vector<Lit> assumptions, Span<Lit> candidates,
                      const Question& question);

  /// True while `onAnswer` may call `require`.
  bool takesClauses() const { return clauses_.has_value() && input_.steps() != nullptr; }
  /// The program of the current question, while `takesClauses` holds.
  const ProgramBuilder& program() const { return *input_.steps(); }
  /// Makes the later answers of the current question satisfy this clause over the program's atoms.
  void require(std::vector<Lit> clause);

  /// Makes each outside solver start anew at the next question.
  void endProcesses();

 private:
  class Listener;

  void takeStep(const ProgramBuilder& program, std::vector<Lit> assumptions, const Question& question);
  Outcome answer(const Question& question);
  Outcome search(const Query& query, const Question& question, Audience& audience, bool isFirstSearch);
  bool splits();
  std::unique_ptr<CubePool> openPool(const Question& question);
  const std::vector<Member>& members();
  Worker& firstWorker(const Job& job);

  const std::function<std::vector<Member>(const Inquiry&, Report&)> lineUp_;
  const decltype(Setup::openCluster) openCluster_;
  DriverInput input_;
  Relay relay_;
  std::vector<std::unique_ptr<Worker>> workers_;
  bool startsWithBuiltIn_ = false;

  // These belong to the current question.
  std::vector<Member> members_;
  std::optional<LateClauses> clauses_;
};

/// Answers the inquiry with these solvers.
Outcome solveOnce(Inquiry inquiry, std::vector<Member> members, Report& report, const Stop& stop,
                  const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
