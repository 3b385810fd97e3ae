#include "libtranslate/graph/clusters.h"

#include <set>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

/// Grows a cluster from one node, each time by the node that adds most to the violation of its cut.
class ClusterGrowth {
 public:
  ClusterGrowth(const ChoiceGraph& graph, const std::vector<double>& shares) : graph_(graph), shares_(shares) {
    const auto taken = [&](auto visit) {
      for (const uint32_t option : upTo(shares.size())) {
        if (shares[option] > tuning().clusterNegligible) visit(option);
      }
    };
    owned_ = FlatLists<uint32_t>::grouped(
        graph.nodeCount, [&](auto emit) { taken([&](uint32_t option) { emit(graph.owners[option], option); }); });
    aimedAt_ = FlatLists<uint32_t>::grouped(graph.nodeCount, [&](auto emit) {
      taken([&](uint32_t option) {
        for (const Node target : graph.targets[option]) emit(target, option);
      });
    });
  }

  template <class Visitor>
  void forEachViolated(Node start, Visitor visit) {
    inside_ = Table<Node, bool>(graph_.nodeCount);
    gains_ = Table<Node, double>(graph_.nodeCount);
    staysInside_.assign(shares_.size(), false);
    std::vector<Node> cluster;
    double violation = 1;
    for (Node next = start; cluster.size() < std::min(tuning().largestCluster, graph_.nodeCount);
         next = bestOutside()) {
      violation += gains_[next] - 1;
      if (violation < -tuning().clusterHopeless) return;
      add(next);
      cluster.insert(std::lower_bound(cluster.begin(), cluster.end(), next), next);
      if (violation > tuning().clusterViolation) visit(cluster);
    }
  }

 private:
  void shiftGains(uint32_t option, double sign) {
    for (const Node target : graph_.targets[option]) gains_[target] += sign * shares_[option];
  }

  void add(Node node) {
    for (const uint32_t option : aimedAt_[node]) {
      if (staysInside_[option]) continue;
      staysInside_[option] = true;
      if (inside_[graph_.owners[option]]) {
        shiftGains(option, -1);
      } else {
        gains_[graph_.owners[option]] += shares_[option];
      }
    }
    inside_[node] = true;
    for (const uint32_t option : owned_[node]) {
      if (!staysInside_[option]) shiftGains(option, 1);
    }
  }

  Node bestOutside() const {
    Node best{};
    double bestGain = -1;
    for (const Node node : gains_.ids()) {
      if (gains_[node] <= bestGain || inside_[node]) continue;
      best = node;
      bestGain = gains_[node];
    }
    return best;
  }

  const ChoiceGraph& graph_;
  const std::vector<double>& shares_;
  FlatLists<uint32_t> owned_;
  FlatLists<uint32_t> aimedAt_;
  Table<Node, bool> inside_;
  Table<Node, double> gains_;
  std::vector<bool> staysInside_;
};

class ClusterRelaxation {
 public:
  ClusterRelaxation(const ChoiceGraph& graph, int64_t& effort)
      : graph_(graph), effort_(effort), shares_(graph.costs.size()) {
    for (const Span<uint32_t> rivals : graph.rivals) rows_.push_back({{{rivals.begin(), rivals.end()}, 1}});
    const auto [cheapest, dearest] = std::minmax_element(graph.costs.begin(), graph.costs.end());
    stride_ = (*dearest - *cheapest) / 10;
    bestBound_ = takeCheapestOptions(1);
  }

  std::vector<Cut> run() {
    for (int round = 0; round < tuning().clusterRounds && effort_ > 0 && terms_ <= tuning().clusterTerms; ++round) {
      separate();
      stride_ *= 4;
      for (int i = 0; i < tuning().clusterSteps && effort_ > 0; ++i) step();
    }
    separate();
    std::vector<Cut> cuts;
    for (const uint32_t row : IdRange<uint32_t>(graph_.rivals.size(), rows_.size())) {
      if (excess(rows_[row].cut) > -tuning().clusterSlack) cuts.push_back(rows_[row].cut);
    }
    return cuts;
  }

 private:
  struct Row {
    Cut cut;
    double bestPrice = 0;
    double price = 0;
  };

  double excess(const Cut& cut) {
    double sum = 0;
    for (const uint32_t option : cut.options) sum += shares_[option];
    effort_ -= static_cast<int64_t>(cut.options.size());
    return sum - cut.bound;
  }

  /// Solves the relaxation at the current prices, blends the solution into the shares, and returns its value.
  double takeCheapestOptions(double blend) {
    std::vector<double> costs = graph_.costs;
    double bound = 0;
    for (const Row& row : rows_) {
      if (row.price == 0) continue;
      bound -= row.price * row.cut.bound;
      for (const uint32_t option : row.cut.options) costs[option] += row.price;
    }
    for (double& share : shares_) share *= 1 - blend;
    for (size_t option = 0; option < costs.size();) {
      size_t cheapest = option;
      for (; option < costs.size() && graph_.owners[option] == graph_.owners[cheapest]; ++option) {
        if (costs[option] < costs[cheapest]) cheapest = option;
      }
      shares_[cheapest] += blend;
      bound += costs[cheapest];
    }
    effort_ -= static_cast<int64_t>(costs.size());
    return bound;
  }

  void step() {
    double norm = tuning().clusterNegligible;
    for (Row& row : rows_) {
      row.price = excess(row.cut);
      if (row.price > 0 || row.bestPrice > 0) norm += row.price * row.price;
    }
    for (Row& row : rows_) row.price = std::max(0.0, row.bestPrice + stride_ * row.price / norm);
    const double bound = takeCheapestOptions(tuning().clusterAveraging);
    stride_ *= bound > bestBound_ ? 1.1 : 0.96;
    if (bound <= bestBound_) return;
    bestBound_ = bound;
    for (Row& row : rows_) row.bestPrice = row.price;
  }

  void separate() {
    ClusterGrowth growth(graph_, shares_);
    const size_t effortOfGrowth =
        size_t{tuning().largestCluster} * graph_.nodeCount + 4 * graph_.targets.items().size();
    for (const Node start : upTo<Node>(graph_.nodeCount)) {
      if ((effort_ -= static_cast<int64_t>(effortOfGrowth)) < 0) return;
      growth.forEachViolated(start, [&](const std::vector<Node>& cluster) {
        if (terms_ > tuning().clusterTerms || !known_.insert(cluster).second) return;
        rows_.push_back({cutOf(cluster)});
        terms_ += rows_.back().cut.options.size();
      });
    }
  }

  Cut cutOf(const std::vector<Node>& cluster) {
    Table<Node, uint8_t> isMember(graph_.nodeCount);
    for (const Node node : cluster) isMember[node] = 1;
    const auto inside = [&](Node node) { return isMember[node] != 0; };
    Cut cut{{}, static_cast<uint32_t>(cluster.size() - 1)};
    for (const uint32_t option : upTo(graph_.owners.size())) {
      const Span<Node> targets = graph_.targets[option];
      if (inside(graph_.owners[option]) && std::any_of(targets.begin(), targets.end(), inside)) {
        cut.options.push_back(option);
      }
    }
    effort_ -= static_cast<int64_t>(graph_.owners.size() + graph_.targets.items().size());
    return cut;
  }

  const ChoiceGraph& graph_;
  int64_t& effort_;
  std::vector<double> shares_;  ///< how often each option has been taken lately
  std::vector<Row> rows_;
  std::set<std::vector<Node>> known_;
  size_t terms_ = 0;
  double stride_ = 0;
  double bestBound_ = 0;
};

}  // namespace

std::vector<Cut> findClusterCuts(const ChoiceGraph& graph, int64_t& effort) {
  return ClusterRelaxation(graph, effort).run();
}

}  // namespace lp2x::core
