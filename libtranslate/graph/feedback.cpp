#include "libtranslate/graph/feedback.h"

#include <queue>

namespace lp2x::core {

FeedbackOrder feedbackOrderOf(const ArcGraph& graph) {
  const FlatLists<Arc> leaving = graph.arcsBySource();
  const auto sources = FlatLists<Node>::grouped(graph.nodeCount, [&](auto emit) {
    for (const Arc& arc : graph.arcs) emit(arc.to, arc.from);
  });
  Table<Node, uint64_t> in(graph.nodeCount);
  Table<Node, uint64_t> out(graph.nodeCount);
  const auto scoreOf = [&](Node node) {
    return out[node] == 0 ? std::numeric_limits<uint64_t>::max() : in[node] * out[node];
  };
  std::priority_queue<std::pair<uint64_t, Node>> queue;
  for (const Node node : graph.nodes()) {
    in[node] = sources[node].size();
    out[node] = leaving[node].size();
    queue.emplace(scoreOf(node), node);
  }

  FeedbackOrder order;
  Table<Node, bool> isPlaced(graph.nodeCount);
  while (!queue.empty()) {
    const auto [score, node] = queue.top();
    queue.pop();
    if (isPlaced[node] || score != scoreOf(node)) continue;
    isPlaced[node] = true;
    (out[node] == 0 ? order.others : order.feedback).push_back(node);
    for (const Node source : sources[node]) {
      --out[source];
      queue.emplace(scoreOf(source), source);
    }
    for (const Arc& arc : leaving[node]) {
      --in[arc.to];
      queue.emplace(scoreOf(arc.to), arc.to);
    }
  }
  return order;
}

}  // namespace lp2x::core
