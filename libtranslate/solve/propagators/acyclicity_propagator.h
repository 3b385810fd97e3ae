#pragma once

#include "libtranslate/graph/arc_graph.h"
#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

/// Keeps the enabled arcs of a graph free of cycles, and disables each arc that would close one (Gebser, Janhunen and
/// Rintanen, "SAT modulo graphs: acyclicity").
class AcyclicityPropagator {
 public:
  bool empty() const { return arcs_.empty(); }
  void setGraph(const ArcGraph& graph, uint32_t atomCount);

  /// Assigns what follows now that `lit` is true, and returns any conflict.
  Reason propagate(Lit lit, Trail& trail) { return enablesArcs(lit) ? enable(lit, trail) : Reason{}; }
  /// Takes back the latest `propagate`.
  void undo(Lit lit) {
    if (enablesArcs(lit)) disable(lit);
  }

  /// The negated literals of the arcs on a path.
  Span<Lit> operator[](uint32_t reason) const {
    return Span(reasonLits_).slice(reasonEnds_[reason], reasonEnds_[reason + 1]);
  }
  uint64_t visits() const { return visits_; }

 private:
  /// An arc as one of its ends sees it.
  struct Step {
    Node node;
    Lit lit;
  };

  /// A search in breadth along the enabled arcs, or against them.
  struct Walk {
    Table<Node, std::vector<Step>> steps;
    Table<Node, uint64_t> stamps;
    Table<Node, Step> wayBack;
    std::vector<Node> reached;
  };

  bool enablesArcs(Lit lit) const { return index(lit) < arcs_.size() && !arcs_[lit].empty(); }
  Reason enable(Lit lit, Trail& trail);
  void disable(Lit lit);
  void walkFrom(Node start, Walk& walk);
  void forbidShortcuts(const Arc& arc, Trail& trail);
  Reason pathThrough(const Arc& arc, Node first, Node last);

  FlatLists<Arc> arcs_;       ///< by literal
  FlatLists<Step> entering_;  ///< by node, whether enabled or not
  Walk forward_;
  Walk backward_;
  uint64_t stamp_ = 0;
  std::vector<Lit> reasonLits_;
  std::vector<uint32_t> reasonEnds_{0};
  std::vector<uint32_t> reasonsBefore_;  ///< for each literal that has enabled arcs
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
