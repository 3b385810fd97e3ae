// The encodings of linear constraints as clauses, for the targets that have no sums: counters, BDDs, mixed-radix
// counters and adders. Constraints over the same sum share one encoding.
#pragma once

#include <array>
#include <vector>

#include "libtranslate/base/named.h"
#include "libtranslate/formula/formula.h"
#include "lp2x/settings.h"

namespace lp2x::core {

/// Asks for literals that compare one sum with several bounds.
struct Thresholds {
  Span<WeightedLit> terms;
  std::vector<Weight> bounds;  ///< ascending, each from 1 to the total weight
  bool onlyIf = false;         ///< the literal must imply that the sum reaches its bound
  bool whenever = false;       ///< the sum reaching the bound must imply the literal
};

/// The bits of the sums that have been added up, lowest first, so that other constraints can share them.
struct SharedSums {
  Interner<WeightedLit> sums;
  FlatLists<Lit> bits;
};

struct WeightEncoding {
  std::string_view name;
  /// Returns about how many clauses the encoding takes.
  double (*estimate)(const Thresholds&);
  /// Encodes the sum, and returns one literal for each bound.
  std::vector<Lit> (*encode)(Formula&, const Thresholds&, SharedSums&);
};

extern const WeightEncoding kCounter;
extern const WeightEncoding kBdd;
extern const WeightEncoding kRadix;
extern const WeightEncoding kAdder;

/// Chooses a counter or a BDD where that is affordable, and otherwise adders.
const WeightEncoding& chooseWeightEncoding(const Thresholds& wanted);

constexpr std::array<Named<SumEncoding>, 5> kSumEncodings{{{"auto", SumEncoding::Auto},
                                                           {"counter", SumEncoding::Counter},
                                                           {"bdd", SumEncoding::Bdd},
                                                           {"radix", SumEncoding::Radix},
                                                           {"adder", SumEncoding::Adder}}};

/// Returns null for Auto, which leaves the choice to `chooseWeightEncoding`.
const WeightEncoding* findWeightEncoding(SumEncoding kind);

/// The linear constraints that a target takes as they are.
struct NativeLinears {
  Weight heaviestTotal = 0;
  double clausesPerTerm = 0;  ///< the target is quicker with clauses if they take at most this many for each term
};

enum class Helpers {
  Free,     ///< helpers have only the clauses that are needed, which leaves some of them a choice
  Defined,  ///< each helper is a function of the terms, so that the number of models stays
};

/// Replaces the linear constraints that are not native by clauses. The others keep their order. If `encoding` is null,
/// one is chosen for each sum. Any other encoding is refused past `clauseLimit`.
void encodeLinears(Formula& formula, const WeightEncoding* encoding, const NativeLinears& native, uint64_t clauseLimit,
                   Helpers helpers = Helpers::Free);

/// Returns about how many clauses `encodeLinears` makes of the constraints over one sum, if there are no others.
double estimateClauses(Span<WeightedLit> terms, Span<Linear> linears);

void addAtMostOne(Formula& formula, Lit condition, Span<Lit> lits, Helpers helpers = Helpers::Free);

}  // namespace lp2x::core
