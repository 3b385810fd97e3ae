#pragma once

#include <memory>

#include "libtranslate/base/report.h"
#include "libtranslate/options.h"
#include "libtranslate/problem.h"
#include "libtranslate/search/loop_formulas.h"

namespace lp2x::core {

/// A problem translated for solving. Its formula tracks every atom, so that models can be checked and told apart.
struct Instance {
  Formula formula;
  /// Set if a target with lazy arcs has left some cycles of the program unencoded.
  std::unique_ptr<LoopFormulas> loops;
  ArcGraph lazyEdges;  ///< must be acyclic, which the formula does not ensure
};

Instance makeInstance(const Problem& input, Capabilities target, const Options& options, Report& report);

}  // namespace lp2x::core
