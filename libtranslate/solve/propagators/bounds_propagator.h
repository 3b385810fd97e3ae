// This propagator handles inequalities over integers by the bounds of their variables. Reasons are traced back to the
// conditions only when they are asked for, as in CP-SAT, so neither time nor memory depends on the size of the numbers.
//
// For differences, the lower bounds are a potential function (Cotton and Maler): they satisfy all enabled ones, and a
// bound that raises itself has found a negative cycle. For a sum that they do not satisfy, the search halves the range
// of a variable, and only that makes a literal for a bound.
#pragma once

#include <functional>

#include "libtranslate/formula/formula.h"
#include "libtranslate/solve/cdcl/propagator.h"
#include "libtranslate/solve/propagators/integer_trail.h"

namespace lp2x::core {

class BoundsPropagator : public Propagator {
 public:
  /// `addVariable` gives the search a new Boolean variable.
  BoundsPropagator(Propagators& all, std::function<Lit()> addVariable)
      : Propagator(all, Timing::AtFixpoint), addVariable_(std::move(addVariable)) {}

  uint32_t integerCount() const { return ranges_.size(); }
  // Integers and inequalities can be added only at level 0.
  void addInteger(Range range);
  void add(const Inequality& inequality);
  /// Returns the value of a variable when the search has found a model.
  Weight valueOf(Number variable) const { return bounds_.least(viewOf(variable, false)); }
  /// Sums can raise each other's bounds in tiny steps without a cycle that tells where it ends. The propagator then
  /// gives up for good, and its models no longer count.
  bool hasGivenUp() const { return hasGivenUp_; }

  // A reason is the number of a Violation.
  Reason propagate(Lit lit) override;
  void undo(Lit lit) override;
  std::optional<Conflict> propagateTogether() override;
  void backtrack() override;
  std::optional<Lit> branch() override;
  void explain(uint32_t violation, std::vector<Lit>& causes) const override;
  void justify(uint32_t /*reason*/, Span<Lit> clause, Tracer& tracer) const override { tracer.usesCycle(clause); }
  bool entails(uint32_t violation, Span<Lit> clause) const override;

 private:
  static constexpr uint64_t kNever = std::numeric_limits<uint64_t>::max();

  struct Term {
    View view;
    Weight factor;  ///< above 0
  };

  /// If the condition holds, the terms add up to at most the bound.
  struct Constraint {
    Weight bound;
    Lit condition;
    uint32_t nextOfCondition;
    bool isDifference;
    bool isQueued = false;
    uint64_t enabledIn = kNever;  ///< the number of the propagation that has enabled the constraint
  };

  /// A difference as one of its two views sees it, or a bound on a single view.
  struct Edge {
    View other;
    uint32_t inequality;
    Weight bound;
    Lit condition;
  };

  /// A violation says that the bounds broke the inequality when the integer trail had this size, or that its last raise
  /// closed a cycle.
  struct Violation {
    uint32_t inequality;  ///< kNone for a cycle
    uint32_t size;
    uint32_t level;
    uint64_t propagation;
    mutable std::optional<std::vector<Lit>> causes{};
  };

  uint32_t store(Lit condition, Span<Term> terms, Weight bound);
  void enable(uint32_t inequality);
  Reason violation(uint32_t inequality);
  bool raise(View view, Weight bound, uint32_t inequality, uint32_t parent);
  bool closesCycle(uint32_t raise);
  bool apply(uint32_t inequality);
  bool follow(View view);
  bool reachFixpoint();
  void falsifyConditions();
  std::optional<View> viewToSplit(uint32_t sum) const;

  // The explanations are defined in bounds_reasons.cpp.
  class Explanation;

  Table<Number, Range> ranges_;
  const std::function<Lit()> addVariable_;
  IntegerTrail bounds_;
  FlatLists<Term> terms_;
  std::vector<Constraint> constraints_;
  std::vector<uint32_t> sums_;
  Table<Lit, uint32_t> firstOfCondition_;
  Table<View, std::vector<Edge>> enabled_;
  Table<View, std::vector<Edge>> conditional_;
  Table<View, std::vector<Edge>> limits_;  ///< ascending by bound
  Table<View, std::vector<uint32_t>> sumsOf_;
  std::vector<Violation> violations_;
  uint64_t propagation_ = 0;  ///< the number of propagations so far
  size_t nextSumToCheck_ = 0;
  bool hasGivenUp_ = false;

  // The next members belong to one propagation.
  std::vector<uint32_t> fresh_;
  std::vector<View> viewQueue_;
  std::vector<uint32_t> sumQueue_;
  Table<View, uint8_t> isQueued_;
  uint32_t firstRaise_ = 0;
  uint64_t walked_ = 0;  ///< the steps made in search of cycles
  std::optional<Conflict> conflict_;

  mutable std::vector<Weight> needed_;  ///< for each raise, what an Explanation needs of it
};

}  // namespace lp2x::core
