// clasp reads a graph that must be acyclic from comments in DIMACS and OPB files. Both writers print it with this
// function.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/graph/arc_graph.h"

namespace lp2x::core {

/// Nodes are counted from 1.
inline void writeGraphComments(const ArcGraph& graph, std::string_view comment, std::string_view variablePrefix,
                               Output& out) {
  const FlatLists<Arc> leaving = graph.arcsBySource();
  out << comment << " graph " << graph.nodeCount << '\n';
  for (const Node node : graph.nodes()) {
    out << comment << " node " << index(node) + 1 << ' ' << leaving[node].size() << '\n';
  }
  for (const Arc& arc : leaving.items()) {
    LP2X_ASSERT(!arc.lit.constant() && !arc.lit.negative());
    out << comment << " arc " << variablePrefix << signedNumber(arc.lit) << ' ' << index(arc.from) + 1 << ' '
        << index(arc.to) + 1 << '\n';
  }
  out << comment << " endgraph\n";
}

}  // namespace lp2x::core
