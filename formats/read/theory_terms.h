// The terms of theory statements arrive in aspif as unevaluated trees. TheoryTerms stores them, and evaluates them to
// numbers, names and sums.
#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/base/interner.h"
#include "libtranslate/program/builder.h"

namespace lp2x::core {

/// Which terms an atom takes. In a difference, a string such as "3" is a number, as in clingo-dl.
enum class Arithmetic { Linear, Difference, Quadratic };

class TheoryTerms {
 public:
  /// The parts of a term are stored before it, so no term contains itself.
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

  TheoryTerms(Scanner& in, ProgramBuilder& builder) : in_(in), builder_(builder) {}

  void define(uint32_t id, Term term);
  /// True if a term has been defined twice. Each time that gringo 5.4 grounds within a step, it repeats all theory
  /// statements of that step.
  bool hasRepeats() const { return hasRepeats_; }
  /// Reads the number of a term, and returns its position.
  uint32_t readReference();
  const Term& operator[](uint32_t position) const { return terms_[position]; }

  /// Returns the value of a term that is made of numbers alone.
  std::optional<Weight> numberOf(const Term& term);
  /// Returns the term as gringo would print it once it is evaluated.
  std::string textOf(const Term& term);
  /// Returns a quoted decimal that stands for a number in the term, or null if there is none.
  const Term* decimalIn(const Term& term);
  /// Evaluates the term as clingo-lpx does.
  RealSum realSumOf(const Term& term);
  /// Adds the term times `factor` to the sum.
  void add(const Term& term, Weight factor, Arithmetic arithmetic, Polynomial& sum);

  Weight limited(Wide number) const;

  /// Makes errors name this place in the source. If it is empty, they name the line of the ground program.
  void setLocation(std::string location) { location_ = std::move(location); }
  const std::string& location() const { return location_; }

  template <class... Args>
  [[noreturn]] void error(fmt::format_string<Args...> message, Args&&... args) const {
    const std::string cause = fmt::format(message, std::forward<Args>(args)...);
    if (location_.empty()) in_.error("{}", cause);
    fail(Failure::Input, "{}: {}", location_, cause);
  }

 private:
  /// Returns the name of a variable, but refuses a string that the user may well mean as a number.
  std::string nameOfVariable(const Term& term);
  void addProduct(const Term& term, Weight factor, Arithmetic arithmetic, Polynomial& sum);
  Weight calculate(std::string_view operation, Weight left, Weight right) const;
  void spend(const Term& term);

  Scanner& in_;
  ProgramBuilder& builder_;
  std::vector<Term> terms_;
  IntegerMap<uint32_t> positions_;
  bool hasRepeats_ = false;
  uint64_t spent_ = 0;
  std::string location_;
};

}  // namespace lp2x::core
