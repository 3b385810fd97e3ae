// A graph whose arcs are switched on by literals, as in SAT modulo acyclicity. Both #edge directives and the
// dependencies of Tr_ACYC end up in one.
#pragma once

#include <vector>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// An arc that is present when its literal holds.
struct Arc {
  Node from;
  Node to;
  Lit lit;
};

struct ArcGraph {
  uint32_t nodeCount = 0;
  std::vector<Arc> arcs;

  Node addNode() { return addNodes(1); }
  IdRange<Node> nodes() const { return upTo<Node>(nodeCount); }

  /// Adds `count` nodes, and returns the first of them.
  Node addNodes(uint32_t count) { return Node{std::exchange(nodeCount, checkedCount(size_t{nodeCount} + count))}; }

  /// Adds a copy of `other` on nodes of its own.
  void append(const ArcGraph& other);

  FlatLists<Arc> arcsBySource() const;
};

/// Returns the SCCs that can hold a cycle, each with its nodes numbered from 0. Arcs between SCCs are left out.
std::vector<ArcGraph> cyclicComponents(const ArcGraph& graph);

/// Returns short cycles among the arcs that `model` enables, as lists of literals. It finds at least one if there is
/// any.
FlatLists<Lit> findCycles(const ArcGraph& graph, const Model& model);

}  // namespace lp2x::core
