// The public interface of lp2x; docs/library.md is its manual. Failures throw lp2x::Error. There is no global state,
// so threads may work at the same time on their own objects, or on one const Program.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lp2x/error.h"

namespace lp2x {

/// Any number from 1 to 2^31-1.
using Atom = int32_t;
/// An atom, or its negative for "not atom".
using Literal = int32_t;

struct WeightedLiteral {
  Literal literal;
  int32_t weight;
};

enum class Head { Disjunction, Choice };
enum class External { Free, True, False, Released };

/// A ground program, with the statements of aspif. An empty disjunction makes a constraint.
class Program {
 public:
  Program();
  Program(const Program& other);
  Program& operator=(const Program& other);
  ~Program();

  /// Reads aspif or smodels, gzipped or not. `name` is for error messages.
  static Program read(std::istream& in, const std::string& name = "input");
  static Program readFile(const std::string& path);

  void addRule(Head kind, const std::vector<Atom>& head, const std::vector<Literal>& body);
  void addWeightRule(Head kind, const std::vector<Atom>& head, int32_t bound, const std::vector<WeightedLiteral>& body);
  void addMinimize(int32_t priority, const std::vector<WeightedLiteral>& costs);
  void addShow(const std::string& term, const std::vector<Literal>& condition);
  void addEdge(int32_t from, int32_t to, const std::vector<Literal>& condition);
  void addExternal(Atom atom, External value);
  void addAssumption(Literal literal);
  void addProject(const std::vector<Atom>& atoms);

 private:
  friend class ProgramAccess;
  struct Statements;

  std::unique_ptr<Statements> statements_;
};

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
};

enum class Status { Unknown, Unsatisfiable, Satisfiable, Optimal };

struct Result {
  Status status = Status::Unknown;
  std::vector<AnswerSet> answerSets;   ///< when optimizing, ever better ones
  bool exhausted = false;              ///< all that was asked for has been found
  std::vector<int64_t> lowerBounds{};  ///< of an optimization that was stopped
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
