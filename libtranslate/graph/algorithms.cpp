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

std::vector<uint32_t> connectedParts(uint32_t nodeCount, std::vector<Link> links) {
  for (const uint32_t i : upTo(links.size())) links.push_back({links[i].to, links[i].from});
  Digraph graph;
  build(graph, nodeCount, links);
  Digraph::NodeMap<int> scc(graph);
  lemon::stronglyConnectedComponents(graph, scc);
  std::vector<uint32_t> parts;
  for (const uint32_t node : upTo(nodeCount)) parts.push_back(static_cast<uint32_t>(scc[nodeAt(node)]));
  return parts;
}

void forEachMinimumCut(uint32_t nodeCount, const std::vector<Link>& links, const std::vector<int64_t>& capacities,
                       const std::vector<uint32_t>& sinks, const std::function<bool(uint32_t)>& wants,
                       const std::function<void(uint32_t, int64_t, const std::vector<bool>&)>& visit) {
  Digraph graph;
  build(graph, nodeCount, links);
  // The graph numbers its arcs by their sources.
  const auto sorted = FlatLists<int64_t>::grouped(nodeCount, [&](auto emit) {
    for (const uint32_t i : upTo(links.size())) emit(links[i].from, capacities[i]);
  });
  using Amounts = Digraph::ArcMap<int64_t>;
  Amounts capacity(graph);
  for (const uint32_t i : upTo(links.size())) capacity[Digraph::arc(static_cast<int>(i))] = sorted.items()[i];

  std::vector<bool> isBeyond;
  std::vector<Digraph::Node> pending;
  for (const uint32_t sink : sinks) {
    if (!wants(sink)) continue;
    lemon::Preflow<Digraph, Amounts> flow(graph, capacity, nodeAt(0), nodeAt(sink));
    flow.runMinCut();
    // These are the nodes that could still send something to the sink.
    isBeyond.assign(nodeCount, false);
    const auto reach = [&](Digraph::Node node) {
      if (!isBeyond[static_cast<size_t>(Digraph::index(node))]) pending.push_back(node);
      isBeyond[static_cast<size_t>(Digraph::index(node))] = true;
    };
    for (reach(nodeAt(sink)); !pending.empty();) {
      const Digraph::Node node = pending.back();
      pending.pop_back();
      for (Digraph::InArcIt arc(graph, node); arc != lemon::INVALID; ++arc) {
        if (flow.flow(arc) < capacity[arc]) reach(graph.source(arc));
      }
      for (Digraph::OutArcIt arc(graph, node); arc != lemon::INVALID; ++arc) {
        if (flow.flow(arc) > 0) reach(graph.target(arc));
      }
    }
    LP2X_ASSERT(!isBeyond[0]);
    visit(sink, flow.flowValue(), isBeyond);
  }
}

uint32_t maximumMatching(uint32_t leftCount, uint32_t rightCount, const std::vector<Link>& links,
                         std::vector<bool>* isCrowded) {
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
  for (const uint32_t node : upTo(isCrowded != nullptr ? source : 0)) isCrowded->push_back(flow.minCut(nodeAt(node)));
  return static_cast<uint32_t>(flow.flowValue());
}

}  // namespace lp2x::core
