#include "libtranslate/passes/passes.h"

#include <gmock/gmock.h>

#include "libtranslate/pipeline/pipeline.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

/// Example 3.7 without the rules for p. The atoms p, q, s, t, x and y are 1 to 6.
const std::string kSharedRules =
    "1 0 1 2 0 1 1\n1 1 1 2 0 1 6\n1 0 1 3 0 1 1\n1 1 1 3 0 1 6\n1 0 1 4 0 1 1\n1 1 1 4 0 1 6\n1 0 1 5 0 1 -6\n1 0 1 6 "
    "0 1 -5\n"
    "4 1 p 1 1\n4 1 q 1 2\n4 1 s 1 3\n4 1 t 1 4\n4 1 x 1 5\n4 1 y 1 6\n";
const std::string kExample = "asp 1 0 0\n1 0 1 1 0 1 2\n1 0 1 1 0 2 3 4\n" + kSharedRules;
const std::string kWeightExample = "asp 1 0 0\n1 0 1 1 1 2 3 3 1 4 1 2 2\n" + kSharedRules;

Options literally(const std::string& translations, bool componentAware) {
  Options options;
  options.translations = parseTranslations(translations);
  options.componentAware = componentAware;
  options.simplify = false;
  return options;
}

int claspModels(const std::string& aspif, const std::string& option) {
  const std::string output = runOn({"clasp", "0", "-q", option, "FILE"}, aspif);
  return std::stoi(output.substr(output.find(':', output.find("Models")) + 1));
}

int supportedModels(const std::string& program, const std::string& translations, bool componentAware) {
  return claspModels(translated(program + "0\n", "aspif", literally(translations, componentAware)), "--supp-models");
}

TEST(TrAcyc, HasThePapersNumbersOfSupportedModels) {
  EXPECT_EQ(supportedModels(kExample, "acyc", false), 44);
  EXPECT_EQ(supportedModels(kExample, "acyc+", false), 10);
  EXPECT_EQ(supportedModels(kExample, "acyc", true), 17);
  EXPECT_EQ(supportedModels(kExample, "acyc+", true), 6);
}

TEST(TrAcyc, HasThePapersNumbersForTheWeightRule) {
  EXPECT_EQ(supportedModels(kWeightExample, "acyc", false), 44);
  EXPECT_EQ(supportedModels(kWeightExample, "acyc+", false), 10);
  EXPECT_EQ(supportedModels(kWeightExample, "acyc+", true), 6);
}

TEST(TrAcyc, UsesThePapersNames) {
  const std::string text = translated(kExample + "0\n", "text", literally("acyc+", false));
  EXPECT_THAT(text, HasSubstr("{ dep(p,q) } :- q.\n"));
  EXPECT_THAT(text, HasSubstr("ws(3) :- dep(q,p).\n"));
  EXPECT_THAT(text, HasSubstr(":- p, not ws(1), not ws(2).\n"));
  EXPECT_THAT(text, HasSubstr(":- dep(p,q), ws(2).\n"));
}

TEST(TrEl, LeavesFourAnswerSetsOfTheExampleWithEdges) {
  const std::string withEdges = kExample + "8 2 1 1 1\n8 1 2 1 2\n8 1 3 1 3\n8 1 4 1 4\n0\n";
  const std::string result = translated(withEdges, "aspif", literally("el", true));
  EXPECT_TRUE(parseProgram(result).edges.arcs.empty());
  EXPECT_EQ(claspModels(result, "--eq=0"), 4);
}

/// Atom 1 heads a rule for each other atom, and they all depend on it.
std::string hub(int rules) {
  std::string text = "asp 1 0 0\n";
  for (int atom = 2; atom < rules + 2; ++atom) {
    text += fmt::format("1 0 1 1 0 1 {0}\n1 0 1 {0} 0 1 1\n1 1 1 {1} 0 0\n1 0 1 {0} 0 1 {1}\n4 1 a 1 1\n", atom,
                        atom + rules);
  }
  return text + "0\n";
}

TEST(TrAcyc, GrowsLinearlyWithTheRulesOfOneAtom) {
  const auto bodyLiterals = [](int rules) { return parseProgram(translated(hub(rules), "aspif")).rules.litCount(); };
  EXPECT_LE(bodyLiterals(50'000), 10 * bodyLiterals(5'000) + 100);
}

TEST(TrAcyc, LinearFormOfConstraints16LeavesOneWellSupportForEachReason) {
  // Twelve outside supports are true, so only the hub has a choice: which one rule supports it.
  std::string text = "asp 1 0 0\n1 1 1 20 0 0\n1 0 0 0 1 -20\n";
  for (int atom = 2; atom < 14; ++atom) {
    text += fmt::format("1 0 1 1 0 1 {0}\n1 0 1 {0} 0 1 1\n1 0 1 {0} 0 1 20\n", atom);
  }
  EXPECT_EQ(supportedModels(text, "acyc+", true), 12);
}

TEST(Pipeline, TranslatesACycleOfAMillionAtoms) {
  constexpr int kAtoms = 1'000'000;
  std::string text = fmt::format("asp 1 0 0\n1 1 1 {0} 0 0\n1 0 1 1 0 1 {0}\n4 1 a 1 7\n", kAtoms + 1);
  for (int atom = 1; atom <= kAtoms; ++atom) text += fmt::format("1 0 1 {} 0 1 {}\n", atom, atom % kAtoms + 1);
  const Formula formula = lowered(text + "0\n", "cnf", literally("acyc", true));
  EXPECT_GT(formula.clauses.size(), kAtoms);
  EXPECT_LT(formula.clauses.size(), 5 * kAtoms);
}

TEST(Pipeline, RefusesAListThatLeavesALoop) {
  EXPECT_THAT(errorOf([] { translated(kExample + "0\n", "cnf", literally("none", true)); }),
              HasSubstr("64: input: --tr leaves a positive loop through p"));
  EXPECT_THAT(errorOf([] { translated(kExample + "0\n", "cnf", literally("acyc,el", true)); }),
              HasSubstr("positive loop through el("));
  EXPECT_EQ(errorOf([] { translated("asp 1 0 0\n1 1 1 1 0 0\n0\n", "cnf", literally("none", true)); }), "no error");
}

TEST(Normalize, KeepsOnlyTheDisjunctionsOfOneScc) {
  const std::string text = translated(ground("a | b | c. a :- b. b :- a. d | e."), "text");
  EXPECT_THAT(text, testing::ContainsRegex("\n(a; b|b; a) :- not c\\.\n"));
  EXPECT_THAT(text, HasSubstr("\nd :- not e.\n"));
}

TEST(Normalize, ShiftsADisjunctionWhoseLoopIsSimplifiedAway) {
  const std::string program = "asp 1 0 0\n1 0 2 1 2 0 0\n1 0 1 1 0 1 2\n1 0 1 2 0 2 1 3\n0\n";
  EXPECT_EQ(errorOf([&] { translated(program, "cnf"); }), "no error");
}

TEST(Normalize, ALiteralWithoutWeightClosesNoHeadCycle) {
  const std::string program = "asp 1 0 0\n1 0 2 1 2 0 0\n1 0 1 1 0 1 2\n1 0 1 2 1 1 1 1 0\n0\n";
  EXPECT_EQ(errorOf([&] { translated(program, "cnf", literally("acyc", true)); }), "no error");
}

TEST(TrAcyc, TranslatesTheLoopsBesideAHeadCycle) {
  const std::string text = translated(ground("a | b. a :- b. b :- a. {r}. p :- r. p :- q, a. q :- p."), "text");
  EXPECT_THAT(text, HasSubstr("dep(p,q)"));
  EXPECT_THAT(text, testing::Not(HasSubstr("dep(a,b)")));
}

TEST(Normalize, ShiftsAWideDisjunctionInLinearSpace) {
  const std::string aspif = ground("p(X) : X = 1..300.");
  EXPECT_LT(parseProgram(translated(aspif, "aspif")).rules.litCount(), 10 * 300);
  EXPECT_EQ(allAnswers(aspif).size(), 300);
}

TEST(Simplify, RemovesFactsFalseAtomsAndUnfoundedLoops) {
  const std::string aspif =
      "asp 1 0 0\n1 0 1 1 0 0\n1 0 1 2 0 2 1 -3\n1 0 1 3 0 1 4\n1 0 1 4 0 1 3\n1 1 1 5 0 1 2\n4 1 b 1 2\n4 1 c 1 3\n4 "
      "1 e 1 5\n0\n";
  EXPECT_EQ(translated(aspif, "text"), "% lp2x version 5 text\n{ e }.\n#show.\n#show b : #true.\n#show e : e.\n");
}

TEST(Expand, LeavesOnlyNormalRulesAndTheSameAnswerSets) {
  forEachSeed(1500, [](uint32_t seed) {
    Dice dice(seed);
    const Expansion expansion{false, findWeightEncoding(kSumEncodings[dice.between(0, 4)].value)};
    const bool choicesFirst = dice.chance(50);
    expectAgreement(randomProgram(dice, 7), [&](const TestProgram& test) -> std::string {
      Program program = parseProgram(test.aspif());
      normalize(program);
      if (choicesFirst) expandChoices(program);
      expandWeightBodies(program, expansion, expansion);
      expandChoices(program);
      for (const Rule rule : program.rules) {
        if (rule.isChoice() || rule.body.weighted) return "an extended rule is left";
      }
      std::string aspif;
      Output out([&](std::string_view text) { aspif += text; });
      Validating silent;
      writeAspif(program, {}, out, silent);
      out.flush();
      return difference(allAnswers(aspif), withoutCosts(bruteForce(test)));
    });
  });
}

}  // namespace
}  // namespace lp2x::test
