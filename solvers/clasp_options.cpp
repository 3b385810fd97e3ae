#include "solvers/clasp_options.h"

namespace lp2x::core {
namespace {

constexpr std::array<Named<bool>, 6> kIsDomain{
    {{"Berkmin", false}, {"Vmtf", false}, {"Vsids", false}, {"Domain", true}, {"Unit", false}, {"None", false}}};

std::string_view nameIn(std::string_view option) { return option.substr(2, option.find('=') - 2); }

/// Old versions of clasp numbered the strategies, with those for cores from 4.
OptStrategy parseStrategy(std::string_view name) {
  constexpr int64_t kFirstForCores = 4;
  if (const std::optional<int64_t> number = parseInteger(name))
    return *number < kFirstForCores ? OptStrategy::ModelGuided : OptStrategy::CoreGuided;
  return findNamed(kOptStrategies, name, "--opt-strategy").value;
}

}  // namespace

std::optional<std::string> claspValue(const SolverSettings& settings, std::string_view name) {
  std::optional<std::string> value;
  for (const std::string& option : settings.claspOptions) {
    if (nameIn(option) == name && contains(option, "=")) value = lowerCase(option.substr(option.find('=') + 1));
  }
  return value;
}

bool asksForDomainHeuristic(const SolverSettings& settings) {
  const std::optional<std::string> heuristic = claspValue(settings, "heuristic");
  return heuristic && findNamed(kIsDomain, splitAtCommas(*heuristic)[0], "--heuristic").value;
}

std::vector<std::string> applyToBuiltIn(const SolverSettings& settings, SatOptions& options) {
  options.seed = settings.seed;
  options.limit = settings.limit;
  options.strategy = settings.strategy;
  options.sign = settings.sign;
  std::vector<std::string> idle;
  for (const std::string& option : settings.claspOptions) {
    const std::string_view name = nameIn(option);
    const std::string value = claspValue(settings, name).value_or("");
    if (name == "sign-def") {
      options.sign = findNamed(kSigns, value, "--sign-def").value;
    } else if (name == "opt-strategy") {
      options.strategy = parseStrategy(splitAtCommas(value)[0]);
      if (contains(value, ",")) idle.push_back("the tactics in " + option);
    } else if ((name != "heuristic" && name != "dom-mod") || !asksForDomainHeuristic(settings)) {
      idle.push_back(option);
    }
  }
  return idle;
}

std::vector<std::string> steeringOptions(const SolverSettings& settings) {
  std::vector<std::string> options = settings.claspOptions;
  if (settings.strategy != OptStrategy::All)
    options.push_back(fmt::format("--opt-strategy={}", nameOf(kOptStrategies, settings.strategy)));
  if (settings.sign != Sign::Auto) options.push_back(fmt::format("--sign-def={}", nameOf(kSigns, settings.sign)));
  return options;
}

std::vector<std::string> applyToExternal(SolverSettings& settings) {
  std::vector<std::string> options = steeringOptions(settings);
  const bool followsBoth = solverNamed(settings.name).takesThreadsAndSeed;
  if (settings.threads > 1 && !followsBoth) options.push_back(fmt::format("--parallel-mode={}", settings.threads));
  if (settings.seed != 0 && !followsBoth) options.push_back(fmt::format("--seed={}", settings.seed));
  const auto inClasp = [](uint64_t limit) { return std::min<uint64_t>(limit, UINT32_MAX); };
  if (settings.limit.isSet()) {
    if (settings.name != "clasp") {
      fail(Failure::Usage, "--solve-limit cannot work with {}, whose conflicts lp2x cannot count; use --time-limit",
           settings.name.empty() ? settings.path : settings.name);
    }
    options.push_back(
        fmt::format("--solve-limit={},{}", inClasp(settings.limit.conflicts), inClasp(settings.limit.restarts)));
  }
  if (settings.name != "clasp") return options;
  settings.arguments.insert(settings.arguments.end(), options.begin(), options.end());
  return {};
}

}  // namespace lp2x::core
