// Reads the atoms of a program as statements about the values of sums, such as "some machine's load is at least 7".
// That lets `takeMaxima` recognize a maximum however the program spells it.
#pragma once

#include <optional>

#include "libtranslate/base/interner.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// A case is a sum together with one value that it can take. A list of cases, in ascending order, stands for their
/// disjunction. The case kAlways, which stands alone, is that of the empty sum.
using Cases = std::vector<uint32_t>;
constexpr uint32_t kAlways = 0;

/// A meaning holds if one case of `some` applies, and no case of `none` does.
struct Meaning {
  Cases some;
  Cases none{};
};

/// Works out meanings from the rules. An atom that it cannot describe in that way is a sum by itself.
class Meanings {
 public:
  struct KnownSum {
    std::vector<WeightedLit> terms;
    std::vector<Weight> values;  ///< ascending; every sum of some of the weights is among them
    uint32_t firstCase = 0;

    IdRange<uint32_t> cases() const { return {firstCase, firstCase + values.size()}; }
  };

  /// The program must be normalized, and must not change while this object exists.
  explicit Meanings(const Program& program);

  /// Returns the meaning of a literal. Once the effort is used up, further atoms are sums by themselves.
  Meaning meaningOf(Lit lit);
  /// Returns nothing if the body cannot be described by a Meaning.
  std::optional<Meaning> meaningOf(const Body& body);

  const KnownSum& sum(uint32_t id) const { return sums_[id]; }
  uint32_t sumCount() const { return checkedCount(sums_.size()); }
  uint32_t sumOf(uint32_t aCase) const { return sumOfCase_[aCase]; }
  uint32_t caseCount() const { return checkedCount(sumOfCase_.size()); }
  /// Returns the sum that the body compares with a bound, or kNone.
  uint32_t sumComparedBy(const Body& body);

  /// Counts steps against the effort, and returns false once that is used up.
  bool spend(size_t steps) { return (effort_ -= static_cast<int64_t>(steps)) > 0; }

 private:
  void evaluateBelow(Atom atom);
  Meaning evaluate(Atom atom);
  Meaning knownMeaning(Lit lit);
  std::optional<Meaning> knownMeaning(const Body& body);
  std::optional<Meaning> conjunction(Span<Lit> lits);
  Cases disjunct(Lit lit);
  std::optional<Cases> comparison(const Body& body);
  Cases bySelf(Lit lit);
  uint32_t addSum(std::vector<WeightedLit> terms, std::vector<Weight> values);
  bool isOfOneSum(const Cases& cases) const { return !cases.empty() && sumOf(cases[0]) == sumOf(cases.back()); }
  Cases complementOf(const Cases& cases) const;
  void tidy(Cases& cases);

  const Program& program_;
  const FlatLists<uint32_t> definitions_;
  /// A grounder cuts each weight down to the bound. So for each list of literals, the heaviest body is the sum.
  Interner<Lit> litLists_;
  std::vector<std::vector<WeightedLit>> heaviest_;
  std::vector<uint32_t> sumOfList_;
  std::vector<KnownSum> sums_;
  std::vector<uint32_t> sumOfCase_;
  Table<Atom, uint32_t> sumOfAtom_;
  Table<Atom, bool> isVisited_;
  Table<Atom, std::optional<Meaning>> known_;
  int64_t effort_;
};

}  // namespace lp2x::core
