// A guiding path (Zhang, Bonacina and Hsiang) says in linear space what is left of a backtracking search.
#pragma once

#include "libtranslate/base/ids.h"

namespace lp2x::core {

/// Stands for the cube of all its literals, and for each open position also for the cube that ends with the negation of
/// the literal there.
struct GuidingPath {
  std::vector<Lit> lits;
  std::vector<uint32_t> open{};  ///< ascending

  /// Drops the cube of all literals. The path must have an open position.
  void advance() {
    lits.resize(open.back() + 1);
    lits.back() = ~lits.back();
    open.pop_back();
  }

  /// Removes and returns the largest of the other cubes. The path must have an open position.
  GuidingPath splitOff() {
    GuidingPath largest{{lits.begin(), lits.begin() + open[0] + 1}};
    largest.lits.back() = ~largest.lits.back();
    open.erase(open.begin());
    return largest;
  }

  /// Replaces the cube of all literals by what a search within it has left.
  void append(const GuidingPath& inner) {
    for (const uint32_t position : inner.open) open.push_back(static_cast<uint32_t>(lits.size()) + position);
    lits.insert(lits.end(), inner.lits.begin(), inner.lits.end());
  }
};

}  // namespace lp2x::core
