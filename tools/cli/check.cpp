#include <filesystem>
#include <unistd.h>

#include "formats/read/claims.h"
#include "formats/read/source_facts.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "tools/cli/arguments.h"
#include "tools/system/console.h"
#include "tools/system/files.h"
#include "tools/system/input.h"

namespace lp2x::core {

namespace {

/// Takes the last file for the answers, unless it is source. Facts alone may be either, so then standard input decides.
Scanner openAnswers(Words& files) {
  std::error_code ignored;
  const bool isOnlyName = files.size() == 1;
  if (!isOnlyName && files.back() != "-" && std::filesystem::is_regular_file(files.back(), ignored)) {
    const SourceLikeness likeness = likenessToSource(openScanner(files.back()).text().bytes.peek(SIZE_MAX));
    if (likeness != SourceLikeness::None && !Span(files).contains("-") &&
        (likeness == SourceLikeness::Rules || ::isatty(STDIN_FILENO) == 0)) {
      Scanner piped = openScanner("-");
      if (likeness == SourceLikeness::Rules || !piped.text().bytes.peek(1).empty()) return piped;
    }
  }
  const std::string path = isOnlyName ? "-" : files.back();
  if (!isOnlyName) files.pop_back();
  if (path == "-" && Span(files).contains("-"))
    fail(Failure::Usage, "name a file; the program and the answers cannot both be standard input");
  return openScanner(path);
}

}  // namespace

int runCheck(const Words& words) {
  Arguments arguments(
      "lp2x check FILE... [ANSWERS]\n\n"
      "Says of each answer whether it is an answer set with the stated costs, and if not, why.\n"
      "ANSWERS is clingo's output in any layout, or one answer a line. Exit status: 0 if all are, 1 if not.\n",
      "  clingo encoding.lp instance.lp 0 | lp2x check encoding.lp instance.lp\n"
      "  echo 'p q' | lp2x check program.aspif\n");
  arguments.addGroundingOptions();
  if (!arguments.parse(words)) return 0;
  Words files = arguments.files();
  Scanner answers = openAnswers(files);

  Console console("lp2x");
  const Problem input = arguments.load(files, console);
  if (!std::holds_alternative<Program>(input)) {
    fail(Failure::Input, "{} is a formula, and check needs a program", files[0]);
  }
  console.clearProgress();
  AnswerJudge judge(input);
  const std::vector<Claim> claims = readClaims(answers, [&](std::string_view text) { return judge.isTerm(text); });
  if (claims.empty()) answers.error("there is no answer to check");

  Output out = standardOutput();
  bool allHold = true;
  uint64_t number = 0;
  for (const Claim& claim : claims) {
    const Flaw flaw = judge.judge(claim);
    if (flaw && claim.mayBeGap) {
      console.warn("a blank line is taken for a gap, since the empty set is no answer set");
      continue;
    }
    allHold = allHold && !flaw;
    out << "Answer " << ++number << ": " << (flaw ? "NOT an answer set: " + *flaw : "an answer set") << '\n';
    out.flush();
  }
  return allHold ? 0 : 1;
}

}  // namespace lp2x::core
