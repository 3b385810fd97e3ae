// A Program is a ground answer-set program. It can be read from a file, ground from sources, or built statement by
// statement, and it is what `translate` and a Solver take.
#pragma once

#include <iosfwd>
#include <memory>

#include "lp2x/error.h"
#include "lp2x/io.h"
#include "lp2x/literal.h"
#include "lp2x/settings.h"

namespace lp2x {

/// An atom is any number from 1 to 2^31-1.
using Atom = int32_t;

enum class Head { Disjunction, Choice };
enum class External { Free, True, False, Released };

enum class HeuristicModifier { Level, Sign, Factor, Init, True, False };

/// A factor times no, one or two integer variables.
struct Monomial {
  int32_t factor = 1;
  std::vector<std::string> variables{};
};

/// An element of a theory atom. It is left out unless its condition holds.
struct Element {
  std::vector<Monomial> sum;
  std::vector<Literal> condition{};
};

struct Task {
  Element start;
  int32_t length;
  int32_t use = 1;  ///< only for &cumulative
};

class Propagator;

/// The statements are those of aspif, and an empty disjunction makes a constraint. Copies share their statements until
/// one of them gains another.
class Program {
 public:
  Program();
  /// Makes an empty program. Of the settings, it follows those for theory variables.
  explicit Program(const InputSettings& settings);
  Program(const Program& other);
  Program(Program&& other) noexcept;
  Program& operator=(const Program& other);
  Program& operator=(Program&& other) noexcept;
  ~Program();

  /// Replaces the settings for theory variables. Integers cannot become reals.
  void setTheoryOptions(const InputSettings& settings);

  /// Reads aspif or smodels, gzipped or not. Error messages call the input `name`.
  static Program read(std::istream& in, const std::string& name = "input");
  static Program readFile(const std::string& path);
  /// Takes all that the command takes: one ground program or graph formula, or any number of sources, which are then
  /// ground. Nothing can be added to a formula.
  static Program load(const std::vector<Input>& inputs, const Settings& settings = {}, const Callbacks& callbacks = {});

  void addRule(Head kind, const std::vector<Atom>& head, const std::vector<Literal>& body);
  void addWeightRule(Head kind, const std::vector<Atom>& head, int32_t bound, const std::vector<WeightedLiteral>& body);
  void addMinimize(int32_t priority, const std::vector<WeightedLiteral>& costs);
  void addShow(const std::string& term, const std::vector<Literal>& condition);
  void addEdge(int32_t from, int32_t to, const std::vector<Literal>& condition);
  void addExternal(Atom atom, External value);
  void addAssumption(Literal literal);
  void addProject(const std::vector<Atom>& atoms);
  void addHeuristic(Atom atom, HeuristicModifier modifier, int32_t bias, uint32_t priority = 0,
                    const std::vector<Literal>& condition = {});

  /// Adds a constraint of the user's own, which lp2x/propagator.h describes. From then on only a Solver's `solve` and
  /// `findCore` take the program, since no format and no counter could call it.
  void addPropagator(std::shared_ptr<Propagator> propagator);

  // Multi-shot solving: each `solve` of a Solver ends a step. After that an atom can get a rule only if it is an
  // external that has none and has not been released, and the assumptions of that step are gone.

  /// Adds the statements of aspif up to the closing 0, with or without a header. After an error, some may have been
  /// added.
  void addAspif(std::string_view statements, Retracted retracted = {});
  /// Ends the step without solving, for a caller whose own solver has answered it.
  void endStep();
  /// Takes back all minimize statements. As in clingo, the objectives of theory atoms stay.
  void removeMinimize();
  void removeProject();
  /// Returns the priorities of the objectives, highest first.
  std::vector<int32_t> priorities() const;
  bool hasTheoryVariables() const;
  /// True if the atom has had a rule, or has been an external.
  bool isDefined(Atom atom);
  /// Leaves it to clingo to refuse a redefinition. This is for a caller whose clingo Control gives each statement to
  /// its own solver as well.
  void followClingo();
  /// From here on, aspif may have theory atoms that lp2x does not know, and those of these names count as such. As in
  /// clingo without a propagator, they are free unless they get a rule.
  void passOverOtherTheories(const std::vector<std::string>& names = {});

  // Theory atoms. The constraint holds if `atom` does, and always if that is 0. An atom that occurs in a body or a
  // condition needs no rule, and holds exactly if its constraint does. A program with nothing but differences means
  // what it means in clingo-dl, and any other what it means in clingcon.

  /// Adds &diff{ left - right }, where an empty name stands for 0.
  void addDifference(Atom atom, const std::string& left, const std::string& right, Comparison comparison,
                     int32_t bound);
  /// Adds &sum, or &nsum if there are products.
  void addSum(Atom atom, const std::vector<Element>& elements, Comparison comparison, int32_t bound);
  /// Adds &dom. Each interval includes both of its ends.
  void addDomain(Atom atom, const std::string& variable, const std::vector<std::pair<int32_t, int32_t>>& intervals);
  void addDistinct(Atom atom, const std::vector<Element>& elements);
  void addDisjoint(Atom atom, const std::vector<Task>& tasks);
  void addCumulative(Atom atom, const std::vector<Task>& tasks, const std::vector<Monomial>& capacity);
  /// Adds &minimize, which has the priority 0.
  void addMinimizeSum(const std::vector<Element>& elements);
  /// Adds &show, for names and for signatures such as start/1.
  void addShowVariables(const std::vector<std::string>& names);

 private:
  friend class ProgramAccess;
  struct Statements;

  std::shared_ptr<Statements> statements_;  ///< null while the program is empty
};

}  // namespace lp2x
