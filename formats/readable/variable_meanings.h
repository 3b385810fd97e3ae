// VariableMeanings says in words what each variable of a lowered formula stands for: an atom, or a term such as
// all(a,not(b)) for a helper.
#pragma once

#include "libtranslate/milp/matrix.h"
#include "libtranslate/program/provenance.h"

namespace lp2x::core {

class VariableMeanings {
 public:
  /// The provenance is null for a graph formula.
  VariableMeanings(const Formula& formula, const Provenance* provenance);

  std::string of(Lit lit) const { return ofVariable(lit, kDeepest); }
  std::string of(const ColumnName& column) const;
  /// Returns a word for what the column is, such as "atom" or "flow".
  std::string_view kindOf(const ColumnName& column) const;

 private:
  /// Helpers within helpers are described down to this depth.
  static constexpr int kDeepest = 2;

  std::string ofVariable(Lit lit, int depth) const;
  std::string ofEntry(Lit entry, int depth) const;
  std::string ofInteger(Number variable) const;

  const Formula& formula_;
  const Provenance* const provenance_;
  Table<Atom, std::string> atoms_;     ///< is empty for a helper
  Table<Atom, uint32_t> shortClause_;  ///< a clause that ties a helper to older variables, or kNone
  std::vector<std::string> integers_;
  std::vector<Lit> amounts_;  ///< the literal without which each amount is 0
  Table<Node, Lit> leaving_;  ///< the literal of an arc that leaves each node
};

}  // namespace lp2x::core
