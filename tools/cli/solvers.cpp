#include <fmt/format.h>

#include "tools/cli/command_line.h"

namespace lp2x::shell {

int runSolvers(const Words& words) {
  const Option python{"python", '\0', "PATH", "look for modules in this interpreter; by default python3"};
  const Usage usage{
      "lp2x solvers [OPTIONS]\n\nLists the grounders, solvers and counters that are found, and how to get the rest.\n",
      "  lp2x solvers\n  lp2x solvers --python ~/venv/bin/python\n"};
  const std::optional<CommandLine> line = CommandLine::parse(words, usage, {}, {python}, 0);
  if (!line) return 0;

  std::string_view heading;
  for (const Tool& tool : findTools(line->valueOf("python").value_or(""))) {
    if (tool.kind != heading) print(fmt::format("{}{}:\n", heading.empty() ? "" : "\n", tool.kind));
    heading = tool.kind;
    print(fmt::format("  {:<12}{:<12}{}\n", tool.name, tool.version.value_or("missing"), tool.detail));
  }
  return 0;
}

}  // namespace lp2x::shell
