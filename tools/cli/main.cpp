#include <filesystem>

#include "libtranslate/base/named.h"
#include "tools/cli/arguments.h"
#include "tools/system/console.h"
#include "tools/system/files.h"

namespace lp2x::core {
namespace {

struct Command {
  std::string_view name;
  std::string_view purpose;
  int (*run)(const Words&);
};

constexpr std::array<Command, 7> kCommands{{
    {"solve", "print the answer sets of a program", runSolve},
    {"count", "print the number of answer sets", runCount},
    {"translate", "write a program in the format of another solver", runTranslate},
    {"decode", "turn a solver's output on a translation into answer sets", runDecode},
    {"check", "say whether answers are answer sets, and if not, why", runCheck},
    {"inspect", "report on the rules and loops of a program", runInspect},
    {"solvers", "list the solvers and grounders that are found", runSolvers},
}};

void printHelp() {
  Output out = standardOutput();
  out << "Usage: lp2x COMMAND [OPTIONS] [FILE...]\n\n"
         "Compiles answer-set programs to SAT, SAT modulo acyclicity, SMT and MILP.\n\nCommands:\n";
  for (const Command& command : kCommands) out << fmt::format("  {:<11}{}\n", command.name, command.purpose);
  out << "\nExamples:\n"
         "  lp2x solve encoding.lp instance.lp\n"
         "  gringo encoding.lp instance.lp | lp2x translate --to smt | z3 -in\n"
         "  lp2x translate --help\n";
  out.flush();
}

/// A word as a shell would have to get it.
std::string quotedForShell(const std::string& word) {
  const auto isPlain = [](unsigned char c) {
    return std::isalnum(c) != 0 || contains("_-+=.,/:@", std::string(1, static_cast<char>(c)));
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), isPlain)) return word;
  std::string text = "'";
  for (const char c : word) text += c == '\'' ? R"('\'')" : std::string(1, c);
  return text + "'";
}

/// clingo's users leave the command out.
void suggestSolve(const Words& words) {
  const std::string& first = words[0];
  std::error_code ignored;
  if (!contains(first, ".") && !startsWith(first, "-") && !(!first.empty() && isDigit(first[0])) &&
      !std::filesystem::exists(first, ignored))
    return;
  std::string line = "lp2x solve";
  for (const std::string& word : words) line += ' ' + quotedForShell(word);
  fail(Failure::Usage, "'{}' is not a command; did you mean: {}", first, line);
}

int dispatch(const Words& words) {
  if (words.empty()) fail(Failure::Usage, "no command; choose from {}, or see lp2x --help", listNames(kCommands));
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    printHelp();
  } else if (words[0] == "--version" || words[0] == "-v") {
    printVersion();
  } else {
    if (std::none_of(kCommands.begin(), kCommands.end(),
                     [&](const Command& command) { return command.name == words[0]; }))
      suggestSolve(words);
    return findNamed(kCommands, words[0], "command").run({words.begin() + 1, words.end()});
  }
  return 0;
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) {
  return lp2x::core::runMain("lp2x", [&] { return lp2x::core::dispatch({argv + 1, argv + argc}); });
}
