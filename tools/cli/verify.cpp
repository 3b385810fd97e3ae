#include <algorithm>
#include <fmt/format.h>

#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runVerify(const Words& words) {
  const Usage usage{
      "lp2x verify [FILE...] --proof PROOF [OPTIONS]\n\n"
      "Has VeriPB check a proof of lp2x solve, that there is no answer set or no better one, against the program.\n"
      "Give the same files, constants and assumptions as to solve. Exit status: 0 if it is verified, 1 if not.\n",
      "  lp2x solve encoding.lp instance.lp --proof claim.proof\n"
      "  lp2x verify encoding.lp instance.lp --proof claim.proof\n"};
  const std::optional<CommandLine> line =
      CommandLine::parse(words, usage, {OptionParser::Reading, OptionParser::Verifying, OptionParser::Assuming});
  if (!line) return 0;
  Settings settings = line->settings;
  settings.layout.inputs = line->files;
  if (settings.proofPath.empty()) refuse("verify needs --proof FILE");
  if (settings.proofPath == "-" && std::count(line->files.begin(), line->files.end(), "-") > 0)
    refuse("name a file; the program and the proof cannot both be standard input");
  checkForVerifying(settings);
  Console console("lp2x");
  const Verification found =
      verify(line->load(console.callbacks()), {settings.proofPath}, settings, console.callbacks());
  console.clearProgress();
  print(!found                ? fmt::format("NOT VERIFIED: {}\n", found.reason)
        : found.costs.empty() ? "VERIFIED UNSATISFIABLE\n"
                              : fmt::format("VERIFIED OPTIMUM {}\n", fmt::join(found.costs, " ")));
  return found ? 0 : 1;
}

}  // namespace lp2x::shell
