#include "libtranslate/graph/elimination.h"

#include <queue>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

/// For each node a chain through its links in one direction.
class Chains {
 public:
  explicit Chains(uint32_t nodeCount) : first_(nodeCount, kNone), degree_(nodeCount) {}

  uint64_t degree(Node node) const { return degree_[node]; }
  void dropOne(Node node) { --degree_[node]; }

  void addNextLink(Node node) {
    next_.push_back(std::exchange(first_[node], static_cast<uint32_t>(next_.size())));
    ++degree_[node];
  }

  /// Lists the links that are alive, and unhooks the others on the way.
  template <class Predicate>
  void collect(Node node, Predicate isAlive, std::vector<uint32_t>& links) {
    links.clear();
    for (uint32_t* hook = &first_[node]; *hook != kNone;) {
      if (isAlive(*hook)) {
        links.push_back(*hook);
        hook = &next_[*hook];
      } else {
        *hook = next_[*hook];
      }
    }
  }

 private:
  Table<Node, uint32_t> first_;
  Table<Node, uint32_t> degree_;
  std::vector<uint32_t> next_;
};

class Elimination::Run {
 public:
  Run(Elimination& result, const ArcGraph& graph, const EliminationPlan& plan)
      : result_(result), plan_(plan), in_(graph.nodeCount), out_(graph.nodeCount), score_(graph.nodeCount) {
    for (const Arc& arc : graph.arcs) {
      if (arc.from != arc.to) link(arc.from, arc.to);
    }
    result_.originalLinks_ = static_cast<uint32_t>(result_.links_.size());
    for (const Node node : graph.nodes()) enqueue(node);
  }

  void eliminateAll() {
    for (uint64_t remaining = score_.size(); !queue_.empty();) {
      const auto [score, node] = queue_.top();
      queue_.pop();
      if (result_.isEliminated(node) || score != score_[node] || Span<Node>(plan_.kept).contains(node)) continue;
      if (plan_.cheapOnly && product(node) > in_.degree(node) + out_.degree(node)) continue;
      // A clique of the remaining nodes would take a third of this product for each; other graphs rarely take less.
      const uint64_t expected = result_.triangles_ + product(node) * std::max<uint64_t>(remaining-- / 3, 1);
      if (expected > plan_.triangleLimit) {
        result_.triangles_ = expected;
        return;
      }
      eliminate(node);
    }
  }

 private:
  uint64_t product(Node node) const { return in_.degree(node) * out_.degree(node); }
  Node source(uint32_t link) const { return result_.links_[link].from; }
  Node target(uint32_t link) const { return result_.links_[link].to; }

  Link& link(Node from, Node to) {
    const auto [entry, isNew] =
        result_.positions_.try_emplace(pairKey(index(from), index(to)), checkedCount(result_.links_.size()));
    if (isNew) {
      result_.links_.push_back({from, to, false});
      out_.addNextLink(from);
      in_.addNextLink(to);
    }
    return result_.links_[entry->second];
  }

  void collectLinks(Node node) {
    const auto isAlive = [&](uint32_t at) {
      return !result_.isEliminated(source(at)) && !result_.isEliminated(target(at));
    };
    in_.collect(node, isAlive, ins_);
    out_.collect(node, isAlive, outs_);
  }

  uint64_t fill(Node node) {
    if (product(node) == 0 || product(node) > tuning().exactFillLimit) return product(node);
    collectLinks(node);
    uint64_t missing = 0;
    for (const uint32_t in : ins_) {
      for (const uint32_t out : outs_) {
        if (source(in) != target(out) && result_.find(source(in), target(out)) == kNone) ++missing;
      }
    }
    return missing;
  }

  uint64_t score(Node node) {
    if (plan_.places.size() > 0) return plan_.places[node];
    if (plan_.order == EliminationOrder::MinFill) return fill(node);
    return plan_.order == EliminationOrder::MinDegree ? in_.degree(node) + out_.degree(node) : product(node);
  }

  void enqueue(Node node) {
    score_[node] = score(node);
    queue_.emplace(score_[node], node);
  }

  void eliminate(Node node) {
    collectLinks(node);
    const uint32_t step = result_.stepOf_[node] = result_.incoming_.size();
    result_.order_.push_back(node);
    result_.incoming_.add(ins_);
    result_.outgoing_.add(outs_);
    result_.width_ = std::max(result_.width_, static_cast<uint32_t>(outs_.size()));
    for (const uint32_t in : ins_) {
      for (const uint32_t out : outs_) {
        if (source(in) == target(out)) continue;
        link(source(in), target(out)).derived = true;
        ++result_.triangles_;
      }
    }
    for (const uint32_t in : ins_) out_.dropOne(source(in));
    for (const uint32_t out : outs_) in_.dropOne(target(out));
    for (const uint32_t in : result_.incoming_[step]) enqueue(source(in));
    for (const uint32_t out : result_.outgoing_[step]) enqueue(target(out));
  }

  using Candidate = std::pair<uint64_t, Node>;

  Elimination& result_;
  const EliminationPlan& plan_;
  Chains in_;
  Chains out_;
  Table<Node, uint64_t> score_;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue_;
  std::vector<uint32_t> ins_;
  std::vector<uint32_t> outs_;
};

Elimination::Elimination(const ArcGraph& graph, const EliminationPlan& plan) : stepOf_(graph.nodeCount, kNone) {
  Run(*this, graph, plan).eliminateAll();
}

uint32_t Elimination::find(Node from, Node to) const {
  const auto entry = positions_.find(pairKey(index(from), index(to)));
  return entry == positions_.end() ? kNone : entry->second;
}

}  // namespace lp2x::core
