// Proofs through the public interface, checked by the real VeriPB.
#include <fstream>
#include <gmock/gmock.h>
#include <sstream>

#include "lp2x/lp2x.h"
#include "system/files.h"
#include "tests/support/layered_programs.h"
#include "tests/support/model_programs.h"
#include "tests/support/random_tuning.h"

namespace lp2x::test {
namespace {

using Costs = std::vector<int64_t>;

class Proofs : public testing::Test {
 protected:
  Proofs() {
    settings_.proofPath = scratch_.reserve("proof");
    settings_.verifier.veripb = LP2X_SOURCE_DIR "/tests/support/bin/veripb";
  }

  static Program load(const std::string& text) { return Program::load({{"test", text}}); }

  /// The short turns let tiny programs reach CaDiCaL and the relaxations.
  void drawSettings(uint32_t seed) {
    Dice dice(seed + 1);
    settings_.tuning = randomTuningValues(seed);
    settings_.translation.simplify = dice.chance(85);
    if (dice.chance(50)) return;
    for (const char* name : {"branching-start-visits", "visits-ahead-per-lit", "turns-ahead-on-propagators"})
      settings_.tuning[name] = 0;
    settings_.tuning["first-turn"] = 10;
    settings_.tuning["opening-conflicts"] = 1;
    if (dice.chance(50)) settings_.tuning["simplex-steps-per-visit"] = 10'000;
  }

  std::string prove(const std::string& text) {
    std::ofstream(settings_.proofPath).flush();
    Solver(load(text), settings_).solve([](const Answer& /*answer*/) { return true; });
    std::ostringstream proof;
    proof << std::ifstream(settings_.proofPath).rdbuf();
    return proof.str();
  }

  Verification check(const std::string& text, const std::string& proof) const {
    return verify(load(text), {"proof", proof}, settings_);
  }

  /// `optimum` is empty if there is no answer set.
  std::string mismatchOf(const std::string& text, const Costs& optimum) {
    const Verification found = check(text, prove(text));
    return !found ? found.reason : found.costs == optimum ? "" : "another claim is verified";
  }

  void expectProofs(int count, const std::function<TestProgram(Dice&)>& draw) {
    int proofs = 0;
    forEachSeed(count, [&](uint32_t seed) {
      Dice dice(seed);
      drawSettings(seed);
      expectAgreement(draw(dice), [&](const TestProgram& program) -> std::string {
        const Answers answers = referenceAnswers(program);
        if (!answers.empty() && program.costs.empty()) return prove(program.aspif());
        ++proofs;
        return mismatchOf(program.aspif(), answers.empty() ? Costs() : answers.begin()->costs);
      });
    });
    EXPECT_GT(proofs, count / 5);
  }

  core::ScratchDirectory scratch_;
  Settings settings_;
};

TEST_F(Proofs, OfSmallProgramsVerify) {
  expectProofs(1000, [](Dice& dice) { return anyRandomProgram(dice, 10); });
}

TEST_F(Proofs, OfSaturationsVerify) { expectProofs(300, randomSaturation); }

TEST_F(Proofs, OfProgramsWithLargeSumsAndHeavyCostsVerify) { expectProofs(400, demandingProgram); }

TEST_F(Proofs, OfConnectionsAndAssignmentsVerify) {
  forEachSeed(80, [&](uint32_t seed) {
    Dice dice(seed);
    drawSettings(seed);
    const std::string source = dice.chance(40)   ? randomConnection(dice)
                               : dice.chance(50) ? randomAssignment(dice)
                               : dice.chance(50) ? randomMaximum(dice)
                                                 : randomClosure(dice);
    if (source.find('&') != std::string::npos) return;
    std::optional<Costs> optimum;
    Solver(load(source)).solve([&](const Answer& answer) { return optimum = answer.costs, true; });
    if (optimum && optimum->empty()) return;
    EXPECT_EQ(mismatchOf(source, optimum.value_or(Costs())), "") << source;
  });
}

/// Guesses under many small constraints and sums, of which about half leave no answer set.
TEST_F(Proofs, OfSearchesWithManyConflictsVerify) {
  forEachSeed(80, [&](uint32_t seed) {
    Dice dice(seed);
    drawSettings(seed);
    TestProgram program;
    program.atoms = dice.between(20, 40);
    for (int atom = 1; atom <= program.atoms; ++atom) program.rules.push_back({true, {atom}, {}, false, {}, 0});
    for (int count = program.atoms * dice.between(2, 4); count > 0; --count) {
      TestRule& rule = program.rules.emplace_back();
      rule.weighted = dice.chance(20);
      for (int size = rule.weighted ? 7 : 3; size > 0; --size) {
        rule.body.push_back(dice.lit(program.atoms, 50));
        if (rule.weighted) rule.bound += rule.weights.emplace_back(dice.between(1, 5));
      }
      rule.bound = rule.bound * 3 / 4;
    }
    for (int atom = 1; atom <= program.atoms; ++atom) program.costs.push_back({atom % 2, atom, dice.between(1, 30)});
    Costs optimum;
    Solver(load(program.aspif())).solve([&](const Answer& answer) { return optimum = answer.costs, true; });
    EXPECT_EQ(mismatchOf(program.aspif(), optimum), "") << program.aspif();
  });
}

/// The change keeps the numbers of atoms and rules, so that the proof is not turned away for its header.
TEST_F(Proofs, VerifyNothingFalseOfAChangedProgram) {
  int falseClaims = 0;
  forEachSeed(1500, [&](uint32_t seed) {
    Dice dice(seed);
    TestProgram program = anyRandomProgram(dice, 7);
    const std::string proof = prove(program.aspif());
    if (proof.empty() || program.rules.empty()) return;
    const Answers before = bruteForce(program);
    TestRule& rule = program.rules[dice.between(0, static_cast<int>(program.rules.size()) - 1)];
    if (rule.body.empty() || dice.chance(30)) {
      rule.choice = !rule.choice;
    } else {
      rule.body[0] = -rule.body[0];
    }
    if (!program.costs.empty() && dice.chance(30)) program.costs[0].lit = -program.costs[0].lit;
    const Answers after = bruteForce(program);
    if (after.empty() == before.empty() && (after.empty() || after.begin()->costs == before.begin()->costs)) return;
    ++falseClaims;
    EXPECT_FALSE(check(program.aspif(), proof)) << program.aspif();
  });
  EXPECT_GT(falseClaims, 50);
}

/// A forger may ask for the loop formulas of any sets, and claim that they leave no answer set.
TEST_F(Proofs, GainNothingFromArbitrarySets) {
  forEachSeed(300, [&](uint32_t seed) {
    Dice dice(seed);
    TestProgram program = anyRandomProgram(dice, 5);
    program.costs.clear();
    for (int atom = 1; atom <= program.atoms; ++atom) program.assumptions.push_back(dice.chance(60) ? atom : -atom);
    if (bruteForce(program).empty()) return;
    TestProgram refuted = program;
    refuted.assumptions.push_back(-program.assumptions.back());
    std::istringstream header(prove(refuted.aspif()));
    std::string forged;
    std::getline(header, forged);
    const int atoms = std::stoi(forged.substr(std::string("lp2x proof 1 ").size()));
    for (int set = 1; set < 1 << atoms; ++set) {
      std::string members = "\nu";
      std::string formulas;
      for (int atom = 1; atom <= atoms; ++atom) {
        if ((set >> (atom - 1)) % 2 == 0) continue;
        members += " " + std::to_string(atom);
        formulas += "\nl " + std::to_string(set - 1) + " " + std::to_string(atom);
      }
      forged += members + formulas;
    }
    EXPECT_THAT(check(program.aspif(), forged + "\ne\n").reason, testing::HasSubstr("VeriPB rejects"))
        << program.aspif();
  });
}

TEST_F(Proofs, AreRefusedForAPropagator) {
  Program program = load("{a}.");
  program.addPropagator(std::make_shared<Propagator>());
  EXPECT_THAT([&] { Solver(program, settings_).solve([](const Answer& /*answer*/) { return true; }); },
              testing::ThrowsMessage<Error>(testing::HasSubstr("propagator")));
  EXPECT_THAT(
      [&] {
        verify(program, {"proof", ""}, settings_);
      },
      testing::ThrowsMessage<Error>(testing::HasSubstr("propagator")));
}

}  // namespace
}  // namespace lp2x::test
