#include "libtranslate/solve/propagators/acyclicity_propagator.h"

namespace lp2x::core {

AcyclicityPropagator::AcyclicityPropagator(Propagators& all, const ArcGraph& graph)
    : Propagator(all, Timing::AtFixpoint) {
  for (const Arc& arc : graph.arcs) watch(arc.lit);
  arcs_ = FlatLists<Arc>::grouped(2 * size_t{trail().atomCount()}, [&](auto emit) {
    for (const Arc& arc : graph.arcs) emit(arc.lit, arc);
  });
  entering_ = FlatLists<Step>::grouped(graph.nodeCount, [&](auto emit) {
    for (const Arc& arc : graph.arcs) emit(arc.to, Step{arc.from, arc.lit});
  });
  for (Walk* walk : {&forward_, &backward_}) {
    walk->steps.resize(graph.nodeCount);
    walk->stamps.resize(graph.nodeCount);
    walk->wayBack.resize(graph.nodeCount);
  }
}

Reason AcyclicityPropagator::propagate(Lit lit) {
  reasonsBefore_.push_back(checkedCount(reasonEnds_.size()));
  Reason conflict;
  // Even after a conflict every arc is listed, since `undo` takes all of them off.
  for (const Arc& arc : arcs_[lit]) {
    if (!conflict) {
      ++stamp_;
      walkFrom(arc.to, forward_);
      if (forward_.stamps[arc.from] == stamp_) {
        conflict = pathThrough(arc, arc.from, arc.from);
      } else {
        forbidShortcuts(arc);
      }
    }
    forward_.steps[arc.from].push_back({arc.to, lit});
    backward_.steps[arc.to].push_back({arc.from, lit});
  }
  return conflict;
}

void AcyclicityPropagator::undo(Lit lit) {
  for (const Arc& arc : arcs_[lit]) {
    forward_.steps[arc.from].pop_back();
    backward_.steps[arc.to].pop_back();
  }
  reasonEnds_.resize(reasonsBefore_.back());
  reasonsBefore_.pop_back();
  reasonLits_.resize(reasonEnds_.back());
}

void AcyclicityPropagator::walkFrom(Node start, Walk& walk) {
  walk.reached.assign(1, start);
  walk.stamps[start] = stamp_;
  for (size_t next = 0; next < walk.reached.size(); ++next) {
    const Node node = walk.reached[next];
    spend(1 + walk.steps[node].size() / 2);
    for (const Step step : walk.steps[node]) {
      if (std::exchange(walk.stamps[step.node], stamp_) == stamp_) continue;
      walk.wayBack[step.node] = {node, step.lit};
      walk.reached.push_back(step.node);
    }
  }
}

/// Disables the arcs that lead from a node behind this arc to one before it.
void AcyclicityPropagator::forbidShortcuts(const Arc& arc) {
  walkFrom(arc.from, backward_);
  for (const Node first : backward_.reached) {
    spend(entering_[first].size() / 4);
    for (const auto [last, lit] : entering_[first]) {
      if (forward_.stamps[last] == stamp_ && trail().isOpen(lit)) trail().assign(~lit, pathThrough(arc, first, last));
    }
  }
}

Reason AcyclicityPropagator::pathThrough(const Arc& arc, Node first, Node last) {
  reasonLits_.push_back(~arc.lit);
  for (; first != arc.from; first = backward_.wayBack[first].node) reasonLits_.push_back(~backward_.wayBack[first].lit);
  for (; last != arc.to; last = forward_.wayBack[last].node) reasonLits_.push_back(~forward_.wayBack[last].lit);
  spend((reasonLits_.size() - reasonEnds_.back()) / 4);
  reasonEnds_.push_back(checkedCount(reasonLits_.size()));
  return because(static_cast<uint32_t>(reasonEnds_.size() - 2));
}

void AcyclicityPropagator::explain(uint32_t path, std::vector<Lit>& causes) const {
  causes.insert(causes.end(), reasonLits_.begin() + reasonEnds_[path], reasonLits_.begin() + reasonEnds_[path + 1]);
}

/// Arcs that no other leads to are on no cycle, so some are left over exactly if there is one.
bool AcyclicityPropagator::entails(uint32_t /*path*/, Span<Lit> clause) const {
  std::vector<Arc> enabled;
  for (const Lit lit : clause) enabled.insert(enabled.end(), arcs_[~lit].begin(), arcs_[~lit].end());
  for (size_t before = 0; before != enabled.size();) {
    before = enabled.size();
    std::vector<Node> entered;
    for (const Arc& arc : enabled) entered.push_back(arc.to);
    eraseIf(enabled, [&](const Arc& arc) { return !Span(entered).contains(arc.from); });
  }
  return !enabled.empty();
}

}  // namespace lp2x::core
