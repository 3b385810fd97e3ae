#include <algorithm>
#include <array>
#include <filesystem>
#include <fmt/format.h>

#include "tools/cli/command_line.h"

namespace lp2x::shell {
namespace {

struct Command {
  std::string_view name;
  std::string_view purpose;
  int (*run)(const Words&);
};

constexpr std::array<Command, 10> kCommands{{
    {"solve", "print the answer sets of a program", runSolve},
    {"count", "print the number of answer sets", runCount},
    {"translate", "write a program in the format of another solver", runTranslate},
    {"decode", "turn a solver's output on a translation into answer sets", runDecode},
    {"check", "say whether answers are answer sets, and if not, why", runCheck},
    {"verify", "check a proof that there is no answer set, or no better one", runVerify},
    {"explain", "say why a program has no answer set", runExplain},
    {"inspect", "report on the rules and loops of a program", runInspect},
    {"solvers", "list the solvers and grounders that are found", runSolvers},
    {"tuning", "list the values that --tune can set", runTuning},
}};

void printHelp() {
  print(
      "Usage: lp2x COMMAND [OPTIONS] [FILE...]\n\n"
      "Compiles answer-set programs to SAT, SAT modulo acyclicity, SMT and MILP.\n\nCommands:\n");
  for (const Command& command : kCommands) print(fmt::format("  {:<11}{}\n", command.name, command.purpose));
  print(
      "\nExamples:\n"
      "  lp2x solve encoding.lp instance.lp\n"
      "  gringo encoding.lp instance.lp | lp2x translate --to smt | z3 -in\n"
      "  lp2x translate --help\n");
}

/// A word as a shell would have to get it.
std::string quotedForShell(const std::string& word) {
  const auto isPlain = [](unsigned char c) {
    return std::isalnum(c) != 0 || std::string_view("_-+=.,/:@").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), isPlain)) return word;
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? R"('\'')" : std::string(1, c);
  return text + "'";
}

std::string commandNames() {
  std::string names;
  for (const Command& command : kCommands) names.append(names.empty() ? "" : ", ").append(command.name);
  return names;
}

/// clingo's users leave the command out.
[[noreturn]] void refuseCommand(const Words& words) {
  const std::string& first = words[0];
  std::error_code ignored;
  if (first.find('.') == std::string::npos && first.find_first_of("-0123456789") != 0 &&
      !std::filesystem::exists(first, ignored))
    refuse(fmt::format("unknown command '{}'; choose from {}", first, commandNames()));
  std::string line = "lp2x solve";
  for (const std::string& word : words) line += ' ' + quotedForShell(word);
  refuse(fmt::format("'{}' is not a command; did you mean: {}", first, line));
}

int dispatch(const Words& words) {
  if (words.empty()) refuse(fmt::format("no command; choose from {}, or see lp2x --help", commandNames()));
  for (const Command& command : kCommands) {
    if (command.name == words[0]) return command.run({words.begin() + 1, words.end()});
  }
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    printHelp();
  } else if (words[0] == "--version" || words[0] == "-v") {
    printVersion();
  } else {
    refuseCommand(words);
  }
  return 0;
}

}  // namespace
}  // namespace lp2x::shell

int main(int argc, char** argv) {
  return lp2x::shell::runMain("lp2x", [&] { return lp2x::shell::dispatch({argv + 1, argv + argc}); });
}
