// Vertex elimination graphs, from which the encodings of acyclicity and reachability make their clauses. See Rankooh
// and Rintanen, "Propositional Encodings of Acyclicity and Reachability by using Vertex Elimination", section 2.2.
#pragma once

#include <array>
#include <vector>

#include "libtranslate/base/interner.h"
#include "libtranslate/base/named.h"
#include "libtranslate/graph/arc_graph.h"
#include "lp2x/settings.h"

namespace lp2x::core {

constexpr std::array<Named<EliminationOrder>, 3> kEliminationOrders{{
    {"product", EliminationOrder::Product},
    {"min-degree", EliminationOrder::MinDegree},
    {"min-fill", EliminationOrder::MinFill},
}};

struct EliminationPlan {
  EliminationOrder order = EliminationOrder::Product;
  /// Elimination stops as soon as it expects more triangles than this.
  uint64_t triangleLimit = std::numeric_limits<uint64_t>::max();
  /// If true, a node stays when its elimination could add more links than it removes.
  bool cheapOnly = false;
  std::vector<Node> kept;
  /// If this is not empty, it gives the place of each node in the order of elimination, and `order` is ignored.
  Table<Node, uint32_t> places{};
};

/// Eliminates the nodes of a graph one by one. Parallel arcs become one link, and self-loops are ignored.
class Elimination {
 public:
  struct Link {
    Node from;
    Node to;
    bool derived;  ///< the link closes a triangle
  };

  Elimination(const ArcGraph& graph, const EliminationPlan& plan);

  /// Returns the paper's E*: the links of the graph, and then those that elimination has added.
  const std::vector<Link>& links() const { return links_; }
  uint32_t addedLinks() const { return static_cast<uint32_t>(links_.size()) - originalLinks_; }
  /// Returns the position of a link in `links()`, or kNone.
  uint32_t find(Node from, Node to) const;

  bool isEliminated(Node node) const { return stepOf_[node] != kNone; }
  /// Returns the links from an eliminated node to the nodes that outlived it.
  Span<uint32_t> linksToLaterNodes(Node node) const { return outgoing_[stepOf_[node]]; }
  /// Returns the eliminated nodes in the order of their elimination.
  const std::vector<Node>& order() const { return order_; }
  uint32_t width() const { return width_; }
  /// Returns the number of triangles. Past the plan's limit, it is an estimate of what the full elimination would take.
  uint64_t triangles() const { return triangles_; }

  /// Calls `visit(in, out, shortcut)` with the links of each triangle.
  template <class Visitor>
  void forEachTriangle(Visitor visit) const {
    for (const uint32_t step : upTo(incoming_.size())) {
      for (const uint32_t in : incoming_[step]) {
        for (const uint32_t out : outgoing_[step]) {
          if (links_[in].from != links_[out].to) visit(in, out, find(links_[in].from, links_[out].to));
        }
      }
    }
  }

 private:
  class Run;

  std::vector<Link> links_;
  IntegerMap<uint32_t> positions_;
  Table<Node, uint32_t> stepOf_;
  std::vector<Node> order_;
  FlatLists<uint32_t> incoming_;
  FlatLists<uint32_t> outgoing_;
  uint32_t originalLinks_ = 0;
  uint32_t width_ = 0;
  uint64_t triangles_ = 0;
};

}  // namespace lp2x::core
