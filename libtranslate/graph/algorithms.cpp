#include "libtranslate/graph/algorithms.h"

#include <lemon/connectivity.h>
#include <lemon/maps.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {
namespace {

using Digraph = lemon::StaticDigraph;

void build(Digraph& graph, uint32_t nodeCount, const std::vector<Link>& links) {
  using Pair = std::pair<int, int>;
  const auto bySource = FlatLists<Pair>::grouped(nodeCount, [&](auto emit) {
    for (const Link link : links) emit(link.from, Pair(link.from, link.to));
  });
  graph.build(static_cast<int>(nodeCount), bySource.items().begin(), bySource.items().end());
}

/// Drops the nodes that lack a link in or out, in programs the great majority, and renumbers the rest.
/// Returns their old numbers.
std::vector<uint32_t> keepInnerNodes(uint32_t nodeCount, std::vector<Link>& links) {
  std::vector<bool> left(nodeCount);
  std::vector<bool> entered(nodeCount);
  for (const Link link : links) left[link.from] = entered[link.to] = true;
  eraseIf(links, [&](Link link) { return !entered[link.from] || !left[link.to]; });

  std::vector<uint32_t> inner;
  std::vector<uint32_t> renumbered(nodeCount);
  for (const uint32_t node : upTo(nodeCount)) {
    renumbered[node] = static_cast<uint32_t>(inner.size());
    if (left[node] && entered[node]) inner.push_back(node);
  }
  for (Link& link : links) link = {renumbered[link.from], renumbered[link.to]};
  return inner;
}

Digraph::Node nodeAt(uint32_t position) { return Digraph::node(static_cast<int>(position)); }

}  // namespace

Components findComponents(uint32_t nodeCount, std::vector<Link> links) {
  const std::vector<uint32_t> inner = keepInnerNodes(nodeCount, links);
  Digraph graph;
  build(graph, static_cast<uint32_t>(inner.size()), links);
  Digraph::NodeMap<int> scc(graph);
  const auto sccCount = static_cast<size_t>(lemon::stronglyConnectedComponents(graph, scc));

  std::vector<bool> cyclic(sccCount);
  for (const Link link : links) {
    if (scc[nodeAt(link.from)] == scc[nodeAt(link.to)]) cyclic[scc[nodeAt(link.from)]] = true;
  }
  Components components{std::vector<uint32_t>(nodeCount, kNone), {}};
  std::vector<uint32_t> numbers(sccCount, kNone);
  for (const uint32_t position : upTo(inner.size())) {
    if (!cyclic[scc[nodeAt(position)]]) continue;
    uint32_t& number = numbers[scc[nodeAt(position)]];
    if (number == kNone) {
      number = static_cast<uint32_t>(components.sizes.size());
      components.sizes.push_back(0);
    }
    components.of[inner[position]] = number;
    ++components.sizes[number];
  }
  return components;
}

uint32_t maximumMatching(uint32_t leftCount, uint32_t rightCount, const std::vector<Link>& links) {
  const uint32_t source = leftCount + rightCount;
  const uint32_t sink = source + 1;
  std::vector<Link> network;
  for (const uint32_t left : upTo(leftCount)) network.push_back({source, left});
  for (const Link link : links) network.push_back({link.from, leftCount + link.to});
  for (const uint32_t right : upTo(rightCount)) network.push_back({leftCount + right, sink});

  Digraph graph;
  build(graph, sink + 1, network);
  using Capacities = lemon::ConstMap<Digraph::Arc, int>;
  const Capacities one(1);
  lemon::Preflow<Digraph, Capacities> flow(graph, one, nodeAt(source), nodeAt(sink));
  flow.runMinCut();
  return static_cast<uint32_t>(flow.flowValue());
}

}  // namespace lp2x::core
