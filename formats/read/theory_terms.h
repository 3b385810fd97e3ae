// The terms of theory statements in aspif, which arrive unevaluated.
#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/base/interner.h"
#include "libtranslate/base/numbers.h"

namespace lp2x::core {

class TheoryTerms {
 public:
  /// Its parts come before it, so no term contains itself.
  struct Term {
    enum Kind : uint8_t { Numeral, Symbol, Function, Tuple, Collection };

    Kind kind;
    Weight number = 0;
    std::string name{};
    std::vector<uint32_t> arguments{};
    uint32_t depth = 1;

    bool is(std::string_view operation, size_t arity) const {
      return kind == Function && name == operation && arguments.size() == arity;
    }
  };

  explicit TheoryTerms(Scanner& in) : in_(in) {}

  void define(uint32_t id, Term term);
  /// Reads the number of a term, and returns its position.
  uint32_t readReference();
  const Term& operator[](uint32_t position) const { return terms_[position]; }

  /// The value of a term that is made of numbers alone.
  std::optional<Weight> numberOf(const Term& term);
  /// As gringo would print it once it is evaluated.
  std::string textOf(const Term& term);
  /// Adds the term times `factor`. With `quotedNumbers`, a string such as "3" is a number, as in clingo-dl.
  void addLinear(const Term& term, Weight factor, bool quotedNumbers, Expression& sum);

  Number variableNamed(std::string_view name) { return Number{names_.intern(asSpan(name)).id}; }
  const Interner<char>& names() const { return names_; }
  Weight limited(Wide number) const;

 private:
  void addProduct(const Term& term, Weight factor, bool quotedNumbers, Expression& sum);
  Weight calculate(std::string_view operation, Weight left, Weight right) const;
  void spend(const Term& term);

  Scanner& in_;
  std::vector<Term> terms_;
  IntegerMap<uint32_t> positions_;
  Interner<char> names_;
  uint64_t spent_ = 0;
};

}  // namespace lp2x::core
