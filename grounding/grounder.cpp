#include "grounding/grounder.h"

#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "formats/io/scanner.h"
#include "grounding/probe_cache.h"
#include "system/process.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

constexpr int kNoModule = 69;
/// clingo 6 has other options and another Python interface.
constexpr int kFirstUnknownVersion = 6;
constexpr std::string_view kAdvice = "install the Debian package gringo, or run: python3 -m pip install clingo";

/// `python -m clingo` exits with 0 after an error, and passes over the main of a script. clingo's own main does
/// neither. The working folder leaves the module path, since it may hold anything. What a script prints stays out of
/// the aspif. PYTHONUNBUFFERED would make the grounder write each number by itself.
constexpr std::string_view kModuleScript = R"(
import os, sys
sys.path[:] = filter(None, sys.path)
try:
    import clingo.script
except ImportError:
    sys.exit({})
if os.environ.get("PYTHONUNBUFFERED"):
    import ctypes
    libc, size = ctypes.CDLL(None), ctypes.c_size_t(1 << 16)
    libc.malloc.restype = ctypes.c_void_p
    libc.setvbuf(ctypes.c_void_p.in_dll(libc, "stdout"), ctypes.c_void_p(libc.malloc(size)), 0, size)
clingo.script.enable_python()
sys.stdout = sys.stderr
sys.exit(clingo.clingo_main(type("Grounder", (), dict(program_name="clingo"))(), sys.argv[1:]))
)";

/// Answers as --version does, and names the folders in which the module may appear or change.
constexpr std::string_view kProbeScript = R"(
import site, sys
sys.path[:] = filter(None, sys.path)
for folder in sys.path + [site.getusersitepackages()]:
    print("watch", folder)
import clingo
version = getattr(clingo, "__version__", None) or ".".join(map(str, clingo.core.version()))
print("clingo version", version, "with Python")
)";

Grounder grounderAt(const std::string& path) {
  const std::string name = std::filesystem::path(path).filename();
  if (startsWith(name, "python") || startsWith(name, "pypy")) {
    return {"clingo", {path, "-c", fmt::format(kModuleScript, kNoModule), "--mode=gringo"}, true};
  }
  if (contains(name, "clingo")) return {name, {path, "--mode=gringo"}};
  return {name, {path}};
}

Probe probe(const Grounder& grounder) {
  const std::string& path = grounder.command[0];
  Process process(grounder.isModule ? std::vector<std::string>{path, "-c", std::string(kProbeScript)}
                                    : std::vector<std::string>{path, "--version"},
                  {"/dev/null"});
  Probe result{"", {path}};
  for (Scanner in(process.output(), "the output of " + path); in.nextLine();) {
    if (in.skipWord("watch")) {
      result.watched.emplace_back(trimmed(in.rest()));
    } else {
      result.answer.append(in.rest()).append(" ");
    }
  }
  return result;
}

/// The better of two is the greater.
struct Merit {
  bool isThere = false;
  bool runsScripts = false;
  std::array<int, 3> version{};

  bool operator<(const Merit& other) const {
    return std::tie(isThere, runsScripts, version) < std::tie(other.isThere, other.runsScripts, other.version);
  }
};

Merit meritOf(const Grounder& grounder, ScriptLanguages scripts) {
  std::string key = std::filesystem::absolute(grounder.command[0]);
  for (const char* name : {"PYTHONPATH", "PYTHONHOME", "VIRTUAL_ENV", "CONDA_PREFIX", "PYENV_VERSION"}) {
    const char* value = std::getenv(name);
    key.append("\n").append(value == nullptr ? "" : value);
  }
  const std::string answer = cachedAnswer(key, [&] { return probe(grounder); });
  Merit merit{!grounder.isModule || !answer.empty(),
              ScriptLanguages{contains(answer, "with Python"), contains(answer, "with Lua")}.covers(scripts)};
  auto& [first, second, third] = merit.version;
  std::sscanf(answer.c_str(), "%*s version %d.%d.%d", &first, &second, &third);
  merit.isThere = merit.isThere && first < kFirstUnknownVersion;
  return merit;
}

/// A gringo needs no option, so only clingo is asked for its version.
Grounder ofKnownVersion(Grounder grounder) {
  if (const int major = grounder.command.size() > 1 ? meritOf(grounder, {}).version[0] : 0;
      major >= kFirstUnknownVersion) {
    fail(Failure::MissingProgram,
         "{} has clingo {}, and lp2x needs a grounder of version 5; install the Debian package gringo, or run: "
         "python3 -m pip install 'clingo<6'",
         grounder.command[0], major);
  }
  return grounder;
}

}  // namespace

void Grounder::failIfMissing(int exitStatus) const {
  if (!isModule || exitStatus != kNoModule) return;
  fail(Failure::MissingProgram, "the input needs a grounder, and {} has no module clingo; {}", command[0], kAdvice);
}

Grounder findGrounder(const std::string& choice, const std::string& python, ScriptLanguages scripts) {
  if (!choice.empty() && choice != "clingo") return ofKnownVersion(grounderAt(findExecutable(choice, kAdvice)));
  std::vector<Grounder> found;
  for (const std::string& name : {std::string("gringo"), std::string("clingo"), python}) {
    const std::optional<std::string> path = lookUpExecutable(name);
    if (path && (name != "gringo" || choice.empty())) found.push_back(grounderAt(*path));
  }
  if (found.size() == 1) return ofKnownVersion(found[0]);
  if (!found.empty() && !choice.empty() && meritOf(found[0], {}).isThere) return found[0];
  std::vector<Merit> merits;
  for (const Grounder& grounder : found) merits.push_back(meritOf(grounder, scripts));
  // The first of equal versions wins. The module comes last, since it is the slowest to start.
  if (!found.empty()) return ofKnownVersion(found[std::max_element(merits.begin(), merits.end()) - merits.begin()]);
  fail(Failure::MissingProgram, "the input needs a grounder, and {} on the PATH; {}",
       choice.empty() ? "none of gringo, clingo and python3 is" : "neither clingo nor python3 is", kAdvice);
}

ScriptLanguages languagesOf(const Grounder& grounder) {
  return {meritOf(grounder, {true, false}).runsScripts, meritOf(grounder, {false, true}).runsScripts};
}

bool readsAspif(const Grounder& grounder) { return meritOf(grounder, {}).version >= std::array{5, 6, 0}; }

std::optional<std::string> pythonWithControl(const std::string& python) {
  const std::optional<std::string> path = lookUpExecutable(python);
  if (!path || !grounderAt(*path).isModule) return std::nullopt;
  const Merit merit = meritOf(grounderAt(*path), {});
  return merit.isThere && merit.version >= std::array{5, 6, 0} ? path : std::nullopt;
}

}  // namespace lp2x::core
