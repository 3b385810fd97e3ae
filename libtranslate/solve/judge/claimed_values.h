#pragma once

#include "libtranslate/base/answer.h"
#include "libtranslate/base/interner.h"
#include "libtranslate/program/theory.h"

namespace lp2x::core {

/// What stands in the parentheses after the predicate; empty for any other term.
std::string_view argumentsOf(std::string_view term, std::string_view predicate);
/// The peers put some numbers in quotes.
std::string_view withoutQuotes(std::string_view text);

/// Reads the terms by which a claim gives the values of integer variables, or clingcon's cost.
class ClaimedValues {
 public:
  explicit ClaimedValues(const Observed& observed);

  bool reads(std::string_view term) const { return pinOf(term) || costOf(term); }
  /// The constraint that the variable has the value, for a term such as dl(x,3).
  std::optional<TheoryAtom> pinOf(std::string_view term) const;
  /// The costs of the claim, with any that clingcon lists apart added at priority 0.
  std::optional<std::vector<Weight>> costsOf(const Claim& claim) const;

 private:
  std::optional<Weight> costOf(std::string_view term) const;

  const Observed& observed_;
  Interner<char> names_;
};

}  // namespace lp2x::core
