// One call for each common task, with the built-in solver and with options as texts.
#pragma once

#include "lp2x/program.h"

namespace lp2x {

/// The options of `lp2x translate`, with the same names and values.
struct Options {
  std::string translations;  ///< --tr; empty for the format's default
  bool componentAware = true;
  bool simplify = true;
  std::string acyclicity = "auto";
  std::string order = "product";
  std::string weights = "auto";
  uint64_t sizeLimit = 50'000'000;
  bool dropObjective = false;
  bool oldWcnf = false;
  std::function<void(const std::string&)> onWarning;
  bool opb2024 = false;
  bool oneToOne = false;
};

/// Writes the program in a format of `lp2x translate`, such as "cnf". A refusal comes before any output.
void translate(const Program& program, const std::string& format, std::ostream& out, const Options& options = {});

struct AnswerSet {
  std::vector<std::string> terms;
  std::vector<int64_t> costs;                             ///< highest priority first
  std::vector<std::pair<std::string, int64_t>> values{};  ///< of the shown integer variables
  // As in an Answer.
  std::vector<std::pair<std::string, std::string>> fractions{};
  std::optional<std::string> realCost{};
};

struct Result {
  Status status = Status::Unknown;
  std::vector<AnswerSet> answerSets;   ///< when optimizing, ever better ones
  bool exhausted = false;              ///< all that was asked for has been found
  std::vector<int64_t> lowerBounds{};  ///< of an optimization that was stopped
  std::optional<MissingOptimum> missingOptimum{};
};

/// Checks a solver's output against what `translate` wrote, and turns its models into answer sets.
Result decode(std::istream& translation, std::istream& solverOutput);

/// Finds up to `limit` answer sets with the built-in solver; 0 asks for all, or for a proven optimum.
Result solve(const Program& program, uint64_t limit = 0, const Options& options = {});

/// The options of `lp2x solve` for the built-in solver, with the same names and values.
struct SearchOptions {
  std::optional<uint64_t> models;
  std::string project = "no";
  std::string enumMode = "auto";
  std::string optMode = "opt";
  std::optional<uint64_t> best;
  bool subsetMinimal = false;
  uint32_t threads = 1;
  uint32_t seed = 0;
  double timeLimit = 0;  ///< in seconds; 0 for none
  /// Asked often, and with several threads from all of them. The first true ends the search.
  std::function<bool()> shouldStop;
};

/// Hands each answer set to `onAnswer` as it is found, one at a time, until that returns false. The result holds none.
Result search(const Program& program, const std::function<bool(const AnswerSet&)>& onAnswer,
              const SearchOptions& searchOptions = {}, const Options& options = {});

/// Why these shown terms, with these costs if they are given, are no answer set. Nothing if they are one.
std::optional<std::string> check(const Program& program, const std::vector<std::string>& terms,
                                 const std::optional<std::vector<int64_t>>& costs = std::nullopt);

struct Count {
  uint64_t number = 0;
  bool exact = false;  ///< otherwise the search was stopped, and there are at least so many
};

/// Counts by enumeration, whatever the costs. Of the search options it takes `project`, `timeLimit` and `shouldStop`.
/// For a model counter, translate with `oneToOne`.
Count count(const Program& program, const SearchOptions& searchOptions = {}, const Options& options = {});

}  // namespace lp2x
