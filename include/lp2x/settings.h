// Settings hold every option of the command as a typed value, and every call of the library takes them.
// docs/reference/options.md says what each option does.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "lp2x/io.h"
#include "lp2x/results.h"

namespace lp2x {

enum class Comparison : uint8_t { AtMost, AtLeast, Less, Greater, Equal, Unequal };

/// The variable of --minimize-variable, and the greatest value that is of interest.
struct MinimizedVariable {
  std::string name;
  std::optional<int32_t> bound{};
};

/// How a program is read.
struct InputSettings {
  std::string grounder{};                ///< a name or a path; empty for the newest that is there
  std::vector<std::string> constants{};  ///< as NAME=VALUE
  std::vector<std::string> warnings{};   ///< as the grounder's -W takes them
  std::vector<std::string> arguments{};  ///< any other options of the grounder
  std::string shownSignatures{};         ///< with commas between them
  std::string python{};                  ///< an interpreter whose module clingo grounds all that needs no Lua
  bool runsPythonScripts = true;
  std::optional<int32_t> minInt{};  ///< the least value of every integer variable
  std::optional<int32_t> maxInt{};
  std::optional<MinimizedVariable> minimizedVariable{};
  std::optional<uint32_t> step{};  ///< for an input in steps, the last step that `load` takes, counted from 0
  bool hasReals = false;           ///< the variables are rationals, as in clingo-lpx
  /// The program keeps the names of hidden atoms and the lines of its rules, for a readable translation or a report.
  bool keepsProvenance = false;

  /// True if the settings add a bound or an objective to the program's integer variables.
  bool amendsIntegers() const { return minInt || maxInt || minimizedVariable; }
};

enum class Translation { None, El, Acyc, StrongAcyc };
enum class Acyclicity { Auto, Elimination, Closure, Tree, Binary, Levels, Flow, Graph, Lazy };
enum class EliminationOrder { Product, MinDegree, MinFill };
enum class Reachability { Auto, Elimination, Acyclicity, Explicit };
enum class SumEncoding { Auto, Counter, Bdd, Radix, Adder };

/// How a program becomes a formula, for a file or for a solver.
struct TranslationSettings {
  std::optional<std::vector<Translation>> translations{};  ///< unset for the target's default
  bool componentAware = true;
  bool simplify = true;
  Acyclicity acyclicity = Acyclicity::Auto;
  EliminationOrder order = EliminationOrder::Product;
  Reachability reachability = Reachability::Auto;
  SumEncoding weights = SumEncoding::Auto;
  uint64_t sizeLimit = 50'000'000;  ///< the most clauses that an encoding may take which the user has chosen
  bool dropObjective = false;

  auto fields() const {
    return std::tie(translations, componentAware, simplify, acyclicity, order, reachability, weights, sizeLimit,
                    dropObjective);
  }
  bool operator==(const TranslationSettings& other) const { return fields() == other.fields(); }
};

/// What `translate` writes.
struct OutputSettings {
  std::string format{};           ///< empty for the one that the extension of the path stands for
  std::string path{};             ///< the file that the caller opens with an OutputFile
  bool oneToOne = false;          ///< one model for each answer set
  bool breaksSymmetries = false;  ///< of the answer sets that are symmetric to each other, just one may stay
  bool oldWcnf = false;
  bool opb2024 = false;
  std::string groundFormat{};  ///< if this is set, the caller is asked only to `ground`, in this format
  bool indicators = false;
  /// Variables and constraints get names for people. Those are best for a program that has kept its provenance.
  bool isReadable = false;
  std::vector<int64_t> costBound{};   ///< the translation keeps only the answer sets within this, as in a Query
  std::string startSolver = "highs";  ///< the solver for which `Query::start` is written beside `path`
};

enum class Goal { Models, Brave, Cautious };

/// Says which differences make two answer sets count as two.
enum class Projection {
  None,  ///< all atoms
  Auto,  ///< the #project atoms if there are any, and otherwise the shown terms
  Shown,
  Directive,  ///< the #project atoms, even if there are none
};

/// Says what a search does with costs.
enum class Optimization {
  Optimum,     ///< lists ever better answers
  AllOptimal,  ///< does as Optimum, and then lists the optimal answers
  Ranked,      ///< lists answers in the order of their costs
  None,        ///< lists any answers, with their costs
};

/// A heuristic for whole sets of atoms, as clasp's --dom-mod. Both parts are numbered as there.
struct DefaultModification {
  enum Modifier : uint32_t { None, Level, Positive, True, Negative, False, Init, Factor };
  enum Atoms : uint32_t { All = 0, OnLoops = 1, OnHeadCycles = 2, InDisjunctions = 4, InObjectives = 8, Shown = 16 };

  Modifier modifier = None;
  uint32_t atoms = All;  ///< a sum of the flags above
};

/// What is asked about a program.
struct Query {
  Goal goal = Goal::Models;
  /// The number of answers to list, where 0 is no limit. Unset means 1, or no limit when optimizing. With AllOptimal it
  /// counts only the optimal answers.
  std::optional<uint64_t> modelLimit{};
  Projection projection = Projection::None;
  Optimization optimization = Optimization::Optimum;
  /// An answer counts only if its first costs are lexicographically at most these.
  std::vector<int64_t> costBound{};
  /// An answer counts only if its projected atoms include those of no other answer.
  bool subsetMinimal = false;
  /// An optimization stops at an answer whose first costs are lexicographically at most these.
  std::vector<int64_t> sufficientCosts{};
  /// An optimization stops once the best cost exceeds the lower bound by at most this share of itself.
  double gap = 0;
  /// Has an answer to begin from, or a part of one, in any form that `Solver::readClaims` takes. The last one counts.
  std::optional<Input> start{};
  bool allowsSelfSupport = false;  ///< asks for the supported models
  /// An answer counts only if these literals hold in it. They are numbered as in the input.
  std::vector<int32_t> assumptions{};
  DefaultModification defaultHeuristic{};
  bool followsDomain = false;  ///< an answer counts only if it goes against no more heuristics than it must
  /// Further assumptions by name, as "p(1)" or "not q". A hidden atom is found only if the program was loaded with
  /// these settings.
  std::vector<std::string> namedAssumptions{};
  /// Values of externals for this query, as "e", "not e" or "e=free".
  std::vector<std::string> assignments{};
  bool listsAtoms = false;  ///< each answer lists its true atoms by number
  bool listsTerms = true;   ///< if false, answers may come without their terms, which is quicker
};

enum class OptStrategy { All, CoreGuided, ModelGuided };
/// The first value that a decision gives an atom.
enum class Sign { Auto, Positive, Negative, Random };

/// A search gives up when it reaches either of these limits.
struct SolveLimit {
  uint64_t conflicts = UINT64_MAX;
  uint64_t restarts = UINT64_MAX;

  bool isSet() const { return conflicts < UINT64_MAX || restarts < UINT64_MAX; }
};

/// An option of clasp that lp2x passes on without interpreting it.
struct ClaspOption {
  std::string name;
  std::optional<std::string> value{};

  /// The option as a word of a command line.
  std::string text() const { return "--" + name + (value ? "=" + *value : ""); }
  bool operator==(const ClaspOption& other) const { return name == other.name && value == other.value; }
};

/// Says whether several threads race on the whole problem or split it. Auto splits only a list of all answers.
enum class ParallelMode { Auto, Compete, Split };

/// Which solver answers.
struct SolverSettings {
  std::string name{};    ///< builtin, auto, a known solver or any command; empty for the default
  std::string path{};    ///< the path of the solver's executable
  std::string python{};  ///< the interpreter that has the solver as a module
  std::string format{};  ///< the format that the solver is handed; empty for its best one
  std::vector<std::string> arguments{};
  std::string logPath{};  ///< the file that gets an outside solver's own output
  uint32_t threads = 1;
  ParallelMode parallelMode = ParallelMode::Auto;
  uint32_t seed = 0;
  SolveLimit limit{};
  OptStrategy strategy = OptStrategy::All;
  Sign sign = Sign::Auto;
  /// The options that only tune clasp's search. clasp gets them all. A note lists those that another solver ignores.
  std::vector<ClaspOption> claspOptions{};
  std::vector<std::string> idleOptions{};  ///< further options for that note, which have no effect on any solver
  bool usesDomainHeuristic = false;        ///< --heuristic=Domain was given
  DefaultModification domainDefault{};     ///< --dom-mod, which counts only under that heuristic

  auto fields() const {
    return std::tie(name, path, python, format, arguments, logPath, threads, parallelMode, seed, limit.conflicts,
                    limit.restarts, strategy, sign, claspOptions, idleOptions, usesDomainHeuristic,
                    domainDefault.modifier, domainDefault.atoms);
  }
  bool operator==(const SolverSettings& other) const { return fields() == other.fields(); }
};

/// Which counter counts.
struct CounterSettings {
  std::string counter{};  ///< "enumerate", "pyganak", or a command; empty for the best that is there
  std::vector<std::string> arguments{};
  std::string python{};
  std::optional<Guarantee> approximation{};
  uint32_t seed = 1;
};

/// How `verify` runs VeriPB.
struct VerifierSettings {
  std::string veripb = "veripb";  ///< a name or a path
  std::string keptName{};         ///< if this is set, VeriPB's files stay, as NAME.opb and NAME.pbp
};

/// In the order of clingo's --outf.
enum class AnswerFormat { Text, Competition, Json, None };

/// Says for which answers something is printed, in the order of clingo's --quiet. Last includes all answers that are
/// proven best.
enum class Shown { All, Last, None };

/// How a Printer prints.
struct AnswerLayout {
  AnswerFormat format = AnswerFormat::Text;
  Goal goal = Goal::Models;
  std::vector<std::string> inputs{};
  Shown terms = Shown::All;
  Shown costs = Shown::All;
  bool isTerse = false;  ///< print only the answers and the result
  char separator = ' ';
  bool showsOptimum = true;  ///< false if the answers are not meant to get better
  std::string termPrefix{};
  std::optional<std::string> termSuffix{};  ///< unset for that of the format
  bool hidesAuxiliaries = false;            ///< hide the terms that start with an underscore
  bool tellsOfRun = false;                  ///< the text formats also print the calls, the times and the threads
  uint32_t threads = 1;
  bool showsStatistics = false;
  std::optional<uint32_t> decimals{};  ///< fractions are rounded to this many places
};

enum class Ending { ByItself, Interrupted, TimeLimit };

class Cluster;

/// Each call of the library reads the parts of the settings that concern it.
struct Settings {
  InputSettings input{};
  TranslationSettings translation{};
  OutputSettings output{};
  Query query{};  ///< a count reads only its projection, assumptions and assignments
  SolverSettings solver{};
  CounterSettings counter{};
  /// With either of the next two, a cluster solves and counts, by cube and conquer.
  std::shared_ptr<Cluster> cluster{};
  std::string daskAddress{};  ///< is that of a Dask scheduler
  AnswerLayout layout{};
  double timeLimit = 0;  ///< in seconds, for each call; 0 for none
  bool zeroGap = false;  ///< for `decode`: the MILP solver ran with a gap of 0, so its optimum is exact
  std::map<std::string, double> tuning{};  ///< for experiments, by the names of `tuningValues`
  std::vector<std::string> blamedFacts{};  ///< for `explain`: predicates, as NAME/ARITY or NAME
  /// A search that finds no answer set, or proves an optimum, writes the proof of that to this file.
  std::string proofPath{};
  VerifierSettings verifier{};
};

/// The callbacks through which a call reports and is stopped. Any of them may be empty. With several threads, the last
/// two are asked from all threads, and the others are called by one thread at a time.
struct Callbacks {
  std::function<void(const std::string&)> onWarning{};
  std::function<void(const std::string&)> onNote{};
  /// Gets the grounder's messages, except for its errors, which are thrown.
  std::function<void(std::string_view)> onGrounderLine{};
  std::function<void(const Stage&)> onStage{};
  std::function<void()> onSearch{};  ///< is called when the preparations are over
  /// Hears that no answer costs less than `bound` at this rank, if it is optimal at the ranks before.
  std::function<void(uint32_t rank, int64_t bound)> onBound{};
  /// Ends the call by returning true. A solver then gets a moment to hand over its best answer.
  std::function<bool()> shouldStop{};
  /// Ends the call by returning true, without waiting for a solver's best answer.
  std::function<bool()> isCancelled{};
};

}  // namespace lp2x
