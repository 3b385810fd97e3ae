// Encodes graph properties such as reachability as clauses and arcs. It follows Rankooh and Rintanen, "Propositional
// Encodings of Acyclicity and Reachability by using Vertex Elimination", sections 3.2, 4.2 and 4.3.
#pragma once

#include "libtranslate/formula/formula.h"
#include "libtranslate/graph/elimination.h"
#include "lp2x/settings.h"

namespace lp2x::core {

constexpr std::array<Named<Reachability>, 4> kReachabilityEncodings{{
    {"auto", Reachability::Auto},
    {"ve", Reachability::Elimination},
    {"acyclicity", Reachability::Acyclicity},
    {"explicit", Reachability::Explicit},
}};

struct ReachabilityOptions {
  Reachability encoding;
  EliminationOrder order;
  uint64_t clauseLimit;
};

/// Under `condition`, a path leads to `target` from each node whose literal in `sources` holds.
/// With `closed`, `sources` holds for every node that one of them reaches; otherwise it holds for one node only.
struct PathDemand {
  Lit condition;
  Table<Node, Lit> sources;
  bool closed;
  Node target;
};

void requirePaths(Formula& formula, const ArcGraph& graph, const PathDemand& demand,
                  const ReachabilityOptions& options);

/// Replaces `formula.properties`. A property whose literal is a constant gets only the direction it needs.
void encodeProperties(Formula& formula, const ReachabilityOptions& options);

}  // namespace lp2x::core
