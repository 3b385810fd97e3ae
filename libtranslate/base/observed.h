#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "libtranslate/base/flat_lists.h"
#include "libtranslate/base/sums.h"

namespace lp2x::core {

struct Objective {
  int32_t priority = 0;
  Weight constant = 0;
  std::vector<WeightedLit> terms;

  Weight costIn(const Model& model) const { return constant + valueIn(model, terms); }
};

/// What a user sees of a model. Every stage keeps the values of these literals, which may become constants.
struct Observed {
  FlatLists<char> terms;
  std::vector<Lit> shown;             ///< for each term, when it is shown
  std::vector<Objective> objectives;  ///< highest priority first
  std::optional<std::vector<Lit>> projection;
  std::vector<Lit> tracked;  ///< any further literals that the caller wants to follow through the stages

  std::string_view term(size_t position) const { return {terms[position].begin(), terms[position].size()}; }

  /// The literals on which projected models differ.
  const std::vector<Lit>& projected() const { return projection ? *projection : shown; }

  /// Calls `visit(lit)`, by reference, for each literal.
  template <class Self, class Visitor>
  static void forEachLit(Self& self, Visitor visit) {
    for (auto& lit : self.shown) visit(lit);
    for (auto& lit : self.tracked) visit(lit);
    for (auto& objective : self.objectives) {
      for (auto& term : objective.terms) visit(term.lit);
    }
    if (self.projection) {
      for (auto& lit : *self.projection) visit(lit);
    }
  }
};

}  // namespace lp2x::core
