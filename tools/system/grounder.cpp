#include "tools/system/grounder.h"

#include <filesystem>

#include "formats/io/scanner.h"
#include "tools/system/process.h"
#include "tools/system/python.h"

namespace lp2x::core {
namespace {

constexpr int kNoModule = 69;
constexpr std::string_view kAdvice = "install the Debian package gringo, or run: python3 -m pip install clingo";

/// `python -m clingo` exits with 0 after an error, and passes over the main of a script. clingo's own main does
/// neither. The working folder leaves the module path, since it may hold anything.
constexpr std::string_view kModuleScript = R"(
import sys
sys.path[:] = filter(None, sys.path)
try:
    import clingo.script
except ImportError:
    sys.exit({})
clingo.script.enable_python()
sys.exit(clingo.clingo_main(type("Grounder", (), dict(program_name="clingo"))(), sys.argv[1:]))
)";

Grounder grounderAt(const std::string& path) {
  const std::string name = std::filesystem::path(path).filename();
  if (startsWith(name, "python") || startsWith(name, "pypy")) {
    return {"clingo", {path, "-c", fmt::format(kModuleScript, kNoModule), "--mode=gringo"}, true};
  }
  if (contains(name, "clingo")) return {name, {path, "--mode=gringo"}};
  return {name, {path}};
}

}  // namespace

void Grounder::failIfMissing(int exitStatus) const {
  if (!isModule || exitStatus != kNoModule) return;
  fail(Failure::MissingProgram, "the input needs a grounder, and {} has no module clingo; {}", command[0], kAdvice);
}

Grounder findGrounder(const std::string& choice) {
  if (!choice.empty() && choice != "clingo") return grounderAt(findExecutable(choice, kAdvice));
  for (const std::string& name : {std::string("gringo"), std::string("clingo"), defaultPython()}) {
    const std::optional<std::string> path = lookUpExecutable(name);
    if (path && (name != "gringo" || choice.empty())) return grounderAt(*path);
  }
  fail(Failure::MissingProgram, "the input needs a grounder, and {} on the PATH; {}",
       choice.empty() ? "none of gringo, clingo and python3 is" : "neither clingo nor python3 is", kAdvice);
}

}  // namespace lp2x::core
