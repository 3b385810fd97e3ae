// The encodings of acyclicity and reachability for model counting. All their helpers are functions of the arcs, so the
// number of models stays the same.
#pragma once

#include "libtranslate/encode/definitions/circuit.h"
#include "libtranslate/graph/elimination.h"

namespace lp2x::core {

/// Vertex elimination with full definitions: the literal of a link holds exactly if a path joins its ends whose inner
/// nodes were eliminated before both. A gate joins only neighbours of one eliminated node, so the width of the formula
/// stays within about the square of that of the graph.
class DefinedPaths {
 public:
  DefinedPaths(Circuit& circuit, const ArcGraph& graph, Elimination elimination);

  /// Calls `visit(to, lit)` for the links from an eliminated node to those that outlived it.
  template <class Visitor>
  void forEachLinkOnward(Node from, Visitor visit) const {
    for (const uint32_t link : elimination_.linksToLaterNodes(from)) visit(elimination_.links()[link].to, lits_[link]);
  }

  /// Calls `visit(there, back)` with pairs of literals. There is a cycle exactly if both of some pair hold.
  template <class Visitor>
  void forEachRoundTrip(Visitor visit) const {
    for (const Lit loop : selfLoops_) visit(loop, kTrue);
    for (const uint32_t link : upTo(lits_.size())) {
      const auto [from, to, derived] = elimination_.links()[link];
      if (const uint32_t back = from < to ? elimination_.find(to, from) : kNone; back != kNone)
        visit(lits_[link], lits_[back]);
    }
  }

  /// Returns a literal for each node, which holds if a path leads from that node to the one node that was kept.
  Table<Node, Lit> reaching(Node kept);

 private:
  Circuit& circuit_;
  const uint32_t nodeCount_;
  const Elimination elimination_;
  std::vector<Lit> lits_;
  std::vector<Lit> selfLoops_;
};

struct DefinitionOptions {
  EliminationOrder order;
  uint64_t clauseLimit;
};

/// Replaces the arcs that must form no cycle by clauses.
void defineAcyclicity(Formula& formula, const DefinitionOptions& options);

/// Replaces the graph properties by clauses.
void defineProperties(Formula& formula, const DefinitionOptions& options);

}  // namespace lp2x::core
