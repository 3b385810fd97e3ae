// The learnt clauses that pass from cube to cube.
#include "libtranslate/solve/driver/cube_clauses.h"

#include <gmock/gmock.h>

#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/driver/cube_solver.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

/// Each number is the code of a literal.
FlatLists<Lit> clausesOfCodes(const std::vector<std::vector<uint32_t>>& lists) {
  FlatLists<Lit> clauses;
  for (const std::vector<uint32_t>& codes : lists) {
    for (const uint32_t code : codes) clauses.push(Lit(code));
    clauses.close();
  }
  return clauses;
}

MATCHER_P(AreClauses, expected, "") { return arg.size() == expected.size() && arg.items() == expected.items(); }

TEST(CubeClauses, TheShortestOfTheLatestResultsAreKept) {
  Tuning values = tuning();
  values.cubeClauseLits = 6;
  const TuningScope scope(values);
  RecentClauses recent;
  recent.add(clausesOfCodes({{2, 4, 6}, {8, 10}, {12}}), 1);
  recent.add(clausesOfCodes({{14, 16, 18}}), 1);
  EXPECT_THAT(recent.all(), AreClauses(clausesOfCodes({{12}, {8, 10}, {14, 16, 18}})));
  recent.add(clausesOfCodes({{20}, {22}}), 3);
  EXPECT_THAT(recent.all(), AreClauses(clausesOfCodes({{14, 16, 18}, {20}})));
}

TEST(CubeClauses, AWorkerTakesEachRecentClauseOnce) {
  Tuning values = tuning();
  values.cubeClauseLits = 1;
  const TuningScope scope(values);
  KnownClauses known;
  EXPECT_THAT(known.sift(clausesOfCodes({{4, 2}, {2, 4}, {6}})), AreClauses(clausesOfCodes({{2, 4}, {6}})));
  EXPECT_THAT(known.sift(clausesOfCodes({{2, 4}, {8}})), AreClauses(clausesOfCodes({{8}})));
  EXPECT_THAT(known.sift(clausesOfCodes({{2, 4}, {6}})), AreClauses(clausesOfCodes({{6}})));
}

/// One worker of a cluster.
class CubeWorkerOn {
 public:
  explicit CubeWorkerOn(const std::string& aspif) { input_.serveCubes({parse(aspif), {}, {}}); }

  CubeResult solve(CubeTask task) {
    task.seconds = task.secondsToReport = 1e6;
    return solver_.solve(task, {});
  }

 private:
  DriverInput input_{{}, {}};
  Worker worker_{input_};
  const LateClauses none_{};
  CubeSolver solver_{input_, worker_, none_, builtInMembers({}, 1)[0], builtInMembers({}, 1)[0]};
};

TEST(RandomCubeClauses, HoldInAllAnswerSetsWhateverTheCubeAndTheBound) {
  size_t checked = 0;
  forEachSeed(40, [&](uint32_t seed) {
    Dice dice(seed);
    const TestProgram program = randomWeightedThreeSat(dice, 36);
    const std::vector<Model> all = CubeWorkerOn(program.aspif()).solve({}).models;
    CubeWorkerOn worker(program.aspif());
    CubeTask task;
    for (const CubeTask::Goal goal : {CubeTask::Optimize, CubeTask::List, CubeTask::Count, CubeTask::Optimize}) {
      task.goal = goal;
      task.path.lits = {Lit(dice.between(2, 2 * program.atoms + 1))};
      task.costBound.assign(dice.chance(50) ? 2 : 0, dice.between(50, 150));
      task.clauses = worker.solve(task).clauses;
      for (const Span<Lit> clause : task.clauses) {
        for (const Model& model : all) {
          ++checked;
          ASSERT_TRUE(std::any_of(clause.begin(), clause.end(), [&](Lit lit) { return model.holds(lit); }))
              << program.aspif();
        }
      }
    }
  });
  EXPECT_GT(checked, 0U);
}

TEST(CubeClauses, SpareAnotherWorkerMostOfItsConflicts) {
  uint64_t alone = 0;
  uint64_t helped = 0;
  for (const uint32_t seed : upTo(20)) {
    Dice dice(seed);
    const std::string aspif = randomWeightedThreeSat(dice, 42).aspif();
    CubeTask task;
    const CubeResult first = CubeWorkerOn(aspif).solve(task);
    task.clauses = first.clauses;
    const CubeResult second = CubeWorkerOn(aspif).solve(task);
    EXPECT_EQ(second.count, first.count);
    alone += first.statistics.value().conflicts;
    helped += second.statistics.value().conflicts;
  }
  EXPECT_LT(2 * helped, alone);
}

}  // namespace
}  // namespace lp2x::test
