#include "libtranslate/solve/sat/phase_voting.h"

#include <gtest/gtest.h>

#include "libtranslate/solve/sat/sat_solver.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

TEST(PhaseVoting, FollowsTheMajorityInEveryOtherPeriod) {
  const Lit wanted = pos(Atom{1});
  const Lit disputed = pos(Atom{2});
  const Lit outvoted = pos(Atom{3});
  Formula formula;
  formula.atomCount = 4;
  SatSolver solver(formula, {}, {});
  SteerableCdcl& cdcl = solver.native();
  cdcl.phases().setOriginal(outvoted);
  PhaseVoting voting;
  for (uint64_t models = 1; models < 5 * tuning().votingPeriod; ++models) {
    const std::vector<Lit> remedies{wanted, disputed, ~disputed, outvoted.flippedIf(models % 3 != 0)};
    ASSERT_TRUE(cdcl.admits({}));
    voting.steer(remedies, cdcl);
    ASSERT_EQ(solver.solveNatively({}, {}), Verdict::Satisfiable);
    const Model& model = solver.model();
    const bool leans = models / tuning().votingPeriod % 2 == 1;
    EXPECT_EQ(model.holds(wanted), leans) << models;
    EXPECT_EQ(model.holds(outvoted), !leans) << models;
    EXPECT_FALSE(model.holds(disputed)) << models;
  }
}

}  // namespace
}  // namespace lp2x::test
