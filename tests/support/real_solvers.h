// The real solvers as parameters of tests.
#pragma once

#include <gtest/gtest.h>

#include "tests/support/harness.h"

namespace lp2x::test {

struct SolverCase {
  std::string name;  ///< as `solve` of the harness takes it
  int quickCount;
};

/// How a user would run a solver on a translation.
struct ByHand {
  std::string name;
  std::string format;
  int quickCount;
  std::vector<std::string> command;  ///< as `runOn` takes it
  bool optimizes = true;
  bool refutes = true;        ///< whether it writes a result if there is no model
  bool provesOptimum = true;  ///< whether that result can say so
};

inline void PrintTo(const SolverCase& solver, std::ostream* out) { *out << solver.name; }
inline void PrintTo(const ByHand& run, std::ostream* out) { *out << run.name; }

template <class Case>
std::string caseName(const testing::TestParamInfo<Case>& info) {
  std::string name = info.param.name;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

std::vector<ByHand> exactRuns();
std::vector<ByHand> openMilpRuns();
/// CPLEX and Gurobi, which only `tools/test --licensed` installs. Their tests have "Licensed" in their names.
std::vector<ByHand> licensedMilpRuns();

/// The free editions of CPLEX and Gurobi refuse more than 1,000 rows, and a search adds some.
bool isTooLargeFor(std::string_view solver, const std::string& program, Options options);

/// Translates, runs the solver once, and decodes.
Solved solveByHand(const ByHand& run, const std::string& program, const Options& options);

}  // namespace lp2x::test
