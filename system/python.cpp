#include "system/python.h"

#include <cstdlib>

#include "formats/io/scanner.h"
#include "system/process.h"

namespace lp2x::core {
namespace {

/// It imports none of them, which would take long. The working folder leaves the module path, since it may hold
/// anything.
constexpr std::string_view kLookUpScript = R"(
import sys
sys.path[:] = filter(None, sys.path)
from importlib.machinery import PathFinder

def version(name):
    try:
        from importlib import metadata
        return metadata.version("python-sat" if name == "pysat" else name)
    except Exception:
        return "?"

for name in sys.argv[2:]:
    spec = PathFinder.find_spec(name)
    if spec and spec.origin:
        print(name, version(name) if sys.argv[1] == "versions" else "?")
)";

}  // namespace

std::string defaultPython() {
  const char* named = std::getenv("LP2X_PYTHON");
  return named != nullptr && *named != '\0' ? named : "python3";
}

std::map<std::string, std::string> installedModules(const std::string& python, const std::vector<std::string>& modules,
                                                    bool wantsVersions) {
  std::map<std::string, std::string> found;
  const std::optional<std::string> path = lookUpExecutable(python);
  if (!path) return found;
  std::vector<std::string> line{*path, "-c", std::string(kLookUpScript), wantsVersions ? "versions" : "names"};
  line.insert(line.end(), modules.begin(), modules.end());
  Process process(line, {"/dev/null"});
  for (Scanner in(process.output(), "the output of " + python); in.nextLine();) {
    const std::string name(in.word());
    found[name] = trimmed(in.rest());
  }
  return found;
}

}  // namespace lp2x::core
