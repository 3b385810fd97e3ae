// ProgramBuilder collects the statements of a program, and every reader goes through it. It makes the input's sparse
// numbers dense, and reduces each condition to one literal. It alone keeps the state of externals and objectives across
// steps.
#pragma once

#include <map>
#include <set>
#include <string_view>

#include "libtranslate/base/interner.h"
#include "libtranslate/program/closed_atoms.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// All names that lp2x adds to a source start with this prefix.
constexpr std::string_view kOwnPrefix = "__lp2x_";
constexpr std::string_view kNameFunction = "__lp2x_name";
constexpr std::string_view kShowFunction = "__lp2x_show";

class ProgramBuilder {
 public:
  explicit ProgramBuilder(std::string source) { program_.source = std::move(source); }

  /// Returns the atom that has this positive number in the input.
  Atom atom(uint32_t number) {
    return number < byNumber_.size() && byNumber_[number] != Atom{0} ? byNumber_[number] : findOrAdd(number);
  }

  Lit lit(int64_t number) {
    return pos(atom(static_cast<uint32_t>(number < 0 ? -number : number))).flippedIf(number < 0);
  }

  /// The caller must pass the head of each rule before it adds that rule. This fails for an atom that an earlier step
  /// has closed, unless the program follows clingo; then it changes the head so that the rule does not define that
  /// atom.
  void admitHead(HeadKind& kind, std::vector<Atom>& head) {
    if (std::any_of(head.begin(), head.end(), [&](Atom atom) { return closed_.contains(atom); }))
      replaceClosedHead(kind, head);
  }

  std::optional<Atom> findAtom(uint32_t number) const;

  /// From here to the end of the step, a fact gets neither an atom nor a rule until another statement mentions it.
  /// Grounders write every fact, although they have removed it from all bodies.
  void holdBackFacts() { holdsBackFacts_ = true; }
  /// Takes a fact on the atom with this number. Returns false if the caller has to add it as a rule.
  bool holdBackFact(uint32_t number);
  size_t heldFactCount() const { return heldFactCount_; }
  /// Forgets the facts that nothing has mentioned, which only a list of the true atoms by their numbers could show.
  void dropHeldFacts();
  /// Adds an atom that has no number in the input.
  Atom addHelper() { return program_.addAtom(); }
  Rules& rules() { return program_.rules; }
  void minimize(int32_t priority, Span<WeightedLit> terms);
  void project(Span<Atom> atoms);
  void show(std::string_view term, Span<Lit> condition);
  /// Adds an #external statement, which has no effect on a closed atom.
  void external(Atom atom, ExternalValue value);
  void assume(Lit lit) { program_.assumptions.push_back(lit); }
  void heuristic(Heuristic heuristic) { program_.heuristics.push_back(heuristic); }
  void edge(std::string_view from, std::string_view to, Span<Lit> condition);
  Lit conjunction(Span<Lit> lits);
  Lit disjunction(Span<Lit> lits);

  void theoryAtom(TheoryAtom atom);

  /// Makes all variables rationals, and fails if there already are integers. `cause` is for messages, and is empty for
  /// an option.
  void useReals(const std::string& cause);
  bool hasReals() const { return program_.observed.hasReals(); }
  Real realVariable(std::string_view name) { return Real{index(variable(name))}; }
  void realAtom(RealAtom atom) { program_.theory.realAtoms.push_back(std::move(atom)); }
  void optimize(const RealSum& sum, bool maximizes);
  /// Makes the variables of these names, or of signatures such as p/1, take only integer values.
  void declareWhole(Span<std::string> names);

  /// Adds to the objective of priority 0.
  void minimize(const Expression& cost);
  /// Returns the integer variable of this name.
  Number variable(std::string_view name) { return Number{variables_.intern(asSpan(name)).id}; }
  std::string_view nameOf(Number variable) const { return asText(variables_[index(variable)]); }
  /// From the first call on, only variables of these names, or of signatures such as p/1, are shown.
  void showVariables(Span<std::string> names);
  /// Gives the program clingcon's meaning in place of clingo-dl's.
  void enumerateAssignments();

  std::optional<Lit> findShown(std::string_view term) const;

  /// From here on, a term `kNameFunction(ATOM,STEP)` is not shown, but gives its condition that name, and
  /// `kShowFunction(ATOM,STEP)` shows the atom.
  void takeNames() { takesNames_ = true; }
  const std::map<std::string, Lit, std::less<>>& names() const { return names_; }
  /// Looks up an atom by its name, or else by a shown term.
  std::optional<Lit> findNamed(std::string_view name) const;
  Span<char> term(uint32_t position) const { return terms_[position]; }

  /// Closes the atoms so far, except for the open externals. Fails if it cannot tell which those are.
  void endStep();
  /// From here on, the number of an atom that a step leaves false for good stands for a new atom in later steps. That
  /// is what clingo's grounder makes of such an atom once it has heard from the solver.
  void forgetFalseAtoms() { forgetsFalseAtoms_ = true; }
  /// Says that clingo's own solver accepts each statement as well, and tells the grounder what it knows.
  void followClingo() { followsClingo_ = true; }
  /// From here on, a theory atom has no meaning if its name is unknown or among these. It is free unless it has a rule.
  void passOverOtherTheories(const std::vector<std::string>& names) { passedOverNames_ = names; }
  const std::optional<std::vector<std::string>>& passedOverNames() const { return passedOverNames_; }
  const std::map<Atom, ExternalValue>& openExternals() const { return closed_.openExternals(); }
  /// Returns the assumptions of the current step, and forgets them.
  std::vector<Lit> takeAssumptions() { return std::exchange(program_.assumptions, {}); }
  /// Takes back the minimize statements. As in clingo, the objectives of theory atoms stay.
  void removeMinimize();
  void removeProjection();
  /// Returns the priorities, highest first. An objective over integers has the priority 0.
  std::vector<int32_t> priorities() const;
  /// True if the atom with this number has had a rule or an #external statement.
  bool isDefined(uint32_t number);
  /// Returns a number that grows with each statement, except for assumptions and new values of externals. It is up to
  /// date at the end of a step.
  uint64_t revision() const;
  uint32_t variableCount() const { return variables_.size(); }

  /// Returns the program so far, which still lacks its objectives, texts and variables.
  const Program& unfinished() const { return program_; }
  Program finish() &&;
  /// Returns a copy of the program at the end of a step. Its open externals are free, so that assumptions can set them.
  Program programOfStep() const;

 private:
  Atom findOrAdd(uint32_t number);
  void addHeldFacts();
  std::string describe(Atom atom) const;
  void replaceClosedHead(HeadKind& kind, std::vector<Atom>& head);
  void forget(Atom atom);
  bool takeOwnTerm(std::string_view term, Span<Lit> condition);
  void refuseIntegers() const;
  void declareVariables();
  void freeTheoryAtomsOfBodies();
  void showConstrainedVariables();

  Program program_;
  std::vector<Atom> byNumber_;
  IntegerMap<Atom> bySparseNumber_;
  bool holdsBackFacts_ = false;
  std::vector<bool> isHeldFact_;  ///< by the number in the input
  size_t heldFactCount_ = 0;
  Interner<char> terms_;
  std::vector<bool> hasOwnAtom_;  ///< for each term
  Interner<char> nodes_;
  Interner<char> variables_;
  std::optional<std::set<std::string, std::less<>>> shownVariables_;
  std::map<int32_t, Objective, std::greater<>> objectives_;
  std::optional<Expression> theoryCost_;  ///< the sum of &minimize and &maximize over integers
  std::set<std::string, std::less<>> wholeVariables_;
  bool takesNames_ = false;
  std::map<std::string, Lit, std::less<>> names_;
  ClosedAtoms closed_;
  uint64_t otherChanges_ = 0;    ///< counts the changes that the sizes of `program_` do not show
  Table<Atom, bool> isDefined_;  ///< as far as `isDefined` has scanned the statements
  uint32_t scannedRules_ = 0;
  size_t scannedExternals_ = 0;
  std::optional<std::vector<std::string>> passedOverNames_;
  bool followsClingo_ = false;
  bool forgetsFalseAtoms_ = false;
  Table<Atom, uint32_t> termOf_;         ///< the shown term of each atom, kept only for `forgetFalseAtoms`
  IntegerMap<uint32_t> forgottenTerms_;  ///< the shown terms of forgotten atoms, by their numbers in the input
};

}  // namespace lp2x::core
