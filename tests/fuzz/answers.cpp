#include "formats/read/claims.h"
#include "libtranslate/program/names.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "tests/fuzz/fuzz.h"

void lp2x::core::fuzz(std::string_view data) {
  isGroundTerm(data);
  Scanner programIn(bytesOf("asp 1 0 0\n1 1 2 1 2 0 0\n1 0 1 3 0 2 1 -2\n2 0 2 1 3 2 -4\n4 1 a 1 1\n4 3 b c 1 3\n0\n"),
                    "program");
  Report silent;
  const Problem program = readProblem(programIn, silent);
  AnswerJudge judge(program);
  Scanner in(bytesOf(data), "answers");
  for (const Claim& claim : readClaims(in, [&](std::string_view text) { return judge.isTerm(text); })) {
    judge.judge(claim);
  }
}
