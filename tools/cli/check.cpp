#include <algorithm>
#include <filesystem>
#include <fmt/format.h>
#include <iostream>
#include <sstream>
#include <unistd.h>

#include "tools/cli/command_line.h"

namespace lp2x::shell {
namespace {

/// Takes the last file for the answers, unless it is source. Facts alone may be either, so then standard input decides.
Input takeAnswers(Words& files) {
  const auto namesStandardInput = [&] { return std::count(files.begin(), files.end(), "-") > 0; };
  std::error_code ignored;
  const bool isOnlyName = files.size() == 1;
  if (!isOnlyName && !namesStandardInput() && std::filesystem::is_regular_file(files.back(), ignored)) {
    const SourceLikeness likeness = likenessToSource({files.back()});
    if (likeness == SourceLikeness::Rules) return {"-"};
    if (likeness == SourceLikeness::OnlyFacts && ::isatty(STDIN_FILENO) == 0) {
      std::ostringstream piped;
      if (piped << std::cin.rdbuf()) return {"<stdin>", piped.str()};
    }
  }
  const std::string path = isOnlyName ? "-" : files.back();
  if (!isOnlyName) files.pop_back();
  if (path == "-" && namesStandardInput())
    refuse("name a file; the program and the answers cannot both be standard input");
  return {path};
}

}  // namespace

int runCheck(const Words& words) {
  const Usage usage{
      "lp2x check FILE... [ANSWERS]\n\n"
      "Says of each answer whether it is an answer set with the stated costs, and if not, why.\n"
      "ANSWERS is clingo's output in any layout, or one answer a line. Exit status: 0 if all are, 1 if not.\n",
      "  clingo encoding.lp instance.lp 0 | lp2x check encoding.lp instance.lp\n"
      "  echo 'p q' | lp2x check program.aspif\n"};
  std::optional<CommandLine> line = CommandLine::parse(words, usage, {OptionParser::Reading, OptionParser::Tuning});
  if (!line) return 0;
  const Input answers = takeAnswers(line->files);

  Console console("lp2x");
  Solver solver(line->load(console.callbacks()), line->settings);
  console.clearProgress();
  bool allHold = true;
  uint64_t number = 0;
  for (const Claim& claim : solver.readClaims(answers)) {
    const std::optional<std::string> flaw = solver.check(claim);
    if (flaw && claim.mayBeGap) {
      console.warn("a blank line is taken for a gap, since the empty set is no answer set");
      continue;
    }
    allHold = allHold && !flaw;
    print(fmt::format("Answer {}: {}\n", ++number, flaw ? "NOT an answer set: " + *flaw : "an answer set"));
  }
  return allHold ? 0 : 1;
}

}  // namespace lp2x::shell
