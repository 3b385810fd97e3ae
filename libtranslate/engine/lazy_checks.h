#pragma once

#include "libtranslate/engine/refuter.h"
#include "libtranslate/search/instance.h"

namespace lp2x::core {

/// What the embedded solver can say.
constexpr Capabilities kEmbeddedSolver{
    Capabilities::Kind::Sat, Capabilities::Arcs::Lazy, {std::numeric_limits<Weight>::max()}};

/// Tests for the formula's arcs, which stay in it, and for its head cycles, which are taken out.
Refuters lazyChecksOf(Formula& formula, const std::function<bool()>& shouldStop);

/// An instance for the embedded solver, which leaves out the arcs that are too dense to encode.
struct LazyInstance {
  LazyInstance(const Problem& input, const Options& options, Report& report, const std::function<bool()>& shouldStop);

  std::unique_ptr<Instance> instance;
  Refuters checks;
};

}  // namespace lp2x::core
