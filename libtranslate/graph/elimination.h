// Vertex elimination graphs (Rankooh and Rintanen, section 2.2), without the clauses.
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
  /// Leaves the nodes whose elimination could add more links than it removes.
  bool cheapOnly = false;
  std::vector<Node> kept;
  /// If not empty, the place of each node in the order, which then replaces `order`.
  Table<Node, uint32_t> places{};
};

/// Parallel arcs become one link and self-loops are ignored.
class Elimination {
 public:
  struct Link {
    Node from;
    Node to;
    bool derived;  ///< closes a triangle
  };

  Elimination(const ArcGraph& graph, const EliminationPlan& plan);

  /// E*: the links of the graph, then those that elimination added.
  const std::vector<Link>& links() const { return links_; }
  uint32_t addedLinks() const { return static_cast<uint32_t>(links_.size()) - originalLinks_; }
  /// The position of a link in `links()`, or kNone.
  uint32_t find(Node from, Node to) const;

  bool isEliminated(Node node) const { return stepOf_[node] != kNone; }
  /// The links from an eliminated node to the nodes that outlived it.
  Span<uint32_t> linksToLaterNodes(Node node) const { return outgoing_[stepOf_[node]]; }
  /// The eliminated nodes, the first one first.
  const std::vector<Node>& order() const { return order_; }
  uint32_t width() const { return width_; }
  /// Exact if within the plan's limit, otherwise an estimate of what the whole elimination would take.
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
