// A Refuter stands for something that a formula leaves unsaid, such as the minimality of a model on a head cycle. Each
// model of the formula must be tested against it.
#pragma once

#include <memory>

#include "libtranslate/formula/growing_formula.h"

namespace lp2x::core {

class Refuter {
 public:
  virtual ~Refuter() = default;

  /// Returns false if the model passes. Otherwise it adds constraints that the model violates and no answer set does,
  /// unless the search has been interrupted.
  virtual bool refute(const Model& model, GrowingFormula formula) = 0;

  /// After a refutation, this adds literals that are likely to hold in a model that passes, or kFalse if none is near.
  virtual void suggest(std::vector<Lit>& /*lits*/) const {}

  /// After a refutation, this adds literals that would each help to escape it.
  virtual void listRemedies(std::vector<Lit>& /*lits*/) const {}
};

using Refuters = std::vector<std::unique_ptr<Refuter>>;

struct LazyChecks {
  /// These refuters stand in for the formula's arcs, where a searcher leaves those alone.
  Refuters ofArcs{};
  Refuters others{};
  /// The loops that have no arcs in the formula. Each searcher keeps them founded in its own way, or else `ofArcs`
  /// does.
  std::shared_ptr<const Loops> loops{};
};

}  // namespace lp2x::core
