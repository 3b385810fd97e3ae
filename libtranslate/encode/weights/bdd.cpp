// A reduced ordered BDD, built with intervals (Abío et al., "A New Look at BDDs for Pseudo-Boolean Constraints").
#include <cmath>
#include <map>

#include "libtranslate/base/sums.h"
#include "libtranslate/encode/weights/weights.h"

namespace lp2x::core {
namespace {

class Bdd {
 public:
  Bdd(Formula& formula, const Thresholds& wanted)
      : formula_(formula),
        wanted_(wanted),
        terms_(wanted.terms.begin(), wanted.terms.end()),
        layers_(terms_.size() + 1) {
    std::stable_sort(terms_.begin(), terms_.end(), [](WeightedLit a, WeightedLit b) { return a.weight > b.weight; });
    constexpr Weight kFar = std::numeric_limits<Weight>::max() / 2;
    Weight remaining = totalWeight(terms_);
    for (const uint32_t level : upTo(layers_.size())) {
      layers_[level] = {{0, {-kFar, 0, kTrue}}, {kFar, {remaining + 1, kFar, kFalse}}};
      if (level < terms_.size()) remaining -= terms_[level].weight;
    }
  }

  Lit reaches(Weight bound) {
    // An explicit stack, because the diagram is as deep as the sum is long.
    std::vector<Weight> path{bound};
    while (find(0, bound) == nullptr) {
      const size_t level = path.size() - 1;
      const Weight needed = path.back();
      const Vertex* ifTrue = find(level + 1, needed - terms_[level].weight);
      const Vertex* ifFalse = find(level + 1, needed);
      if (ifTrue != nullptr && ifFalse != nullptr) {
        join(level, *ifTrue, *ifFalse);
        path.pop_back();
      } else {
        path.push_back(ifTrue == nullptr ? needed - terms_[level].weight : needed);
      }
    }
    return find(0, bound)->lit;
  }

 private:
  /// "The terms from this level on reach k" is the same function for every k from `low` to `high`.
  struct Vertex {
    Weight low;
    Weight high;
    Lit lit;
  };

  const Vertex* find(size_t level, Weight needed) const {
    const Vertex& vertex = layers_[level].lower_bound(needed)->second;
    return vertex.low <= needed ? &vertex : nullptr;
  }

  void join(size_t level, const Vertex& ifTrue, const Vertex& ifFalse) {
    const auto [test, weight] = terms_[level];
    Vertex vertex{std::max(ifTrue.low + weight, ifFalse.low), std::min(ifTrue.high + weight, ifFalse.high), ifTrue.lit};
    if (ifTrue.lit == kTrue && ifFalse.lit == kFalse) {
      vertex.lit = test;
    } else if (ifTrue.lit != ifFalse.lit) {
      vertex.lit = formula_.addVariable();
      if (wanted_.onlyIf) {
        formula_.addClause({~vertex.lit, ifTrue.lit});
        formula_.addClause({~vertex.lit, test, ifFalse.lit});
      }
      if (wanted_.whenever) {
        formula_.addClause({vertex.lit, ~ifFalse.lit});
        formula_.addClause({vertex.lit, ~test, ~ifTrue.lit});
      }
    }
    layers_[level].emplace(vertex.high, vertex);
  }

  Formula& formula_;
  const Thresholds& wanted_;
  std::vector<WeightedLit> terms_;
  std::vector<std::map<Weight, Vertex>> layers_;
};

std::vector<Lit> encodeByBdd(Formula& formula, const Thresholds& wanted, SharedSums& /*shared*/) {
  Bdd bdd(formula, wanted);
  std::vector<Lit> reached;
  for (const Weight bound : wanted.bounds) reached.push_back(bdd.reaches(bound));
  return reached;
}

double estimateBdd(const Thresholds& wanted) {
  const double values =
      static_cast<double>(wanted.bounds.back()) / static_cast<double>(commonDivisor(wanted.terms)) + 1;
  const auto roots = static_cast<double>(wanted.bounds.size());
  const auto powerOfTwo = [](size_t exponent) {
    return static_cast<double>(uint64_t{1} << std::min<size_t>(exponent, 63));
  };
  double vertices = 0;
  for (const uint32_t level : upTo(wanted.terms.size())) {
    vertices += std::min({values, roots * powerOfTwo(level), powerOfTwo(wanted.terms.size() - level)});
  }
  return vertices * (wanted.onlyIf && wanted.whenever ? 4 : 2);
}

}  // namespace

const WeightEncoding kBdd{"bdd", estimateBdd, encodeByBdd};

}  // namespace lp2x::core
