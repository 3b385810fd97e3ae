// What the subcommands of `lp2x` share: the parsing of their words, their help, and their entry points.
#pragma once

#include "lp2x/lp2x.h"
#include "tools/shell/console.h"

namespace lp2x::shell {

using Words = std::vector<std::string>;

struct Usage {
  std::string synopsis;
  std::string examples;
};

/// The words of one command, parsed.
class CommandLine {
 public:
  /// Returns nothing if help or the version was asked for, and has been printed.
  static std::optional<CommandLine> parse(const Words& words, const Usage& usage,
                                          const std::vector<OptionParser::Topic>& topics,
                                          std::vector<Option> ownOptions = {}, size_t mostFiles = SIZE_MAX);

  std::optional<std::string> valueOf(const std::string& option) const { return parser_.valueOf(option); }
  std::vector<Input> inputs() const;
  Program load(const Callbacks& callbacks) const;

  Settings settings;
  Words files;  ///< "-" if there are none

 private:
  explicit CommandLine(OptionParser parser) : parser_(std::move(parser)) {}

  OptionParser parser_;
};

Option jsonOption();
void print(std::string_view text);
void printVersion();
[[noreturn]] void refuse(const std::string& message);

// Each of these functions runs one subcommand, and returns the exit status.
int runTranslate(const Words& words);
int runSolve(const Words& words);
int runDecode(const Words& words);
int runCount(const Words& words);
int runCheck(const Words& words);
int runVerify(const Words& words);
int runExplain(const Words& words);
int runInspect(const Words& words);
int runSolvers(const Words& words);
int runTuning(const Words& words);

}  // namespace lp2x::shell
