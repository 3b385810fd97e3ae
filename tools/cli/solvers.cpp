#include "tools/cli/arguments.h"
#include "tools/solvers/inventory.h"
#include "tools/system/files.h"
#include "tools/system/python.h"

namespace lp2x::core {

int runSolvers(const Words& words) {
  Arguments arguments(
      "lp2x solvers [OPTIONS]\n\nLists the grounders, solvers and counters that are found, and how to get the rest.\n",
      "  lp2x solvers\n  lp2x solvers --python ~/venv/bin/python\n");
  std::string python = defaultPython();
  arguments.group("Options")("python", textOption("PATH", python),
                             "look for modules in this interpreter; by default python3");
  if (!arguments.parse(words, 0)) return 0;

  Output out = standardOutput();
  std::string_view heading;
  for (const Tool& tool : takeInventory(python)) {
    if (tool.kind != heading) out << (heading.empty() ? "" : "\n") << (heading = tool.kind) << ":\n";
    out << fmt::format("  {:<12}{:<12}{}\n", tool.name, tool.version.value_or("missing"), tool.detail);
  }
  out.flush();
  return 0;
}

}  // namespace lp2x::core
