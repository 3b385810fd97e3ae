#include "libtranslate/solve/proof/cycle_finder.h"

#include <queue>

namespace lp2x::core {

CycleFinder::CycleFinder(std::vector<Difference> differences, uint32_t atomCount)
    : differences_(std::move(differences)) {
  byLit_ = FlatLists<uint32_t>::grouped(differences_.empty() ? 0 : 2 * size_t{atomCount}, [&](auto emit) {
    for (const uint32_t i : upTo(differences_.size())) emit(differences_[i].lit, i);
  });
  size_t nodeCount = 0;
  for (const Difference& each : differences_)
    nodeCount = std::max({nodeCount, size_t{each.from} + 1, size_t{each.to} + 1});
  leaving_.resize(nodeCount);
  potential_.resize(nodeCount);
  parents_.resize(nodeCount);
}

/// Dijkstra's algorithm, in which the node that has to fall furthest goes first.
std::vector<uint32_t> CycleFinder::repair(uint32_t added) {
  std::priority_queue<std::tuple<Weight, Weight, uint32_t>> pending;
  const auto relax = [&](uint32_t each) {
    const auto& [from, to, weight, lit] = differences_[each];
    const Weight most = potential_[from] + weight;
    if (most < potential_[to]) pending.emplace(potential_[to] - most, most, each);
  };
  const uint32_t start = differences_[added].from;
  for (relax(added); !pending.empty();) {
    const auto [fall, most, parent] = pending.top();
    pending.pop();
    const uint32_t node = differences_[parent].to;
    if (most >= potential_[node]) continue;
    parents_[node] = parent;
    if (node == start) {
      std::vector<uint32_t> cycle{parent};
      while (cycle.back() != added) cycle.push_back(parents_[differences_[cycle.back()].from]);
      return {cycle.rbegin(), cycle.rend()};
    }
    lowered_.emplace_back(node, std::exchange(potential_[node], most));
    for (const uint32_t each : leaving_[node]) relax(each);
  }
  return {};
}

std::vector<uint32_t> CycleFinder::enable(Lit lit) {
  for (const uint32_t added : index(lit) < byLit_.size() ? byLit_[lit] : Span<uint32_t>()) {
    if (std::vector<uint32_t> cycle = repair(added); !cycle.empty()) return cycle;
    leaving_[differences_[added].from].push_back(enabled_.emplace_back(added));
  }
  return {};
}

void CycleFinder::takeBack() {
  for (; !enabled_.empty(); enabled_.pop_back()) leaving_[differences_[enabled_.back()].from].pop_back();
  for (; !lowered_.empty(); lowered_.pop_back()) potential_[lowered_.back().first] = lowered_.back().second;
}

std::vector<uint32_t> CycleFinder::fix(Lit lit) {
  std::vector<uint32_t> cycle = enable(lit);
  if (!cycle.empty()) takeBack();
  enabled_.clear();
  lowered_.clear();
  return cycle;
}

std::vector<uint32_t> CycleFinder::findUnder(Span<Lit> clause) {
  std::vector<uint32_t> cycle;
  for (const Lit lit : clause) {
    if (cycle.empty()) cycle = enable(~lit);
  }
  takeBack();
  return cycle;
}

}  // namespace lp2x::core
