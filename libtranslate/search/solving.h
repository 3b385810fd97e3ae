#pragma once

#include <memory>

#include "libtranslate/search/instance.h"
#include "libtranslate/search/search.h"

namespace lp2x::core {

/// An engine and the instance that it works on.
struct Started {
  std::unique_ptr<Instance> instance;
  std::unique_ptr<Engine> engine;
};

/// Compiles the input for a solver, preserving at least what is asked, and starts that solver.
using Backend = std::function<Started(const Problem& input, const Options&, Preserved, Report&)>;

/// All there is to solving a problem, for the command and the library alike.
class Solving {
 public:
  /// Compiles the problem.
  Solving(Problem input, const Options& options, const SearchOptions& searchOptions, const Backend& backend,
          Report& report);
  Solving(const Solving&) = delete;
  Solving& operator=(const Solving&) = delete;

  /// Searches once. Each answer is checked against the input before it is announced.
  Outcome run(const std::function<void(const Answer&)>& announce);

 private:
  Problem input_;
  const SearchOptions searchOptions_;
  Started started_;
};

}  // namespace lp2x::core
