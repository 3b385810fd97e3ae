#include <gmock/gmock.h>
#include <set>
#include <sstream>

#include "lp2x/lp2x.h"
#include "tests/support/random_programs.h"
#include "tests/support/random_tuning.h"

namespace lp2x {
namespace {

using Clause = std::vector<Literal>;
using AtomSets = std::multiset<std::pair<std::vector<Atom>, std::vector<int64_t>>>;

/// Enforces clauses in one of many lazy ways, and holds the solver to its contract meanwhile.
class LazyClauses : public Propagator {
 public:
  explicit LazyClauses(uint32_t seed) : dice_(seed) {}

  std::vector<Clause> clauses;

  void init(PropagateInit& init) override {
    EXPECT_TRUE(levels_.empty());
    init.checkMode() = dice_.among<CheckMode>({CheckMode::Total, CheckMode::Fixpoint, CheckMode::Both});
    own_.clear();
    for (Clause clause : clauses) {
      for (Literal& literal : clause) {
        literal = init.solverLiteral(literal);
        if (dice_.chance(60)) init.addWatch(-literal);
      }
      if (dice_.chance(10)) init.addClause(clause);
      if (dice_.chance(10)) init.propagate();
      own_.push_back(clause);
    }
  }

  void propagate(PropagateControl& control, const std::vector<SolverLiteral>& changes) override {
    const Assignment& assignment = control.assignment();
    for (const SolverLiteral literal : changes) {
      EXPECT_TRUE(assignment.isTrue(literal) && control.hasWatch(literal));
      EXPECT_TRUE(heard_.insert(literal).second);
      EXPECT_EQ(assignment.level(literal), assignment.decisionLevel());
      if (assignment.decisionLevel() > 0) levels_[assignment.decisionLevel()].push_back(literal);
    }
    enforce(control, dice_.between(0, 2));
  }

  void undo(const Assignment& assignment, const std::vector<SolverLiteral>& changes) override {
    ASSERT_FALSE(levels_.empty());
    EXPECT_EQ(levels_.rbegin()->first, assignment.decisionLevel());
    EXPECT_EQ(levels_.rbegin()->second, changes);
    levels_.erase(assignment.decisionLevel());
    for (const SolverLiteral literal : changes) heard_.erase(literal);
  }

  void check(PropagateControl& control) override { enforce(control, 0); }

  SolverLiteral decide(const Assignment& assignment, SolverLiteral fallback) override {
    EXPECT_FALSE(assignment.value(fallback));
    return dice_.chance(30) ? dice_.lit(static_cast<int>(assignment.size()), 50) : 0;
  }

 private:
  /// Adds the clauses that have at most so many literals that are not false.
  void enforce(PropagateControl& control, int mostLeft) {
    for (const Clause& clause : own_) {
      const auto isLeft = [&](SolverLiteral literal) { return !control.assignment().isFalse(literal); };
      if (std::count_if(clause.begin(), clause.end(), isLeft) > mostLeft) continue;
      if (!control.addClause(clause, dice_.chance(30), dice_.chance(30))) return;
      if (dice_.chance(50) && !control.propagate()) return;
    }
  }

  test::Dice dice_;
  std::vector<Clause> own_;
  std::set<SolverLiteral> heard_;
  std::map<uint32_t, std::vector<SolverLiteral>> levels_;
};

/// Returns all answers, or all optimal ones.
AtomSets atomSetsOf(Solver& solver) {
  AtomSets sets;
  const Outcome outcome = solver.solve([&](const Answer& answer) {
    std::vector<Atom> atoms = answer.atoms;
    std::sort(atoms.begin(), atoms.end());
    if (answer.costs.empty() || answer.isProvenBest) sets.emplace(atoms, answer.costs);
    return true;
  });
  EXPECT_TRUE(outcome.exhausted);
  return sets;
}

/// A program with a propagator must have the answers of one that has its clauses as constraints, in each of three
/// steps.
void compareWithConstraints(const std::string& solverName, uint32_t seed) {
  test::Dice dice(seed);
  Settings settings;
  settings.query.modelLimit = 0;
  settings.query.optimization = Optimization::AllOptimal;
  settings.query.listsAtoms = true;
  Solver plain(Program(), settings);
  settings.solver.name = solverName;
  settings.tuning = test::randomTuningValues(seed);
  Solver lazy(Program(), settings);
  const std::array propagators{std::make_shared<LazyClauses>(seed), std::make_shared<LazyClauses>(~seed)};
  for (const auto& propagator : propagators) lazy.program().addPropagator(propagator);

  int atoms = 0;
  const auto someLiterals = [&](int least, int most) {
    Clause literals(dice.between(least, most));
    for (Literal& literal : literals) literal = dice.lit(atoms, 50);
    return literals;
  };
  for (int step = 0; step < 3; ++step) {
    const int first = atoms + 1;
    atoms += dice.between(1, solverName.empty() ? 5 : 2);
    for (int rule = 0; rule < 2 * (atoms + 1 - first); ++rule) {
      const Head kind = dice.chance(60) ? Head::Choice : Head::Disjunction;
      const std::vector<Atom> head{dice.between(first, atoms), dice.between(first, atoms)};
      const Clause body = someLiterals(0, 2);
      const std::vector<WeightedLiteral> costs{{dice.lit(atoms, 50), dice.between(-2, 3)}};
      const bool hasCosts = dice.chance(8);
      for (Solver* solver : {&plain, &lazy}) {
        solver->program().addRule(kind, head, body);
        if (hasCosts) solver->program().addMinimize(rule % 2, costs);
      }
    }
    for (int count = dice.between(0, 4); count > 0; --count) {
      Clause clause = propagators[count % 2]->clauses.emplace_back(someLiterals(dice.chance(10) ? 1 : 2, 4));
      for (Literal& literal : clause) literal = -literal;
      plain.program().addRule(Head::Disjunction, {}, clause);
    }
    plain.settings().query.assumptions = lazy.settings().query.assumptions = someLiterals(0, 1);
    // Another seed makes the solver start anew.
    lazy.settings().solver.seed += dice.chance(25) ? 1 : 0;
    const AtomSets expected = atomSetsOf(plain);
    ASSERT_EQ(atomSetsOf(lazy), expected) << "step " << step;
    EXPECT_EQ(lazy.findCore().has_value(), expected.empty());
  }
}

TEST(RandomPropagators, AgreeWithConstraintsInTheBuiltInSolver) {
  test::forEachSeed(1500, [](uint32_t seed) { compareWithConstraints("", seed); });
}

TEST(RandomPropagators, AgreeWithConstraintsWhenModelsArePlayed) {
  test::forEachSeed(200, [](uint32_t seed) { compareWithConstraints("cadical", seed); });
  test::forEachSeed(15, [](uint32_t seed) { compareWithConstraints("z3", seed); });
}

/// Calls functions in place of its own.
struct Scripted : Propagator {
  void init(PropagateInit& init) override { onInit(init); }
  void check(PropagateControl& control) override { onCheck(control); }

  std::function<void(PropagateInit&)> onInit = [](PropagateInit& /*init*/) {};
  std::function<void(PropagateControl&)> onCheck = [](PropagateControl& /*control*/) {};
};

struct ThreeChoices : testing::TestWithParam<std::string> {
  ThreeChoices() {
    solver.program().addRule(Head::Choice, {1, 2, 3}, {});
    solver.program().addPropagator(propagator);
    solver.settings().query.modelLimit = 0;
    solver.settings().query.listsAtoms = true;
    solver.settings().solver.name = GetParam();
  }

  const std::shared_ptr<Scripted> propagator = std::make_shared<Scripted>();
  Solver solver{Program()};
};

INSTANTIATE_TEST_SUITE_P(Solvers, ThreeChoices, testing::Values("builtin", "z3"));

TEST_P(ThreeChoices, InitAddsSumsAndCosts) {
  propagator->onInit = [](PropagateInit& init) {
    const SolverLiteral isTwo = init.addLiteral();
    init.addWeightConstraint(isTwo,
                             {{init.solverLiteral(1), 1}, {init.solverLiteral(2), 1}, {init.solverLiteral(3), 1}}, 2,
                             Implication::BothWays, true);
    EXPECT_TRUE(init.addClause({isTwo}) && init.addClause({-init.solverLiteral(1)}) && init.propagate());
    EXPECT_TRUE(init.assignment().isTrue(init.solverLiteral(2)));
    init.addMinimize(isTwo, 7);
  };
  solver.settings().query.optimization = Optimization::AllOptimal;
  EXPECT_EQ(atomSetsOf(solver), (AtomSets{{{2, 3}, {7}}}));
}

TEST_P(ThreeChoices, ALiteralOfTheSearchTellsAnswersApartForOneCall) {
  bool hasAdded = false;
  propagator->onCheck = [&](PropagateControl& control) {
    if (!std::exchange(hasAdded, true)) control.addLiteral();
  };
  EXPECT_EQ(atomSetsOf(solver).size(), 16);
  EXPECT_EQ(atomSetsOf(solver).size(), 8);
}

TEST_P(ThreeChoices, OnlyALockedClauseOutlivesItsSolver) {
  bool isTagged = true;
  propagator->onCheck = [&](PropagateControl& control) { control.addClause({}, isTagged, true); };
  EXPECT_EQ(atomSetsOf(solver).size(), 0);
  isTagged = false;
  const auto refuse = std::exchange(propagator->onCheck, [](PropagateControl& /*control*/) {});
  EXPECT_EQ(atomSetsOf(solver).size(), 8);
  propagator->onCheck = refuse;
  EXPECT_EQ(atomSetsOf(solver).size(), 0);
  propagator->onCheck = [](PropagateControl& /*control*/) {};
  ++solver.settings().solver.seed;
  EXPECT_EQ(atomSetsOf(solver).size(), 0);
}

TEST_P(ThreeChoices, AnExceptionEndsOnlyItsCall) {
  propagator->onCheck = [](PropagateControl& /*control*/) { throw std::domain_error("mine"); };
  EXPECT_THROW(solver.solve({}), std::domain_error);
  propagator->onCheck = [](PropagateControl& control) { control.addClause({1000}); };
  EXPECT_THROW(solver.solve({}), Error);
  propagator->onCheck = [](PropagateControl& /*control*/) {};
  EXPECT_EQ(atomSetsOf(solver).size(), 8);
}

TEST_P(ThreeChoices, NothingButASearchTakesTheProgram) {
  std::ostringstream out;
  const auto isRefused = testing::ThrowsMessage<Error>(testing::HasSubstr("propagator"));
  EXPECT_THAT([&] { translate(solver.program(), "cnf", out); }, isRefused);
  EXPECT_THAT([&] { solver.count(); }, isRefused);
  EXPECT_EQ(out.str(), "");
}

}  // namespace
}  // namespace lp2x
