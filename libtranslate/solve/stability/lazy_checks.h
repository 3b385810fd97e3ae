#pragma once

#include "libtranslate/solve/sat/refuter.h"
#include "libtranslate/solve/search/instance.h"

namespace lp2x::core {

/// What the built-in solver can say.
constexpr Capabilities kBuiltInSolver = [] {
  Capabilities target{Capabilities::Kind::Sat, Capabilities::Arcs::Lazy, {std::numeric_limits<Weight>::max()}};
  target.takesHeuristics = true;
  return target;
}();

/// Tests for the formula's arcs, which stay in it, and for its head cycles, which are taken out.
LazyChecks lazyChecksOf(Formula& formula, const std::function<bool()>& shouldStop);

/// An instance for the built-in solver, whose arcs loop formulas can stand in for.
struct LazyInstance {
  LazyInstance(const Problem& input, const Options& options, Report& report, const std::function<bool()>& shouldStop);

  std::unique_ptr<Instance> instance;
  LazyChecks checks;
};

}  // namespace lp2x::core
