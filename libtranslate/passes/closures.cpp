// Programs often forbid cycles by deriving the transitive closure of some arcs and forbidding its diagonal. An atom of
// the diagonal is derived exactly if a cycle goes through its node, so edges say the same as those constraints. The
// rules stay, and completion leaves them out if nothing else needs them.
//
// The closure is told from the shape of its rules. If each adds one arc to a path, there is an SCC for each start, and
// all of these are copies of the graph. If each joins two paths, there is one SCC with an atom for each pair of nodes.
#include <map>
#include <set>

#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

class ClosureFinder {
 public:
  explicit ClosureFinder(Program& program)
      : program_(program),
        components_(positiveComponents(program)),
        definitions_(program.rules.byHead(program.atomCount())),
        isForbidden_(program.atomCount()),
        isReplaced_(program.atomCount()),
        placeOf_(program.atomCount()) {
    for (const Rule rule : program.rules) {
      if (const std::optional<Atom> atom = forbiddenBy(rule)) isForbidden_[*atom] = true;
    }
  }

  static std::optional<Atom> forbiddenBy(const Rule& rule) {
    const Span<Lit> lits = rule.body.lits;
    if (!rule.isConstraint() || rule.body.weighted || lits.size() != 1 || lits[0].negative()) return std::nullopt;
    return lits[0].atom();
  }

  void run() {
    const auto members = FlatLists<Atom>::grouped(components_.sizes.size(), [&](auto emit) {
      for (const Atom atom : program_.atoms()) {
        if (components_.isCyclic(atom)) emit(components_.of[index(atom)], atom);
      }
    });
    for (const Span<Atom> atoms : members) {
      const auto forbidden = std::count_if(atoms.begin(), atoms.end(), [&](Atom atom) { return isForbidden_[atom]; });
      if (forbidden == 0 || !readRules(atoms)) continue;
      if (forbidden == 1 && joins_.empty()) noteCopy(atoms);
      if (forbidden > 1 && extensions_.empty()) takeJoinedPaths(atoms);
    }
    for (const auto& [arcs, starts] : startsOfGraph_) takeCopies(arcs, starts);
    if (!isAnyReplaced_) return;
    const Rules rules = std::exchange(program_.rules, {});
    for (const Rule rule : rules) {
      if (const std::optional<Atom> atom = forbiddenBy(rule); !atom || !isReplaced_[*atom])
        program_.rules.add(rule.kind, rule.head, rule.body);
    }
  }

 private:
  /// Each node goes by the least literal of an arc into it, which is the same in all copies.
  using NamedArc = std::array<Lit, 3>;

  /// Sorts the rules of an SCC into the three kinds, over the places of its atoms. False if one is of no such kind.
  bool readRules(Span<Atom> atoms) {
    firstArcs_.clear();
    extensions_.clear();
    joins_.clear();
    for (const uint32_t place : upTo(atoms.size())) placeOf_[atoms[place]] = place;
    for (const Atom atom : atoms) {
      const auto isInternal = [&](Lit lit) { return !lit.negative() && components_.together(atom, lit.atom()); };
      for (const uint32_t position : definitions_[atom]) {
        const Rule rule = program_.rules[position];
        const Span<Lit> lits = rule.body.lits;
        const auto internal = static_cast<size_t>(std::count_if(lits.begin(), lits.end(), isInternal));
        if (rule.isChoice() || rule.isDisjunctive() || rule.body.weighted || lits.size() != (internal == 0 ? 1 : 2))
          return false;
        if (internal == 0) {
          firstArcs_.emplace(placeOf_[atom], lits[0]);
        } else if (internal == 2) {
          joins_.insert({placeOf_[atom], placeOf_[lits[0].atom()], placeOf_[lits[1].atom()]});
        } else {
          const size_t source = isInternal(lits[0]) ? 0 : 1;
          extensions_.push_back({Node{placeOf_[lits[source].atom()]}, Node{placeOf_[atom]}, lits[1 - source]});
        }
      }
    }
    return true;
  }

  /// The paths must start with just the arcs that leave the forbidden atom.
  void noteCopy(Span<Atom> atoms) {
    const Atom start = *std::find_if(atoms.begin(), atoms.end(), [&](Atom atom) { return isForbidden_[atom]; });
    std::set<std::pair<uint32_t, Lit>> leavingStart;
    std::vector<Lit> names(atoms.size(), Lit(kNone));
    for (const Arc& arc : extensions_) {
      if (index(arc.from) == placeOf_[start]) leavingStart.emplace(index(arc.to), arc.lit);
      names[index(arc.to)] = std::min(names[index(arc.to)], arc.lit);
    }
    if (leavingStart != firstArcs_ || std::set(names.begin(), names.end()).size() < names.size()) return;
    std::vector<NamedArc> arcs;
    for (const Arc& arc : extensions_) arcs.push_back({names[index(arc.from)], names[index(arc.to)], arc.lit});
    sortUnique(arcs);
    startsOfGraph_[arcs].emplace(names[placeOf_[start]], start);
  }

  void takeCopies(Span<NamedArc> arcs, const std::map<Lit, Atom>& starts) {
    if (std::any_of(arcs.begin(), arcs.end(), [&](const NamedArc& arc) { return starts.count(arc[0]) == 0; })) return;
    std::map<Lit, Node> nodes;
    for (const auto& [name, atom] : starts) {
      nodes[name] = program_.edges.addNode();
      isReplaced_[atom] = isAnyReplaced_ = true;
    }
    for (const auto& [from, to, lit] : arcs) program_.edges.arcs.push_back({nodes[from], nodes[to], lit});
  }

  /// A grounder lists the two paths in the same order in each rule. The other order just reverses all arcs.
  void takeJoinedPaths(Span<Atom> atoms) {
    // The start of an atom has twice its place, and its end is one higher.
    std::vector<Link> sameNode;
    for (const auto& [whole, first, second] : joins_)
      sameNode.insert(sameNode.end(),
                      {{2 * whole, 2 * first}, {2 * first + 1, 2 * second}, {2 * second + 1, 2 * whole + 1}});
    const std::vector<uint32_t> nodeOf = connectedParts(checkedCount(2 * atoms.size()), sameNode);
    const size_t size = size_t{*std::max_element(nodeOf.begin(), nodeOf.end())} + 1;
    std::set<std::pair<uint32_t, uint32_t>> pairs;
    for (const size_t place : upTo(atoms.size())) {
      pairs.emplace(nodeOf[2 * place], nodeOf[2 * place + 1]);
      if (nodeOf[2 * place] == nodeOf[2 * place + 1] && !isForbidden_[atoms[place]]) return;
    }
    const auto isProper = [](const auto& join) { return join[0] != join[1] && join[0] != join[2]; };
    const auto properCount = static_cast<size_t>(std::count_if(joins_.begin(), joins_.end(), isProper));
    if (atoms.size() != size * size || pairs.size() != atoms.size() || properCount != size * (size - 1) * (size - 1))
      return;
    const uint32_t first = index(program_.edges.addNodes(checkedCount(size)));
    for (const auto& [place, lit] : firstArcs_)
      program_.edges.arcs.push_back(
          {Node{first + nodeOf[2 * size_t{place}]}, Node{first + nodeOf[2 * size_t{place} + 1]}, lit});
    for (const size_t place : upTo(atoms.size()))
      isReplaced_[atoms[place]] = nodeOf[2 * place] == nodeOf[2 * place + 1];
    isAnyReplaced_ = true;
  }

  Program& program_;
  const Components components_;
  const FlatLists<uint32_t> definitions_;
  Table<Atom, bool> isForbidden_;
  Table<Atom, bool> isReplaced_;
  bool isAnyReplaced_ = false;
  Table<Atom, uint32_t> placeOf_;  ///< in its SCC
  std::set<std::pair<uint32_t, Lit>> firstArcs_;
  std::vector<Arc> extensions_;
  std::set<std::array<uint32_t, 3>> joins_;  ///< the whole path and its two parts
  std::map<std::vector<NamedArc>, std::map<Lit, Atom>> startsOfGraph_;
};

}  // namespace

void replaceClosuresByEdges(Program& program) {
  size_t forbidden = 0;
  for (const Rule rule : program.rules) forbidden += ClosureFinder::forbiddenBy(rule) ? 1 : 0;
  if (forbidden > 1) ClosureFinder(program).run();
}

}  // namespace lp2x::core
