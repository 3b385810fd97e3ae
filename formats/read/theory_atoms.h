#pragma once

#include "formats/read/theory_terms.h"
#include "libtranslate/program/builder.h"

namespace lp2x::core {

/// Reads the theory statements of aspif, with the meanings that clingo-dl and clingcon give them.
class TheoryReader {
 public:
  TheoryReader(Scanner& in, ProgramBuilder& builder) : in_(in), builder_(builder), terms_(in) {}

  /// Reads what follows the 9. Texts and conditions are as in other statements.
  void readStatement(const std::function<std::string_view()>& readText,
                     const std::function<Span<Lit>()>& readCondition);
  /// Declares the variables.
  void finish();

 private:
  using Term = TheoryTerms::Term;

  /// The rest of its tuple only keeps it apart from equal ones.
  struct Element {
    uint32_t term;
    Lit condition;
  };

  struct Guard {
    Comparison comparison;
    uint32_t term;
  };

  void readCompound(uint32_t id);
  void readElement(uint32_t id, const std::function<Span<Lit>()>& readCondition);
  void readAtom(bool hasGuard);
  void addAtom(const std::string& name, TheoryAtom atom, Span<Element> elements, std::optional<Guard> guard);
  Expression sumOf(Span<Element> elements, Weight factor, bool isDifference);
  Expression linear(const Term& term);
  void limitFactors(Expression& sum) const;
  std::vector<Range> intervalsOf(Span<Element> elements);
  TheoryElement intervalAt(Element element);
  void show(const Term& term);
  Weight number(const Term& term, std::string_view where);

  Scanner& in_;
  ProgramBuilder& builder_;
  TheoryTerms terms_;
  IntegerMap<Element> elements_;
  bool hasOnlyDifferences_ = true;
  bool hasShow_ = false;
  Interner<char> shown_;  ///< names, and signatures such as p/1
};

}  // namespace lp2x::core
