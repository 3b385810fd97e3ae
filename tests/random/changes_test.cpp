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
  size_t shortened = 0;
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
    ChangeChecker changes(program, {});
    for (const uint32_t last : upTo(models.size())) {
      if (flaws[last]) continue;
      for (const uint32_t next : upTo(models.size())) {
        ASSERT_EQ(checker.check(models[last]), std::nullopt);
        ASSERT_EQ(checker.check(models[next]), flaws[next]);
        shortened += next != last && changes.staysStable(models[last], models[next]) ? 1 : 0;
      }
    }
  });
  EXPECT_GT(shortened, 1000);
}

}  // namespace
}  // namespace lp2x::test
