#pragma once

#include <memory>

#include "libtranslate/base/report.h"
#include "libtranslate/options.h"
#include "libtranslate/problem.h"
#include "libtranslate/program/derivation.h"
#include "libtranslate/search/loop_formulas.h"

namespace lp2x::core {

/// A problem translated for solving. Its formula tracks enough atoms for models to be checked and told apart.
struct Instance {
  Formula formula;
  /// Set if a target with lazy arcs has left some cycles of the program unencoded.
  std::unique_ptr<LoopFormulas> loops;
  ArcGraph lazyEdges;  ///< must be acyclic, which the formula does not ensure
  /// If set, the formula tracks only the guessed atoms. Otherwise the input's atoms are the first tracked literals.
  std::optional<Derivation> derivation{};
};

/// `input` must outlive the instance. Without `needsTerms`, the formula may lack the shown terms and the projection.
Instance makeInstance(const Problem& input, Capabilities target, const Options& options, bool needsTerms,
                      Report& report);

/// The input's atoms as a model of the instance sets them.
Model inputModel(const Problem& input, const Instance& instance, const Model& model);

}  // namespace lp2x::core
