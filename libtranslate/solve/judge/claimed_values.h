// ClaimedValues reads the terms by which a claim gives the values of integer variables, or clingcon's cost.
#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/base/interner.h"
#include "libtranslate/program/theory.h"

namespace lp2x::core {

/// Returns what stands in the parentheses after the predicate, or an empty text for any other term.
std::string_view argumentsOf(std::string_view term, std::string_view predicate);
/// Removes the quotes in which clingo-dl, clingcon and clingo-lpx put some numbers.
std::string_view withoutQuotes(std::string_view text);

class ClaimedValues {
 public:
  explicit ClaimedValues(const Observed& observed);

  bool reads(std::string_view term) const { return pinOf(term) || costOf(term); }
  /// For a term such as dl(x,3), this returns the constraint that the variable has the value.
  std::optional<TheoryAtom> pinOf(std::string_view term) const;
  /// Returns the costs of the claim. A cost that clingcon lists apart is added at priority 0.
  std::optional<std::vector<Weight>> costsOf(const Claim& claim) const;

 private:
  std::optional<Weight> costOf(std::string_view term) const;

  const Observed& observed_;
  Interner<char> names_;
};

}  // namespace lp2x::core
