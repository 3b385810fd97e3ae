#include "formats/read/read.h"
#include "libtranslate/encode/gates.h"

namespace lp2x::core {
namespace {

/// Prose is common before the header, so a comment counts there only as a keyword or two with numbers.
bool endsWithNumbersOnly(std::string_view comment) {
  const size_t numbers = comment.find_first_of("-0123456789");
  return numbers != std::string_view::npos &&
         comment.find_first_not_of("-0123456789 \t", numbers) == std::string_view::npos &&
         (trimmed(comment).back() == '0' || startsWith(trimmed(comment), "graph"));
}

class DimacsReader {
 public:
  DimacsReader(Scanner& in, Report& report, ReadOptions options) : in_(in), report_(report), options_(options) {}

  Formula read() && {
    while (in_.nextLine()) {
      const char first = in_.rest()[0];
      if (first == 'c' && in_.peekWord() != "clear_opt") {
        if (in_.skipWord("c") && (hasStarted_ || inGraph_ || endsWithNumbersOnly(in_.rest()))) readComment();
      } else if (first == '%') {
        readSatlibEnding();
      } else {
        readStatement(first);
      }
    }
    checkComplete();
    observe();
    return std::move(formula_);
  }

 private:
  void readStatement(char first) {
    if (isSolved_) in_.error("a statement follows 'solve'; a file can ask only one question, at its end");
    if (!std::exchange(hasStarted_, true) && in_.skipWord("p")) return readHeader();
    if (isDigit(first) || first == '-' || first == '+') return readClauses();
    readGnfStatement(in_.word());
    in_.expectLineEnd();
  }

  /// The files of SATLIB end with the lines "%" and "0".
  void readSatlibEnding() {
    while (in_.nextLine()) {
      if (trimmed(in_.rest()) != "0") in_.error("unexpected '{}' after the closing %", excerpt(in_.rest()));
    }
  }

  /// MonoSAT's API writes none.
  void readHeader() {
    if (!in_.skipWord("cnf")) in_.error("expected 'p cnf'; other DIMACS dialects are not supported as input");
    highestVariable_ = std::max(highestVariable_, in_.count("the number of variables"));
    declaredClauses_ = in_.count("the number of clauses");
    in_.expectLineEnd();
  }

  /// 0 comes back as kTrue.
  Lit readLitOrZero(int64_t least = -kMaxInt) {
    const Lit lit = litOfNumber(in_.integer(least > 0 ? "a variable" : "a literal", least, kMaxInt));
    highestVariable_ = std::max(highestVariable_, index(lit.atom()));
    return lit;
  }

  Lit readVariable() { return readLitOrZero(1); }

  template <class Visitor>
  void readUpToZero(Visitor visit) {
    while (!in_.atLineEnd()) {
      const Lit lit = readLitOrZero();
      if (lit == kTrue) return;
      visit(lit);
    }
  }

  void readClauses() {
    while (!in_.atLineEnd()) {
      const Lit lit = readLitOrZero();
      if (lit != kTrue) {
        clause_.push_back(lit);
        continue;
      }
      formula_.addClause(clause_);
      clause_.clear();
      ++clauseCount_;
    }
  }

  Node readNode(ArcGraph& graph, uint32_t graphId) {
    const auto [entry, isNew] = nodes_.try_emplace(pairKey(graphId, in_.count("a node")), Node{graph.nodeCount});
    if (isNew) graph.addNode();
    return entry->second;
  }

  /// clasp's extensions. A keyword that no number follows is an ordinary comment.
  void readComment() {
    std::string_view keyword = options_.asptools && parseInteger(in_.peekWord()) ? "output" : in_.word();
    if (keyword == "ind" || (keyword == "p" && in_.skipWord("show"))) keyword = "project";
    if (keyword == "endgraph") inGraph_ = false;
    if (keyword == "output" && in_.skipWord("range")) keyword = "range";
    if (!inGraph_ && !parseInteger(in_.peekWord())) return;

    if (keyword == "graph") {
      if (std::exchange(sawGraph_, true)) in_.error("a second graph begins here; graph-cnf has only one");
      inGraph_ = true;
    } else if (keyword == "arc") {
      if (!inGraph_) in_.error("an arc outside 'c graph' and 'c endgraph'");
      const Lit lit = readLitOrZero();
      const Node from = readNode(formula_.acyclic, kNone);
      formula_.acyclic.arcs.push_back({from, readNode(formula_.acyclic, kNone), lit});
      in_.expectLineEnd();
    } else {
      readDirective(keyword);
    }
  }

  void readDirective(std::string_view keyword) {
    Observed& observed = formula_.observed;
    if (keyword == "project") {
      if (!observed.projection) observed.projection.emplace();
      readUpToZero([&](Lit lit) { observed.projection->push_back(lit); });
    } else if (keyword == "minweight") {
      observed.objectives.resize(1);
      readUpToZero([&](Lit lit) {
        observed.objectives[0].terms.push_back({lit, in_.integer("a weight", kMinInt, kMaxInt)});
      });
    } else if (keyword == "assume") {
      readUpToZero([&](Lit lit) { formula_.addClause({lit}); });
    } else if (keyword == "output") {
      const Lit lit = readLitOrZero();
      outputs_.emplace_back(terms_.intern(asSpan(trimmed(in_.rest()))).id, lit);
    } else if (keyword == "range") {
      const uint32_t first = index(readVariable().atom());
      shownRange_ = {first, size_t{index(readVariable().atom())} + 1};
    } else if (keyword == "heuristic" && !std::exchange(warned_, true)) {
      report_.warn("heuristics are dropped");
    }
  }

  void readGnfStatement(std::string_view keyword) {
    using Keywords = Span<std::string_view>;
    if (keyword == "digraph") return readDigraph();
    if (Keywords({"node", "edge", "weighted_edge", "acyclic", "reach", "eventually_reach"}).contains(keyword)) {
      return readGraphStatement(keyword == "weighted_edge" ? "edge" : keyword);
    }
    if (keyword == "solve") {
      isSolved_ = true;
      readUpToZero([&](Lit lit) { formula_.addClause({lit}); });
    } else if (keyword == "amo") {
      std::vector<Lit> group;
      readUpToZero([&](Lit lit) { group.push_back(lit); });
      formula_.addAtMost(group, 1);
    } else if (keyword == "symbol") {
      readLitOrZero();
      skipRest();
    } else if (Keywords({"decision", "priority", "edge_priority", "clear_opt"}).contains(keyword)) {
      // Hints for the search, and the end of objectives that would have been refused.
      skipRest();
    } else {
      in_.error(
          "'{}' is not supported; besides clauses, lp2x reads digraph, node, edge, weighted_edge, acyclic, reach, "
          "eventually_reach, amo, symbol and solve",
          excerpt(keyword));
    }
  }

  void skipRest() { in_.resumeAt(in_.rest().data() + in_.rest().size()); }

  void readGraphStatement(std::string_view keyword) {
    const uint32_t id = in_.count("a graph number");
    const auto known = graphPositions_.find(id);
    if (known == graphPositions_.end()) in_.error("graph {} has not been declared by 'digraph'", id);
    const uint32_t position = known->second;
    if (keyword == "acyclic") {
      return formula_.properties.push_back({GraphProperty::Acyclic, position, {}, {}, readVariable()});
    }

    ArcGraph& graph = formula_.graphs[position];
    const Node from = readNode(graph, id);
    if (keyword == "node") return skipRest();
    const Node to = readNode(graph, id);
    const Lit variable = readVariable();
    if (keyword == "edge") {
      graph.arcs.push_back({from, to, variable});
      // No supported property depends on a weight.
      if (!in_.atLineEnd()) in_.integer("a weight", -kMaxLong, kMaxLong);
    } else {
      const auto kind = keyword == "reach" ? GraphProperty::Reach : GraphProperty::EventuallyReach;
      formula_.properties.push_back({kind, position, from, to, variable});
    }
  }

  void readDigraph() {
    const std::string_view type = in_.peekWord();
    if (type == "float" || type == "rational") in_.error("graphs with {} weights are not supported", type);
    in_.skipWord("int");
    in_.count("the number of nodes");
    in_.count("the number of edges");
    const uint32_t id = in_.count("a graph number");
    if (!graphPositions_.emplace(id, formula_.graphs.size()).second) in_.error("graph {} is declared twice", id);
    formula_.graphs.emplace_back();
    if (!in_.atLineEnd()) in_.integer("a bit width", kMinInt, kMaxInt);
    skipRest();
  }

  void checkComplete() {
    if (!hasStarted_) in_.error("the input is cut off: it has nothing but comments");
    if (!clause_.empty()) in_.error("the input is cut off: the last clause has no closing 0");
    if (inGraph_) in_.error("the input is cut off: it ends before 'c endgraph'");
    // The counts of gnf files are unreliable in both directions.
    if (clauseCount_ < declaredClauses_ && formula_.graphs.empty()) {
      in_.error("the input is cut off: it has {} of {} clauses", clauseCount_, declaredClauses_);
    }
    in_.limitVariables(highestVariable_);
  }

  void observe() {
    Observed& observed = formula_.observed;
    formula_.atomCount = checkedCount(size_t{highestVariable_} + 1);
    for (const Atom variable : formula_.variables()) observed.tracked.push_back(pos(variable));
    for (const Atom variable :
         shownRange_.value_or(outputs_.empty() && !options_.asptools ? formula_.variables() : upTo<Atom>(0))) {
      outputs_.emplace_back(terms_.intern(asSpan(std::to_string(index(variable)))).id, pos(variable));
    }
    observed.shown.assign(terms_.size(), kFalse);
    for (const auto& [term, lit] : outputs_) observed.shown[term] = ~andGate(formula_, ~observed.shown[term], ~lit);
    observed.terms = std::move(terms_).release();
  }

  Scanner& in_;
  Report& report_;
  const ReadOptions options_;
  Formula formula_;
  uint32_t highestVariable_ = 0;
  uint64_t declaredClauses_ = 0;
  uint64_t clauseCount_ = 0;
  bool hasStarted_ = false;  ///< by a line that is no comment
  bool isSolved_ = false;
  bool sawGraph_ = false;
  bool inGraph_ = false;
  bool warned_ = false;
  std::vector<Lit> clause_;
  IntegerMap<Node> nodes_;
  IntegerMap<uint32_t> graphPositions_;
  Interner<char> terms_;
  std::vector<std::pair<uint32_t, Lit>> outputs_;
  std::optional<IdRange<Atom>> shownRange_;
};

}  // namespace

Formula readDimacs(Scanner& in, Report& report, ReadOptions options) {
  return DimacsReader(in, report, options).read();
}

}  // namespace lp2x::core
