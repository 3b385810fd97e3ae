// The translation for the built-in solver. It leaves out what that solver propagates or tests by itself.
#pragma once

#include "libtranslate/formula/linking.h"
#include "libtranslate/solve/sat/options.h"
#include "libtranslate/solve/search/instance.h"
#include "libtranslate/solve/stability/lazy_checks.h"

namespace lp2x::core {

/// What both searchers of the built-in solver can say.
constexpr Capabilities kBuiltInSolver = [] {
  Capabilities target{Capabilities::Kind::Sat, Capabilities::Arcs::Lazy, {std::numeric_limits<Weight>::max()}};
  target.takesHeuristics = true;
  return target;
}();

/// Lets the threads of a race translate only once. The first to ask translates, and all then read the same clauses.
struct SharedTranslation;
std::shared_ptr<SharedTranslation> makeSharedTranslation(uint32_t threads);

/// An instance for the built-in solver, and what its formula leaves unsaid. Unless CaDiCaL goes first, it keeps the
/// loops and the integers that the native searcher is better off with as they are.
struct LazyInstance {
  /// The instance preserves every atom, but the terms only if `least` asks for them.
  LazyInstance(const Problem& input, const Options& options, Report& report, const SatOptions& satOptions,
               Preserved least = Preserved::EveryAtom,
               const std::shared_ptr<SharedTranslation>& shared = makeSharedTranslation(1));

  LazyInstance(std::unique_ptr<Instance> instance, LazyChecks checks)
      : instance(std::move(instance)), checks(std::move(checks)) {}

  std::unique_ptr<Instance> instance;
  LazyChecks checks;
};

/// A module that has been linked into the formula of such an instance.
struct LazyModule {
  LazyChecks checks;
  Table<Atom, Lit> images;  ///< the literals of the atoms of its prepared program
};

/// Does as `link`. It returns nothing, and changes nothing, if the options would give the module arcs.
std::optional<LazyModule> linkLazily(const Module& module, const Options& options, Report& report,
                                     const SatOptions& satOptions, GrowingFormula whole, Table<Atom, Lit>& images);

}  // namespace lp2x::core
