// TheoryReader reads the theory statements of aspif, and gives them the meanings that they have in clingo-dl, clingcon
// and clingo-lpx.
#pragma once

#include <set>

#include "formats/read/theory_terms.h"
#include "libtranslate/program/builder.h"

namespace lp2x::core {

class TheoryReader {
 public:
  TheoryReader(Scanner& in, ProgramBuilder& builder) : in_(in), builder_(builder), terms_(in, builder) {}

  /// Reads a theory statement after its type number 9. The two functions read a text and a condition, as in other
  /// statements.
  void readStatement(const std::function<std::string_view()>& readText,
                     const std::function<Span<Lit>()>& readCondition);

  /// Adds the atoms of a step at its end, since only then is it known whether the variables are reals.
  void addAtoms();

 private:
  using Term = TheoryTerms::Term;

  struct Element {
    uint32_t term;
    Lit condition;
    uint32_t tuple;     ///< a number that equal tuples of several terms share; kNone for a single term
    uint32_t ownTuple;  ///< a number that tuples share which were equal as the user wrote them
  };

  struct Guard {
    Comparison comparison;
    uint32_t term;
  };

  struct Statement {
    std::string name;
    Lit lit;
    bool isExact;
    std::vector<Element> elements;
    std::optional<Guard> guard;
    std::string location;
  };

  void readCompound(uint32_t id);
  void readElement(uint32_t id, const std::function<Span<Lit>()>& readCondition);
  std::string readName();
  void readAtom(bool hasGuard);
  std::optional<std::string> causeOfReals(const Statement& statement);
  std::vector<Element> distinctElements(Span<Element> given);
  void checkForm(const Statement& statement, Span<Element> elements);
  // The functions for reals are defined in real_atoms.cpp.
  void addRealAtom(const Statement& statement, Span<Element> elements);
  RealSum realSumOf(Span<Element> elements);
  Rational realNumber(const Term& term);

  void addDirective(const std::string& name, Span<Element> elements);
  void addAtom(const std::string& name, TheoryAtom atom, Span<Element> elements, std::optional<Guard> guard);
  Polynomial sumOf(Span<Element> elements, Weight factor, Arithmetic arithmetic);
  Expression linear(const Term& term);
  void limitFactors(Expression& sum) const;
  std::vector<Range> intervalsOf(Span<Element> elements);
  void addInterval(Element element, TheoryAtom& atom);
  void addTask(Element element, TheoryAtom& atom);
  std::string shownName(const Term& term);
  Weight number(const Term& term, std::string_view where);

  Scanner& in_;
  ProgramBuilder& builder_;
  TheoryTerms terms_;
  IntegerMap<Element> elements_;
  IntegerMap<bool> atoms_;
  Interner<uint32_t> tuples_;
  std::vector<Statement> statements_;
  /// The directives seen so far, by name and elements.
  std::set<std::pair<std::string, std::vector<uint32_t>>> directives_;
};

}  // namespace lp2x::core
