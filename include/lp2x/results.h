// The results of the library's calls: answers, the outcome of a search, counts, and the claims that `check` judges.
#pragma once

#include <memory>
#include <string_view>

#include "lp2x/statistics.h"

namespace lp2x {

/// Which system a program with integers is written for.
enum class ValueStyle : uint8_t {
  Difference,  ///< clingo-dl: an answer set comes with any one assignment
  Assignment,  ///< clingcon: each assignment is an answer of its own
  Real,        ///< clingo-lpx: an answer set comes with any one assignment of fractions
};

/// How many terms are known to be consequences, and how many more may be.
struct ConsequenceCounts {
  uint64_t certain = 0;
  uint64_t open = 0;
};

/// An answer set that has passed the check. Its texts last only as long as the call that hands it over.
struct Answer {
  std::vector<std::string_view> terms;
  std::vector<int64_t> costs;                                  ///< highest priority first
  std::optional<ConsequenceCounts> consequences{};             ///< if the terms are the consequences so far
  std::vector<std::pair<std::string_view, int64_t>> values{};  ///< of the shown integer variables
  ValueStyle valueStyle = ValueStyle::Difference;
  bool isProvenBest = false;     ///< no answer that is still to come is better
  std::vector<int32_t> atoms{};  ///< the numbers of the true atoms, if the query lists atoms; empty for consequences
  /// In a program with reals, the values of the shown variables, as "3/20" or "-7".
  std::vector<std::pair<std::string_view, std::string>> fractions{};
  /// The value of &minimize, or of &maximize with its true sign; it ranks below `costs`.
  std::optional<std::string> realCost{};
  /// The values of the integer variables that &show hides, if the query lists atoms.
  std::vector<std::pair<std::string, int64_t>> hiddenValues{};
  std::shared_ptr<const void> ownTexts{};  ///< is set by `kept`

  /// Returns a copy that owns its texts, and so may outlive the call.
  Answer kept() const;
};

enum class Status { Unknown, Unsatisfiable, Satisfiable, Optimal };

/// A set of assumptions that leaves no answer set. It is empty if the program has none anyway.
struct Core {
  std::vector<int32_t> literals{};
  std::vector<std::string> named{};
  bool isMinimal = false;  ///< no assumption can be left out; false if the search was stopped
};

/// Says that an objective over reals or unbounded integers has been shown to have no best value.
struct MissingOptimum {
  std::optional<std::string> approached;  ///< the value that it comes ever closer to; unset if it is unbounded
};

/// How a search ended.
struct Outcome {
  uint64_t models = 0;
  uint64_t optimalModels = 0;  ///< the number of answers that were listed after the proof of the optimum
  bool exhausted = false;      ///< all that was asked for has been found
  bool optimumProven = false;
  bool gaveUp = false;       ///< the solver stopped without an answer
  bool isWithinGap = false;  ///< an optimization has stopped at the gap that the query allows
  /// A lower bound for each priority, if an optimization stopped early and its solver has bounds.
  std::vector<int64_t> lowerBounds;
  uint32_t winner = 0;  ///< the position of the solver that won a race
  Statistics statistics;
  std::optional<Core> core{};  ///< the caller may set this for a Printer, which prints its named assumptions
  std::optional<MissingOptimum> missingOptimum{};
  std::vector<Answer> answers{};  ///< are collected only by `solve` and `decode` of shorthands.h

  Status status() const {
    if (optimumProven) return Status::Optimal;
    if (models > 0) return Status::Satisfiable;
    return exhausted ? Status::Unsatisfiable : Status::Unknown;
  }
};

/// Returns by what share of itself the first cost that is not proven optimal exceeds its lower bound. That is infinite
/// for a cost of 0, and unset if no such cost has a bound.
std::optional<double> relativeGap(const std::vector<int64_t>& lowerBounds, const std::vector<int64_t>& costs);

/// With a probability of at least 1 - delta, an estimate is off by a factor of at most 1 + epsilon.
struct Guarantee {
  double epsilon = 0.8;
  double delta = 0.2;
};

struct ModelCount {
  enum Kind { Unknown, AtLeast, Approximate, Exact };

  Kind kind = Unknown;
  std::string digits = "0";              ///< in decimal, since there may be any number of them
  std::optional<Guarantee> guarantee{};  ///< for an estimate, if any guarantee is known
  std::optional<Core> core{};            ///< as in an Outcome

  bool isZero() const { return digits == "0"; }
};

/// An answer as a solver printed it. Its values are among the terms, as dl(x,3).
struct Claim {
  std::vector<std::string> terms;
  std::optional<std::vector<int64_t>> costs{};
  bool mayBeGap = false;  ///< the claim is a blank line, which may just separate others
};

}  // namespace lp2x
