// RowSources finds the statement of the source from which a constraint of a lowered formula comes.
//
// The stages rewrite constraints in many ways, and keep no record of that. But nearly each way only drops or adds
// literals. So each ground rule gets footprints, which are the literals that can satisfy either direction of its
// completion, and a constraint comes from the footprint that is closest to its own literals.
#pragma once

#include "libtranslate/milp/real_rows.h"
#include "libtranslate/program/provenance.h"

namespace lp2x::core {

/// What a constraint consists of: the literals that help to satisfy it, and its integers or reals.
struct RowContent {
  std::vector<Lit> lits{};
  std::vector<uint32_t> numbers{};
  std::string_view kind{};  ///< is set for a row that lowering has made by itself, such as that of a flow
};

RowContent contentOf(const RealRow& row);

/// Takes an inequality over integers or over reals.
template <class AnyInequality>
RowContent contentOf(const AnyInequality& inequality) {
  RowContent content{{~inequality.condition}};
  for (const auto& term : inequality.terms) content.numbers.push_back(static_cast<uint32_t>(term.variable));
  return content;
}

struct RowSource {
  const SourceStatement* statement;  ///< is null if there is none, or if the input is ground
  std::string_view kind;             ///< is "rule" for a row that says what a ground rule does
};

class RowSources {
 public:
  /// The provenance is null for a graph formula.
  RowSources(const Formula& formula, const Provenance* provenance);

  RowSource of(const RowContent& content) const;
  RowSource of(const Row& row, const Matrix& matrix) const;
  /// Returns the statement that defines the atom of a variable, if there is one.
  const SourceStatement* statementOf(Atom variable) const;

 private:
  using Items = std::vector<uint64_t>;

  void addImage(Lit lit, Items& items, int aliases) const;
  void addFootprint(Items items, uint32_t statement);
  void addFootprintsOfRules();
  void addFootprintsOfTheory();
  uint32_t statementDefining(Atom atom) const;
  uint32_t closestFootprint(const Items& items) const;

  const Formula& formula_;
  const Provenance* const provenance_;
  FlatLists<uint32_t> definitions_;
  FlatLists<uint64_t> footprints_;
  std::vector<uint32_t> statements_;  ///< for each footprint
  FlatLists<uint32_t> footprintsWith_;
};

}  // namespace lp2x::core
