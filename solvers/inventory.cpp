#include "solvers/inventory.h"

#include <filesystem>

#include "libtranslate/solve/sat/options.h"
#include "solvers/solvers.h"
#include "system/process.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

/// The first number with a dot that it prints.
std::string versionOf(const std::string& path, const SolverSpec::Texts& arguments) {
  constexpr double kMostSeconds = 5;
  const Stopwatch clock;
  std::vector<std::string> line{path};
  line.insert(line.end(), arguments.begin(), arguments.end());
  ScratchDirectory scratch;
  const std::string errors = scratch.reserve("errors");
  Process process(
      line,
      {errors, scratch.path(), false, {[&] { return clock.seconds() > kMostSeconds ? Urgency::Now : Urgency::None; }}});
  std::string text(ByteBuffer(process.output()).peek(1U << 16U));
  text += ByteBuffer(bytesOfFile(errors)).peek(1U << 16U);
  for (size_t first = 0; (first = text.find_first_of("0123456789", first)) != std::string::npos;) {
    std::string number = text.substr(first, text.find_first_not_of("0123456789.", first) - first);
    first += number.size();
    if (number.back() == '.') number.pop_back();
    if (contains(number, ".")) return number;
  }
  return "?";
}

class Inventory {
 public:
  explicit Inventory(const std::string& python) : python_(python) {
    std::vector<std::string> modules{"clingo", "pyganak", "pyapproxmc"};
    for (const SolverSpec& spec : knownSolvers()) {
      if (!spec.module.empty()) modules.emplace_back(spec.module);
    }
    modules_ = installedModules(python, modules, true);
  }

  Tool find(std::string_view kind, const SolverSpec& spec) const {
    const std::string& name = spec.name;
    if (const auto path = spec.executable.empty() ? std::nullopt : lookUpExecutable(spec.executable)) {
      return {kind, name, versionOf(std::filesystem::absolute(*path), spec.versionArguments), *path};
    }
    if (spec.module.empty()) return {kind, name, std::nullopt, std::string(spec.advice)};
    const auto module = modules_.find(std::string(spec.module));
    if (module == modules_.end())
      return {kind, name, std::nullopt, fmt::format("{} -m pip install {}", python_, spec.packageName())};
    return {kind, name, module->second, fmt::format("the module {} of {}", spec.module, python_)};
  }

 private:
  const std::string& python_;
  std::map<std::string, std::string> modules_;
};

SolverSpec toolSpec(std::string_view name, std::string_view executable, std::string_view module) {
  SolverSpec spec{std::string(name), std::string(executable), "it is in the Debian package gringo", {}};
  spec.module = module;
  return spec;
}

}  // namespace

std::vector<Tool> takeInventory(const std::string& python) {
  const Inventory inventory(python);
  std::vector<Tool> tools{inventory.find("Grounders", toolSpec("gringo", "gringo", "")),
                          inventory.find("Grounders", toolSpec("clingo", "clingo", "clingo")),
                          {"Solvers", "builtin", LP2X_VERSION, "part of lp2x"},
                          {"Solvers", "cadical", cadicalVersion(), "part of lp2x"}};
  for (const SolverSpec& spec : knownSolvers()) {
    if (spec.name != "cadical") tools.push_back(inventory.find("Solvers", spec));
  }
  for (const std::string_view module : {"pyganak", "pyapproxmc"})
    tools.push_back(inventory.find("Counters", toolSpec(module, "", module)));
  SolverSpec veripb = toolSpec("veripb", "veripb", "");
  veripb.advice = "cargo install --locked veripb";
  tools.push_back(inventory.find("Proof checkers", veripb));
  return tools;
}

}  // namespace lp2x::core
