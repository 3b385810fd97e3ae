// A Solver answers questions about a program, with the built-in solver or an outside one. Between two questions the
// program may grow and the settings may change: the solver translates only what is new, and keeps what it has learnt.
// It serves one thread at a time.
#pragma once

#include "lp2x/program.h"

namespace lp2x {

class Solver {
 public:
  /// Gets each answer as it is found, one at a time but not always in the caller's thread. Returning false ends the
  /// search.
  using OnAnswer = std::function<bool(const Answer&)>;

  explicit Solver(Program program, Settings settings = {}, Callbacks callbacks = {});
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;
  ~Solver();

  Program& program();
  Settings& settings();
  Callbacks& callbacks();

  /// Answers `settings().query`, and ends a step. When it is stopped, the outcome tells of what it has found so far.
  Outcome solve(const OnAnswer& onAnswer) &;
  /// Calls `init` of the program's propagators now, and not at the start of the next `solve`. It ends the step.
  void initPropagators();
  /// Makes the later answers of the current search satisfy this clause. It may be called only from within `onAnswer`.
  void addClause(const std::vector<Literal>& literals);
  /// If the query has no answer, this returns those of its assumptions that are to blame. It returns nothing if there
  /// is an answer, or if it is stopped before that is known.
  std::optional<Core> findCore();
  /// Counts the answer sets or their projections, whatever they cost.
  ModelCount count() &;

  // The next two overloads save a copy of the program when the question is the last one.
  Outcome solve(const OnAnswer& onAnswer) &&;
  ModelCount count() &&;

  /// Returns why the claim is no answer set, or nothing if it is one. It may throw Stopped.
  std::optional<std::string> check(const Claim& claim);
  /// Reads answers in any of clingo's layouts, or else one answer a line. Refuses an input without any.
  std::vector<Claim> readClaims(const Input& input);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

// Solving and counting refuse settings that do not fit together, and a solver that is missing. The next two functions
// let a caller find that out before any input is read.
void checkForSolving(const Settings& settings);
void checkForCounting(const Settings& settings);

}  // namespace lp2x
