#include "formats/read/claims.h"
#include "libtranslate/judge/answer_judge.h"
#include "tools/cli/arguments.h"
#include "tools/system/console.h"
#include "tools/system/files.h"
#include "tools/system/input.h"

namespace lp2x::core {

int runCheck(const Words& words) {
  Arguments arguments(
      "lp2x check PROGRAM [ANSWERS]\n\n"
      "Says of each answer whether it is an answer set with the stated costs, and if not, why.\n"
      "ANSWERS is clingo's output in any layout, or one answer a line. Exit status: 0 if all are, 1 if not.\n",
      "  clingo program.lp 0 | lp2x check program.lp\n"
      "  echo 'p q' | lp2x check program.aspif\n");
  arguments.addGroundingOptions();
  if (!arguments.parse(words, 2)) return 0;
  const Words files = arguments.twoFiles();

  Console console("lp2x");
  const Problem input = arguments.load({files[0]}, console);
  if (!std::holds_alternative<Program>(input)) {
    fail(Failure::Input, "{} is a formula, and check needs a program", files[0]);
  }
  console.clearProgress();
  AnswerJudge judge(input);
  Scanner answers = openScanner(files[1]);
  const std::vector<Claim> claims = readClaims(answers, [&](std::string_view text) { return judge.isTerm(text); });
  if (claims.empty()) answers.error("there is no answer to check");

  Output out = standardOutput();
  bool allHold = true;
  for (const uint32_t i : upTo(claims.size())) {
    const Flaw flaw = judge.judge(claims[i]);
    allHold = allHold && !flaw;
    out << "Answer " << i + 1 << ": " << (flaw ? "NOT an answer set: " + *flaw : "an answer set") << '\n';
    out.flush();
  }
  return allHold ? 0 : 1;
}

}  // namespace lp2x::core
