// This propagator keeps the enabled arcs of a graph free of cycles, and disables each arc that would close one (Gebser,
// Janhunen and Rintanen, "SAT modulo graphs: acyclicity").
#pragma once

#include "libtranslate/graph/arc_graph.h"
#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

class AcyclicityPropagator : public Propagator {
 public:
  /// The search must be at level 0.
  AcyclicityPropagator(Propagators& all, const ArcGraph& graph);

  // A reason is the number of a path.
  Reason propagate(Lit lit) override;
  void undo(Lit lit) override;
  void explain(uint32_t path, std::vector<Lit>& causes) const override;
  void justify(uint32_t /*reason*/, Span<Lit> clause, Tracer& tracer) const override { tracer.usesCycle(clause); }
  bool entails(uint32_t path, Span<Lit> clause) const override;

 private:
  /// An arc as one of its ends sees it.
  struct Step {
    Node node;
    Lit lit;
  };

  /// A breadth-first search along the enabled arcs, or against them.
  struct Walk {
    Table<Node, std::vector<Step>> steps;
    Table<Node, uint64_t> stamps;
    Table<Node, Step> wayBack;
    std::vector<Node> reached;
  };

  void walkFrom(Node start, Walk& walk);
  void forbidShortcuts(const Arc& arc);
  Reason pathThrough(const Arc& arc, Node first, Node last);

  FlatLists<Arc> arcs_;       ///< by literal
  FlatLists<Step> entering_;  ///< by node, whether enabled or not
  Walk forward_;
  Walk backward_;
  uint64_t stamp_ = 0;
  std::vector<Lit> reasonLits_;
  std::vector<uint32_t> reasonEnds_{0};
  std::vector<uint32_t> reasonsBefore_;  ///< for each literal that has enabled arcs, the number of reasons before it
};

}  // namespace lp2x::core
