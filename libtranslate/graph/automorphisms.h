// Automorphisms of a coloured, undirected graph, by nauty (McKay and Piperno).
#pragma once

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// The nodes that a permutation moves, in ascending order, each with its image.
using Permutation = std::vector<std::pair<uint32_t, uint32_t>>;

inline uint32_t imageUnder(const Permutation& permutation, uint32_t node) {
  const auto entry = std::lower_bound(permutation.begin(), permutation.end(), std::pair(node, 0U));
  return entry != permutation.end() && entry->first == node ? entry->second : node;
}

/// Returns generators of the group, or those that a bounded search finds. Each edge is listed once at each of its ends.
std::vector<Permutation> findAutomorphisms(const std::vector<uint32_t>& colours, const FlatLists<uint32_t>& neighbours);

}  // namespace lp2x::core
