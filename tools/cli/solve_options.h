// The options of `solve` that say what to search for and with what. The Python package goes through them too.
#pragma once

#include "libtranslate/solve/search/attempt.h"
#include "tools/cli/arguments.h"
#include "tools/solvers/call.h"

namespace lp2x::core {

class SolveOptions {
 public:
  /// Declares them.
  explicit SolveOptions(Arguments& arguments);
  SolveOptions(const SolveOptions&) = delete;
  SolveOptions& operator=(const SolveOptions&) = delete;
  ~SolveOptions() = default;

  /// After parsing. Refuses what does not fit together, and a solver that is missing.
  void settle(const Arguments& arguments);

  SearchOptions search;
  Options translation;
  SolverRequest solver;

 private:
  std::string optMode_ = "opt";
  std::optional<uint64_t> best_;
  bool skipsLoops_ = false;
};

// These three are shared with `count`.
void declareProjection(Arguments& arguments, po::options_description_easy_init& add, Projection& projection);
po::value_semantic* secondsOption(double& seconds);
po::value_semantic* seedOption(uint32_t& seed);

}  // namespace lp2x::core
