#include <gmock/gmock.h>

#include "libtranslate/check/verifier.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

using testing::HasSubstr;

std::string verdictOn(const std::string& source, const Claim& claim) {
  const Problem input = parse(ground(source));
  return AnswerJudge(input).judge(claim).value_or("an answer set");
}

TEST(AnswerJudge, SaysWhyAnAnswerIsWrong) {
  EXPECT_EQ(verdictOn("{a}. b :- a.", {{"a"}, {}}), "violated rule: b :- a.");
  EXPECT_EQ(verdictOn("{a}. :- a.", {{"a"}, {}}), "violated rule: :- a.");
  EXPECT_THAT(verdictOn("{c}. a :- b. b :- a. a :- c.", {{"a", "b"}, {}}),
              testing::MatchesRegex("unfounded set: (a b|b a)"));
  EXPECT_THAT(verdictOn("{a;b}. #edge (1,2) : a. #edge (2,1) : b.", {{"a", "b"}, {}}),
              testing::MatchesRegex("cycle of the edges under: . -> ."));
  EXPECT_EQ(verdictOn("{a}.", {{"z"}, {}}), "the program never shows z");
  EXPECT_EQ(verdictOn("f. {a}.", {{"a"}, {}}), "missing term: f is always shown");
  EXPECT_EQ(verdictOn("{a}. #minimize{3:a}.", {{"a"}, {{2}}}), "wrong costs: it costs 3, not 2");
}

TEST(AnswerJudge, SearchesForHiddenAtoms) {
  const std::string source = "{h(1..3)}. a :- 2 {h(X)}. #minimize{X : h(X)}. #show a/0.";
  EXPECT_EQ(verdictOn(source, {{"a"}, {{5}}}), "an answer set");
  EXPECT_THAT(verdictOn(source, {{"a"}, {{2}}}), HasSubstr("wrong costs"));
}

TEST(Verifier, IsLoudAboutAModelThatIsNotStableOrCostsOtherwise) {
  const Problem input = parse("asp 1 0 0\n1 0 1 1 0 1 1\n1 1 1 2 0 0\n2 0 1 2 5\n0\n");
  Observed translated = observedOf(input);
  Verifier verifier(input);
  Model model(3);
  model.set(litOfNumber(2));
  EXPECT_EQ(verifier.verify(model, translated, model).costs, std::vector<Weight>{5});
  translated.objectives[0].constant = 1;
  EXPECT_THAT(errorOf([&] { verifier.verify(model, translated, model); }),
              HasSubstr("70: a model failed the check against the input (the costs differ)"));
  model.set(litOfNumber(1));
  EXPECT_THAT(errorOf([&] { verifier.verify(model, translated, model); }), HasSubstr("unfounded set: x(1)"));
}

/// Saturation shows that 14 pigeons do not fit into 13 holes, which resolution cannot finish.
constexpr std::string_view kPigeons = R"(in(P,H) : H = 1..13 :- P = 1..14. clash :- in(P,H), in(Q,H), P < Q.
    in(1..14,1..13) :- clash. :- not clash. #show clash/0.)";

TEST(AnswerJudge, GivesNoVerdictOnceItIsStopped) {
  const Problem input = parse(ground(std::string(kPigeons)));
  AnswerJudge judge(input, {[] { return Urgency::Now; }});
  EXPECT_THROW(judge.judge({{"clash"}, {}}), Stopped);
}

TEST(Verifier, AStopEndsTheTestOfMinimalityAndTheSearch) {
  // This search takes the saturated model on trust, so that only the checker is at work.
  const auto backend = [](const Problem& input, const Options& options, Preserved preserved, Report& report,
                          const Stop& /*stop*/) {
    auto instance = std::make_unique<Instance>(input, kBuiltInSolver, options, preserved, report);
    instance->formula.headCycles.clear();
    auto engine = std::make_unique<BuiltInEngine>(instance->formula, SatOptions{});
    return Started{std::move(instance), std::move(engine)};
  };
  for (const std::string objective : {"", "{ rain }. #minimize{ 1 : rain }."}) {
    int polls = 0;
    const Stop stop{[&] { return ++polls > 100 ? Urgency::Soon : Urgency::None; }};
    Report silent;
    const Outcome outcome =
        solveOnce({parse(ground(std::string(kPigeons) + objective)), {}, {}}, {Member{"", backend}}, silent, stop,
                  [](const Answer&) { ADD_FAILURE() << "an answer came without its check"; });
    EXPECT_GT(polls, 100);
    EXPECT_TRUE(outcome.gaveUp && !outcome.exhausted && !outcome.optimumProven);
    EXPECT_EQ(outcome.models, 0U);
  }
}

}  // namespace
}  // namespace lp2x::test
