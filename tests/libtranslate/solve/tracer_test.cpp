#include <gmock/gmock.h>

#include "libtranslate/solve/builtin/built_in_engine.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

struct Recording : Tracer {
  void derived(Inference inference, Span<Lit> atoms, const Formula& formula, Extent before) override {
    // A gap would be a constraint that has come without a reason.
    EXPECT_EQ(before.clauses, last.value_or(before).clauses);
    EXPECT_EQ(before.linears, last.value_or(before).linears);
    EXPECT_EQ(inference == Inference::LoopFormula, !atoms.empty());
    last = formula.extent();
    inferences.insert(inference);
  }
  void learnt(Span<Lit> /*clause*/) override { ++learntClauses; }

  std::optional<Extent> last;
  std::set<Inference> inferences;
  int learntClauses = 0;
};

Recording traceOf(const std::string& source, Acyclicity acyclicity = Acyclicity::Auto) {
  Recording recording;
  Options options;
  options.tracer = &recording;
  options.acyclicity = acyclicity;
  Query query;
  query.modelLimit = 0;
  solve(ground(source), kBuiltIn, options, query);
  return recording;
}

TEST(Tracer, HearsTheCoresAndTheLearntClausesOfAnOptimization) {
  const Recording recording =
      traceOf("{p(1..30)}. :- not p(X), not p(Y), X = 1..30, Y = 1..30, X < Y, (X*X+Y)\\3 = 0. :~ p(X). [X]");
  EXPECT_THAT(recording.inferences, testing::IsSupersetOf({Inference::Core, Inference::Definition}));
  EXPECT_GT(recording.learntClauses, 0);
}

TEST(Tracer, HearsEachLoopFormulaWithItsSet) {
  const std::string source = "{e(1..4,1..4)}. r(1). r(Y) :- r(X), e(X,Y). :- not r(4).";
  EXPECT_THAT(traceOf(source, Acyclicity::Lazy).inferences, testing::Contains(Inference::LoopFormula));
}

TEST(SharedTranslation, GivesAllThreadsTheSameClauses) {
  const Problem input = parse(ground("{p(1..9)}. :- p(X), p(X+1), not p(X+3)."));
  Report silent;
  std::vector<Started> started;
  for (const Member& member : builtInMembers({}, 2))
    started.push_back(member.backend(input, {}, Preserved::AnswerSets, silent, {}));
  const Formula& first = started[0].instance->formula;
  EXPECT_EQ(first.packed, started[1].instance->formula.packed);
  EXPECT_TRUE(first.clauses.empty() && first.clauseCount() > 0);
}

}  // namespace
}  // namespace lp2x::test
