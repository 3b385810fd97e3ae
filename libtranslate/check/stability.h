// The checker judges models by the definitions alone, and every answer passes it before it is printed. Nothing here
// calls a pass, an encoding or their graph algorithms, so a fault in those cannot hide itself.
#pragma once

#include <optional>
#include <string>

#include "libtranslate/base/stop.h"
#include "libtranslate/check/changes.h"
#include "libtranslate/program/program.h"
#include "lp2x/error.h"

namespace lp2x::core {

/// What is wrong with a model, in words, if anything.
using Flaw = std::optional<std::string>;

class MinimalityChecker {
 public:
  explicit MinimalityChecker(Stop stop) : stop_(std::move(stop)) {}

  /// Returns a model of the rules' reduct that is a proper subset of `model` and has its `kept` atoms, if there is one.
  /// `model` must satisfy the rules.
  std::optional<Model> smallerModel(const Rules& rules, const Model& model, const Table<Atom, bool>& kept);

 private:
  const Stop stop_;
  /// For each part, the last clauses that had no model. Answers in a row often give the very same.
  std::vector<std::vector<int>> refuted_;
};

/// Checks whether a model is an answer set of a program as it was read.
class StabilityChecker {
 public:
  explicit StabilityChecker(const Program& program, Stop stop = {});
  Flaw check(const Model& model);

 private:
  /// A rule whose body holds, but still lacks this weight of derived atoms. Few rules apply in any one model, so only
  /// those are indexed.
  struct Waiting {
    uint32_t rule;
    Weight missing;
  };
  /// An entry in the linked list of the waiting rules that have an atom in their positive bodies.
  struct Use {
    uint32_t waiting;
    uint32_t next;
    Weight weight;
  };

  void await(uint32_t position, Weight missing, const Model& model);
  Flaw checkRules(const Model& model);
  Flaw checkGivenValues(const Model& model) const;
  void derive(Atom atom, const Model& model);
  void fire(const Rule& rule, const Model& model);
  Flaw checkMinimality(const Model& model);
  Flaw checkEdges(const Model& model) const;

  const Program& program_;
  MinimalityChecker minimality_;
  const bool hasDisjunction_;
  std::vector<External> externals_;  ///< the externals that may be true
  uint64_t checks_ = 0;
  std::optional<ChangeChecker> changes_;

  // The remaining members describe the model that is being checked.
  std::vector<Waiting> waiting_;
  std::vector<Use> uses_;
  Table<Atom, uint32_t> firstUse_;
  Table<Atom, uint8_t> isDerived_;
  std::vector<Atom> derived_;
};

/// Checks that the values meet the constraint of each theory atom that holds, and violate that of each false atom in a
/// body.
Flaw checkTheory(const Program& program, const Model& model);

/// Checks that the model has exact values that meet the inequalities over reals.
Flaw checkReals(const Reals& reals, const Model& model);

/// Returns the arcs of a cycle that the model enables, or none.
std::vector<Arc> someCycle(const ArcGraph& graph, const Model& model);

}  // namespace lp2x::core
