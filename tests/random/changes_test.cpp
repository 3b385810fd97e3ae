// The check of a model by its changes, against the check of the whole program.
#include "libtranslate/check/changes.h"

#include <gtest/gtest.h>

#include "libtranslate/base/tuning.h"
#include "libtranslate/check/checker.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

std::vector<Model> interpretationsOf(const Program& program) {
  std::vector<Model> all{Model(program.atomCount())};
  for (const Atom atom : program.atoms()) {
    for (const uint32_t earlier : upTo(all.size())) {
      Model with = all[earlier];
      with.set(pos(atom));
      all.push_back(std::move(with));
    }
  }
  return all;
}

TEST(RandomChanges, EachInterpretationGetsTheSameVerdictAfterEachAnswerSet) {
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    const Program program = parseProgram(randomProgram(dice, 7).aspif());
    if (program.rules.hasDisjunction()) return;
    const std::vector<Model> models = interpretationsOf(program);
    std::vector<Flaw> flaws;
    flaws.reserve(models.size());
    for (const Model& model : models) flaws.push_back(StabilityChecker(program).check(model));

    Tuning eager;
    eager.wholeChecks = eager.atomsPerChange = 0;
    const TuningScope scope(eager);
    StabilityChecker checker(program);
    for (const uint32_t last : upTo(models.size())) {
      if (flaws[last]) continue;
      for (const uint32_t next : upTo(models.size())) {
        ASSERT_EQ(checker.check(models[last]), std::nullopt);
        ASSERT_EQ(checker.check(models[next]), flaws[next]);
      }
    }
  });
}

/// The ranks are passed on from each answer set to the next, with no full check between them.
TEST(RandomChanges, ALongWalkOverAnswerSetsOnLoopsNeedsNoFullCheck) {
  forEachSeed(100, [&](uint32_t seed) {
    constexpr uint32_t kNodes = 5;
    Dice dice(seed);
    Program program;
    std::vector<Atom> reached;
    std::vector<Lit> steps;
    while (reached.size() < kNodes) reached.push_back(program.addAtom());
    while (steps.size() < 6) {
      const Atom step = program.addAtom();
      program.rules.addChoice(step, {});
      const Lit from = steps.empty() ? pos(step) : pos(dice.among(reached));
      program.rules.addNormal(dice.among(reached), {pos(step), from});
      steps.push_back(pos(step));
    }
    std::vector<Model> stable;
    std::vector<Model> unstable;
    for (const Model& model : interpretationsOf(program))
      (StabilityChecker(program).check(model) ? unstable : stable).push_back(model);

    Tuning eager;
    eager.atomsPerChange = 0;
    const TuningScope scope(eager);
    ChangeChecker changes(program, {});
    changes.startFrom(Model(program.atomCount()), {});
    for (int step = 0; step < 30; ++step) ASSERT_TRUE(changes.staysStable(dice.among(stable)));
    for (const Model& model : unstable) ASSERT_FALSE(ChangeChecker(changes).staysStable(model));
  });
}

}  // namespace
}  // namespace lp2x::test
