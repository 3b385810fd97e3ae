#include "formats/io/scanner.h"
#include "formats/names/reserved_names.h"
#include "formats/write/numbering.h"
#include "formats/write/write.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {
namespace {

/// The format has no negative weights. Flipping a literal moves its weight into a constant, which must be made up for
/// by the weights of the facts.
void removeNegativeWeights(Objective& objective, const Style& style, Report& report) {
  Weight constant = 0;
  for (WeightedLit& term : objective.terms) {
    if (term.weight < 0) {
      constant += term.weight;
      term = {~term.lit, -term.weight};
    }
    if (term.lit == kTrue) constant += std::exchange(term.weight, 0);
    if (term.weight > kMaxInt) {
      fail(Failure::Input, "smodels cannot express the weight {}; use --to aspif", -term.weight);
    }
  }
  if (constant < 0 && !style.asptools) {
    fail(Failure::Input,
         "smodels cannot express the negative weights at priority {}; use --to aspif or give --drop-objective",
         objective.priority);
  }
  if (constant < 0) {
    report.warn(fmt::format("smodels has no negative weights, so the costs at priority {} rise by {}",
                            objective.priority, -constant));
  }
  for (; constant > 0; constant -= kMaxInt) objective.terms.push_back({kTrue, std::min(constant, kMaxInt)});
}

void refuseWhatIsLost(const Program& program, const Style& style) {
  const Observed& observed = program.observed;
  if (observed.projection) fail(Failure::Input, "smodels cannot express #project; use --to aspif");
  for (const uint32_t position : upTo(observed.shown.size())) {
    const std::string_view term = observed.term(position);
    const bool reserved = !style.asptools && (parseEdgeName(term) || parseHeuristicName(term));
    if (observed.shown[position] != kFalse && (reserved || term.empty() || trimmed(term) != term)) {
      fail(Failure::Input, "smodels cannot show the term '{}' as it is; use --to aspif", excerpt(term));
    }
  }
}

/// Gives each term and edge an atom that stands for nothing else, since an atom has one name. Plain choices are all
/// that the format has.
class Reshaper {
 public:
  explicit Reshaper(Program& program) : program_(program), named_(program.atomCount()) {}

  void run() {
    const Rules rules = std::exchange(program_.rules, {});
    for (const Rule rule : rules) {
      if (rule.isChoice() && rule.body.weighted) {
        const Atom body = program_.addAtom();
        program_.rules.addNormal(body, rule.body);
        program_.rules.add(rule.kind, rule.head, {pos(body)});
      } else {
        program_.rules.add(rule.kind, rule.head, rule.body);
      }
    }
    for (Lit& lit : program_.observed.shown) {
      if (lit != kFalse) giveOwnAtom(lit);
    }
    for (Arc& edge : program_.edges.arcs) giveOwnAtom(edge.lit);
  }

 private:
  void giveOwnAtom(Lit& lit) {
    if (!lit.constant() && !lit.negative() && !named_[lit.atom()]) {
      named_[lit.atom()] = true;
      return;
    }
    const Atom own = program_.addAtom();
    program_.rules.addNormal(own, {lit});
    lit = pos(own);
  }

  Program& program_;
  Table<Atom, bool> named_;
};

class SmodelsWriter {
 public:
  SmodelsWriter(const Program& program, const Style& style, Output& out)
      : program_(program),
        number_(program, style.asptools),
        falsity_(checkedCount(size_t{number_.highest()} + 1)),
        out_(out) {}

  void write() {
    for (const Rule rule : program_.rules) writeRule(rule);
    const Observed& observed = program_.observed;
    for (auto objective = observed.objectives.rbegin(); objective != observed.objectives.rend(); ++objective) {
      terms_ = objective->terms;
      out_ << "6 0";
      writeBody(std::nullopt, true);
    }
    out_ << "0\n";
    for (const uint32_t term : upTo(observed.shown.size())) {
      if (observed.shown[term] != kFalse) out_ << number_(observed.shown[term]) << ' ' << observed.term(term) << '\n';
    }
    writeEdges();
    out_ << "0\nB+\n0\nB-\n" << falsity_ << "\n0\n1\n";
  }

 private:
  void writeRule(const Rule& rule) {
    const uint32_t head = rule.isConstraint() ? falsity_ : number_(rule.head[0]);
    rule.body.copyTerms(terms_);
    if (rule.isDisjunctive()) {
      out_ << "8 " << rule.head.size();
      for (const Atom atom : rule.head) out_ << ' ' << number_(atom);
      writeBody(std::nullopt, false);
    } else if (!rule.body.weighted) {
      out_ << (rule.isChoice() ? "3 1 " : "1 ") << head;
      writeBody(std::nullopt, false);
    } else if (std::all_of(terms_.begin(), terms_.end(), [](WeightedLit term) { return term.weight == 1; })) {
      out_ << "2 " << head;
      writeBody(rule.body.bound(), false);
    } else {
      out_ << "5 " << head << ' ' << rule.body.bound();
      writeBody(std::nullopt, true);
    }
  }

  void writeBody(std::optional<Weight> bound, bool withWeights) {
    const auto isNegative = [](WeightedLit term) { return term.lit.negative(); };
    out_ << ' ' << terms_.size() << ' ' << std::count_if(terms_.begin(), terms_.end(), isNegative);
    if (bound) out_ << ' ' << *bound;
    forNegativesFirst([&](WeightedLit term) { out_ << ' ' << number_(term.lit.atom()); });
    if (withWeights) forNegativesFirst([&](WeightedLit term) { out_ << ' ' << term.weight; });
    out_ << '\n';
  }

  template <class Visitor>
  void forNegativesFirst(Visitor visit) {
    for (const bool negative : {true, false}) {
      for (const WeightedLit term : terms_) {
        if (term.lit.negative() == negative) visit(term);
      }
    }
  }

  /// `_acyc_K_U_V` has the component K, and the nodes U and V go by the numbers of their atoms where they have any.
  void writeEdges() {
    const ArcGraph& graph = program_.edges;
    std::vector<Link> links;
    Table<Node, uint64_t> nodeNumbers(graph.nodeCount);
    for (const Node node : graph.nodes()) nodeNumbers[node] = uint64_t{falsity_} + 1 + index(node);
    for (const Arc& edge : graph.arcs) {
      links.push_back({index(edge.from), index(edge.to)});
      const Origin origin = program_.origins[edge.lit.atom()];
      if (origin.kind != Origin::Dependency) continue;
      nodeNumbers[edge.from] = number_(Atom{origin.first});
      nodeNumbers[edge.to] = number_(Atom{origin.second});
    }
    const Components components = findComponents(graph.nodeCount, std::move(links));
    for (const Arc& edge : graph.arcs) {
      const uint32_t component = components.together(edge.from, edge.to) ? components.of[index(edge.from)] + 1 : 0;
      out_ << number_(edge.lit) << " _acyc_" << component << '_' << nodeNumbers[edge.from] << '_'
           << nodeNumbers[edge.to] << '\n';
    }
  }

  const Program& program_;
  const Numbering number_;
  const uint32_t falsity_;  ///< the head of the constraints
  Output& out_;
  std::vector<WeightedLit> terms_;
};

}  // namespace

void writeSmodels(Program& program, const Style& style, Output& out, Report& report) {
  if (!program.theory.atoms.empty() || !program.observed.values.empty()) {
    fail(Failure::Input, "{}: smodels cannot hold theory atoms; choose a format such as aspif or smt", program.source);
  }
  refuseWhatIsLost(program, style);
  for (Objective& objective : program.observed.objectives) removeNegativeWeights(objective, style, report);
  dropHeuristics(program, report);
  removeConstants(program);
  Reshaper(program).run();
  SmodelsWriter(program, style, out).write();
}

}  // namespace lp2x::core
