// In an acyclic graph, every set of nodes has one without an arc into the set. Say that the arcs of each node are
// enabled by options that exclude each other, as with a choice of parents or of a predecessor. Then among the options
// that lead into the set, fewer hold than the set has nodes. Such a cut follows from the formula, so adding it keeps
// the models and their number. graph/clusters.cpp picks the sets that raise the bound on the first objective.
#include <map>
#include <set>

#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/clusters.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/strengthen/tighten.h"

namespace lp2x::core {
namespace {

class ClusterCuts {
 public:
  explicit ClusterCuts(Formula& formula) : formula_(formula), groups_(formula), costs_(2 * size_t{formula.atomCount}) {
    for (const WeightedLit term : formula.observed.objectives[0].terms) {
      costs_[term.lit] += term.weight;
      costs_[~term.lit] -= term.weight;
    }
  }

  void addFor(const ArcGraph& graph) {
    choices_ = {graph.nodeCount, {}, {}, {}, {}};
    lits_.clear();
    const FlatLists<Arc> leaving = graph.arcsBySource();
    for (const Node node : graph.nodes()) {
      if (effort_ > 0) addOptions(node, leaving[node]);
    }
    if (std::all_of(choices_.costs.begin(), choices_.costs.end(), [](double cost) { return cost == 0; })) return;
    addRivals();

    std::vector<Lit> options;
    for (const Cut& cut : findClusterCuts(choices_, effort_)) {
      options.clear();
      for (const uint32_t option : cut.options) options.push_back(lits_[option]);
      formula_.addAtMost(options, cut.bound);
    }
  }

 private:
  /// The groups that come from linear constraints.
  template <class Visitor>
  void forEachWideGroup(Lit lit, Visitor visit) {
    for (const uint32_t group : groups_.groupsOf[lit].first(tuning().clusterGroups)) {
      if ((effort_ -= tuning().clusterLookupEffort) > 0 && group < groups_.firstPair) visit(group);
    }
  }

  /// Takes the members of the group that enables the most arcs.
  void addOptions(Node node, Span<Arc> leaving) {
    std::map<Lit, std::vector<Node>> targets;
    const auto enables = [&](Lit lit, Node target) {
      std::vector<Node>& known = targets[lit];
      effort_ -= tuning().clusterLookupEffort + static_cast<int64_t>(known.size());
      if (!Span<Node>(known).contains(target)) known.push_back(target);
    };
    for (const Arc& arc : leaving) {
      if (effort_ <= 0) return;
      enables(arc.lit, arc.to);
      // What excludes the negation of the arc implies the arc.
      for (const uint32_t group : groups_.groupsOf[~arc.lit]) {
        for (const Lit member : groups_.members[group]) {
          if (effort_ <= 0) return;
          if (member != ~arc.lit) enables(member, arc.to);
        }
      }
    }
    std::map<uint32_t, size_t> enabled;
    for (const auto& entry : targets) {
      forEachWideGroup(entry.first, [&](uint32_t group) { enabled[group] += entry.second.size(); });
    }
    if (enabled.empty()) return;
    const auto best =
        std::max_element(enabled.begin(), enabled.end(), [](auto a, auto b) { return a.second < b.second; });
    // The search takes the nodes to choose independently.
    if (!chosenGroups_.insert(best->first).second) return;
    for (const Lit member : groups_.members[best->first]) {
      lits_.push_back(member);
      choices_.owners.push_back(node);
      choices_.costs.push_back(static_cast<double>(costs_[member]));
      choices_.targets.add(targets[member]);
    }
  }

  void addRivals() {
    std::map<uint32_t, std::vector<uint32_t>> optionsOfGroup;
    for (const uint32_t option : upTo(lits_.size())) {
      forEachWideGroup(lits_[option], [&](uint32_t group) { optionsOfGroup[group].push_back(option); });
    }
    for (const auto& [group, options] : optionsOfGroup) {
      if (choices_.owners[options.front()] != choices_.owners[options.back()]) choices_.rivals.add(options);
    }
  }

  Formula& formula_;
  const ExclusiveGroups groups_;
  Table<Lit, Weight> costs_;
  std::set<uint32_t> chosenGroups_;
  ChoiceGraph choices_;
  std::vector<Lit> lits_;  ///< for each option
  int64_t effort_ = tuning().clusterEffort;
};

}  // namespace

void addClusterCuts(Formula& formula) {
  if (formula.observed.objectives.empty() || formula.linears.empty() || formula.acyclic.arcs.empty()) return;
  ClusterCuts cuts(formula);
  for (const ArcGraph& component : cyclicComponents(formula.acyclic)) cuts.addFor(component);
}

}  // namespace lp2x::core
