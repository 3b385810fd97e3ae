// A Backend hides which solver answers: it translates a problem for that solver and returns an Engine on the result.
#pragma once

#include <memory>

#include "libtranslate/base/stop.h"
#include "libtranslate/program/modules.h"
#include "libtranslate/solve/search/engine.h"
#include "libtranslate/solve/search/instance.h"

namespace lp2x::core {

/// An engine and the instance that it works on.
struct Started {
  std::unique_ptr<Instance> instance;
  std::unique_ptr<Engine> engine;
  /// Translates a further module into the formula, as `link` says. Returns false, without any change, if it cannot.
  std::function<bool(const Module&, Table<Atom, Lit>& images, Report&)> addModule{};
  /// True for an outside solver. Its process ends when the search is stopped, or when its thread ends.
  bool hasProcess = false;
};

/// Translates the input for a solver, preserving at least what is asked, and starts that solver.
using Backend = std::function<Started(const Problem& input, const Options&, Preserved, Report&, const Stop&)>;

/// A solver that is to run, alone or in a race.
struct Member {
  std::string name;
  Backend backend;
  bool isBuiltIn = false;
  bool splits = false;  ///< it gets cubes of a problem that has only one question, and does not race
};

/// A problem, and what is asked about it.
struct Inquiry {
  Problem input;
  Options options;
  Query query;
  bool isInSteps = false;  ///< further questions may follow
};

}  // namespace lp2x::core
