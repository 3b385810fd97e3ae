// A difference "if this literal holds, v is at least u + d" is an arc from u to v. Where the arcs into each variable
// exclude each other, and those out of it too, each arc can carry the value of its source as a flow, as in the model
// of Gavish and Graves. With l and h for the ends of the ranges:
//
//   0 <= f(u,v) <= (min(h(u), h(v) - d) - l(u)) x(u,v)
//   v >= l(v) + the sum of f(u,v) + (l(u) + d - l(v)) x(u,v) over the arcs into v
//   u <= h(u) + the sum of f(u,v) - (h(u) - l(u)) x(u,v) over the arcs out of u
//
// Any model satisfies these with f(u,v) = (u - l(u)) x(u,v). They imply the differences, whose big-M rows can then go.
//
// That pays for loads, where d depends on one end of the arc only. For times it slows a solver. So those keep their big
// Ms, and get the rows of Desrochers and Laporte: the chosen arc in, and that out, narrow the range of a variable.
#include <map>

#include "libtranslate/base/tuning.h"
#include "libtranslate/graph/algorithms.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/reduce/prober.h"
#include "libtranslate/strengthen/strengthen.h"

namespace lp2x::core {
namespace {

struct Gain {
  Number from;
  Number to;
  Weight amount;
  Lit lit;
  uint32_t inequality;
};

std::vector<Gain> gainsOf(const Formula& formula) {
  const auto isSmall = [&](Number variable) { return formula.ranges[variable].magnitude() <= kHarmlessWeight; };
  std::vector<Gain> gains;
  for (const uint32_t position : upTo(formula.inequalities.size())) {
    const Inequality& inequality = formula.inequalities[position];
    const std::vector<NumberTerm>& terms = inequality.terms;
    if (inequality.condition.constant() || terms.size() != 2 || !isDifference(terms)) continue;
    const size_t source = terms[0].factor > 0 ? 0 : 1;
    const Gain gain{terms[source].variable, terms[1 - source].variable, -inequality.bound, inequality.condition,
                    position};
    if (gain.amount >= 0 && gain.amount <= kHarmlessWeight && isSmall(gain.from) && isSmall(gain.to))
      gains.push_back(gain);
  }
  return gains;
}

/// Keeps the arcs whose source has exclusive arcs out, and whose target has exclusive arcs in.
void keepExclusiveGains(std::vector<Gain>& gains, const Formula& formula) {
  Prober prober(formula);
  const auto exclusiveAt = [&](Number Gain::*end) {
    const auto lits = FlatLists<Lit>::grouped(formula.ranges.size(), [&](auto emit) {
      for (const Gain& gain : gains) emit(gain.*end, gain.lit);
    });
    Table<Number, size_t> counts;
    for (const Span<Lit> own : lits) counts.add(prober.excludeEachOther(own) ? own.size() : 0);
    return counts;
  };
  const Table<Number, size_t> leaving = exclusiveAt(&Gain::from);
  const Table<Number, size_t> entering = exclusiveAt(&Gain::to);
  // An arc that has no rival at either end gains nothing over its big M.
  eraseIf(gains, [&](const Gain& gain) { return leaving[gain.from] * entering[gain.to] <= 1; });
}

bool dependsOnOneEnd(Span<Gain> gains, Number Gain::*end) {
  IntegerMap<Weight> amounts;
  return std::all_of(gains.begin(), gains.end(), [&](const Gain& gain) {
    return amounts.try_emplace(index(gain.*end), gain.amount).first->second == gain.amount;
  });
}

/// For each variable, the row that bounds it from below by the arcs into it, and from above by those out of it.
struct RangeRows {
  void addTo(Formula& formula) {
    for (const bool isLower : {true, false}) {
      for (auto& [variable, row] : isLower ? lower : upper) {
        row.expression.numberTerms.push_back({variable, isLower ? 1 : -1});
        row.expression.constant = isLower ? -formula.ranges[variable].least : formula.ranges[variable].most;
        formula.structure.amounts.balances.push_back(std::move(row));
      }
    }
  }

  std::map<Number, Amounts::Balance> lower;
  std::map<Number, Amounts::Balance> upper;
};

void addGainFlows(Span<Gain> gains, Formula& formula) {
  Amounts& amounts = formula.structure.amounts;
  amounts.implied.resize(formula.inequalities.size());
  RangeRows rows;
  for (const Gain& gain : gains) {
    const Range source = formula.ranges[gain.from];
    const Range target = formula.ranges[gain.to];
    const Weight limit = std::min(source.most, target.most - gain.amount) - source.least;
    if (limit < 0) formula.addClause({~gain.lit});
    const uint32_t flow = amounts.addOn(gain.lit, std::max<Weight>(limit, 0));
    rows.lower[gain.to].terms.push_back({flow, -1});
    rows.lower[gain.to].expression.terms.push_back({gain.lit, target.least - source.least - gain.amount});
    rows.upper[gain.from].terms.push_back({flow, 1});
    rows.upper[gain.from].expression.terms.push_back({gain.lit, -source.span()});
    amounts.implied[gain.inequality] = true;
  }
  rows.addTo(formula);
}

void liftRanges(Span<Gain> gains, Formula& formula) {
  RangeRows rows;
  for (const Gain& gain : gains) {
    const Range source = formula.ranges[gain.from];
    const Range target = formula.ranges[gain.to];
    if (const Weight rise = source.least + gain.amount - target.least; rise > 0)
      rows.lower[gain.to].expression.terms.push_back({gain.lit, -rise});
    if (const Weight fall = source.most + gain.amount - target.most; fall > 0)
      rows.upper[gain.from].expression.terms.push_back({gain.lit, -fall});
  }
  rows.addTo(formula);
}

/// A variable weighs the least that an arc into it adds. Along a path, the last value is at least the first one, less
/// its weight, plus all weights. That bounds the weights by the ranges, and gains above 0 rule out cycles.
void addLoadGraph(Span<Gain> gains, Formula& formula) {
  if (std::any_of(gains.begin(), gains.end(), [](const Gain& gain) { return gain.amount == 0; })) return;
  LoadGraph load;
  IntegerMap<Node> nodes;
  std::vector<Number> variables;
  const auto nodeOf = [&](Number variable) {
    const auto [entry, isNew] = nodes.try_emplace(index(variable), Node{load.graph.nodeCount});
    if (isNew) variables.push_back(variable);
    return isNew ? load.graph.addNode() : entry->second;
  };
  for (const Gain& gain : gains) {
    load.graph.arcs.push_back({nodeOf(gain.from), nodeOf(gain.to), gain.lit});
    load.weights.resize(load.graph.nodeCount);
    Weight& weight = load.weights[load.graph.arcs.back().to];
    weight = weight == 0 ? gain.amount : std::min(weight, gain.amount);
  }
  Range all{kUnbounded, -kUnbounded};
  for (const Node node : load.graph.nodes()) {
    const Range range = formula.ranges[variables[index(node)]];
    all = {std::min(all.least, range.least - load.weights[node]), std::max(all.most, range.most)};
  }
  load.capacity = all.span();
  if (load.capacity > 0) formula.structure.loads.push_back(std::move(load));
}

}  // namespace

void findAccumulatingDifferences(Formula& formula) {
  std::vector<Gain> gains = gainsOf(formula);
  if (gains.empty() || gains.size() > tuning().mostDerivationSteps) return;
  keepExclusiveGains(gains, formula);
  std::vector<Link> links;
  for (const Gain& gain : gains) links.push_back({index(gain.from), index(gain.to)});
  const std::vector<uint32_t> parts = connectedParts(formula.ranges.size(), links);
  const auto byPart = FlatLists<Gain>::grouped(parts.size(), [&](auto emit) {
    for (const Gain& gain : gains) emit(parts[index(gain.from)], gain);
  });
  for (const Span<Gain> part : byPart) {
    if (part.empty()) continue;
    dependsOnOneEnd(part, &Gain::to) || dependsOnOneEnd(part, &Gain::from) ? addGainFlows(part, formula)
                                                                           : liftRanges(part, formula);
    addLoadGraph(part, formula);
  }
}

}  // namespace lp2x::core
