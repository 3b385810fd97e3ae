#pragma once

#include "lp2x/program.h"

namespace lp2x {

/// Answers questions about a program. Between two of them, the program may grow and the settings may change; it
/// translates only what is new, and keeps what it has learnt. It serves one thread at a time.
class Solver {
 public:
  /// Gets each answer as it is found, one at a time but not always in the caller's thread. False ends the search.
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
  /// From within `onAnswer`: the later answers of that search have one of these literals.
  void addClause(const std::vector<Literal>& literals);
  /// Those of the query's assumptions that are to blame if it has no answer. Nothing if it has one, or at a stop before
  /// that is known.
  std::optional<Core> findCore();
  /// Counts the answer sets or their projections, whatever they cost.
  ModelCount count() &;

  // For a last question, these two save a copy of the program.
  Outcome solve(const OnAnswer& onAnswer) &&;
  ModelCount count() &&;

  /// Why the claim is no answer set. Nothing if it is one. May throw Stopped.
  std::optional<std::string> check(const Claim& claim);
  /// Reads answers in any of clingo's layouts, or else one answer a line. Refuses an input without any.
  std::vector<Claim> readClaims(const Input& input);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

// The calls refuse settings that do not fit together, and a solver that is missing. These do so before any input is
// read.
void checkForSolving(const Settings& settings);
void checkForCounting(const Settings& settings);

}  // namespace lp2x
