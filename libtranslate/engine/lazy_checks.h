#pragma once

#include <memory>

#include "libtranslate/engine/loop_formulas.h"
#include "libtranslate/search/instance.h"

namespace lp2x::core {

/// What the embedded solver can say.
constexpr Capabilities kEmbeddedSolver{
    Capabilities::Kind::Sat, Capabilities::Arcs::Lazy, {std::numeric_limits<Weight>::max()}};

/// What a formula leaves unsaid, so that each of its models must be tested against it.
struct LazyChecks {
  ArcGraph edges;  ///< must be acyclic
  std::unique_ptr<LoopFormulas> loops{};

  /// Adds clauses that the model violates and no answer set does. False if there are none.
  bool refute(const Model& model, Formula& formula) const;
};

/// An instance for the embedded solver, which leaves out the arcs that are too dense to encode.
struct LazyInstance {
  LazyInstance(const Problem& input, const Options& options, Report& report);

  std::unique_ptr<Instance> instance;
  LazyChecks checks;
};

}  // namespace lp2x::core
