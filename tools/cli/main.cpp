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

constexpr std::array<Command, 5> kCommands{{
    {"solve", "print the answer sets of a program", runSolve},
    {"translate", "write a program in the format of another solver", runTranslate},
    {"decode", "turn a solver's output on a translation into answer sets", runDecode},
    {"check", "say whether answers are answer sets, and if not, why", runCheck},
    {"inspect", "report on the rules and loops of a program", runInspect},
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

int dispatch(const Words& words) {
  if (words.empty()) fail(Failure::Usage, "no command; choose from {}, or see lp2x --help", listNames(kCommands));
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    printHelp();
  } else if (words[0] == "--version") {
    (standardOutput() << "lp2x " LP2X_VERSION "\n").flush();
  } else {
    return findNamed(kCommands, words[0], "command").run({words.begin() + 1, words.end()});
  }
  return 0;
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) {
  return lp2x::core::runMain("lp2x", [&] { return lp2x::core::dispatch({argv + 1, argv + argc}); });
}
