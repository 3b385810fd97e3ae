#pragma once

#include <map>
#include <set>
#include <string_view>

#include "libtranslate/base/interner.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Collects the statements of a program; every reader goes through it. It makes the input's sparse numbers dense, and
/// reduces each condition to one literal.
class ProgramBuilder {
 public:
  explicit ProgramBuilder(std::string source) { program_.source = std::move(source); }

  /// The atom with this positive number in the input.
  Atom atom(uint32_t number) {
    return number < byNumber_.size() && byNumber_[number] != Atom{0} ? byNumber_[number] : findOrAdd(number);
  }

  Lit lit(int64_t number) {
    return pos(atom(static_cast<uint32_t>(number < 0 ? -number : number))).flippedIf(number < 0);
  }

  Rules& rules() { return program_.rules; }
  void minimize(int32_t priority, Span<WeightedLit> terms);
  void project(Span<Atom> atoms);
  void show(std::string_view term, Span<Lit> condition);
  void external(Atom atom, ExternalValue value) { program_.externals.push_back({atom, value}); }
  void assume(Lit lit) { program_.assumptions.push_back(lit); }
  void heuristic(Heuristic heuristic) { program_.heuristics.push_back(heuristic); }
  void edge(std::string_view from, std::string_view to, Span<Lit> condition);
  Lit conjunction(Span<Lit> lits);
  Lit disjunction(Span<Lit> lits);

  void theoryAtom(TheoryAtom atom) { program_.theory.atoms.push_back(std::move(atom)); }
  /// Adds to the objective of priority 0.
  void minimize(const Expression& cost);
  /// The integer variable of this name.
  Number variable(std::string_view name) { return Number{variables_.intern(asSpan(name)).id}; }
  std::string_view nameOf(Number variable) const { return asText(variables_[index(variable)]); }
  /// From the first call on, only variables of these names, or of signatures such as p/1, are shown.
  void showVariables(Span<std::string> names);
  /// Gives the program clingcon's meaning in place of clingo-dl's.
  void enumerateAssignments();

  std::optional<Lit> findShown(std::string_view term) const;

  /// Without the objectives, the texts and the variables.
  const Program& unfinished() const { return program_; }
  Program finish() &&;

 private:
  Atom findOrAdd(uint32_t number);
  void declareVariables();
  void freeTheoryAtomsOfBodies();
  void showConstrainedVariables();

  Program program_;
  std::vector<Atom> byNumber_;
  IntegerMap<Atom> bySparseNumber_;
  Interner<char> terms_;
  std::vector<bool> hasOwnAtom_;  ///< for each term
  Interner<char> nodes_;
  Interner<char> variables_;
  std::optional<std::set<std::string, std::less<>>> shownVariables_;
  std::map<int32_t, Objective, std::greater<>> objectives_;
};

}  // namespace lp2x::core
