// ClaimedReals reads the terms by which a claim gives the values of reals, or of their objective. A value may be
// written as in clingo-lpx, such as 1+2*e, where e is one positive number for the whole claim.
#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/base/interner.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

class ClaimedReals {
 public:
  explicit ClaimedReals(const Observed& observed);

  /// Returns the constraint that a term such as __lpx(x,"3/20") stands for.
  std::optional<RealAtom> pinOf(std::string_view term) const;
  /// Adds such constraints, and the variable e, to the program.
  void addPins(Span<RealAtom> pins, Program& program) const;

 private:
  std::optional<RealAtom> pin(RealSum sum, std::string_view value) const;

  const Observed& observed_;
  Interner<char> names_;
};

}  // namespace lp2x::core
