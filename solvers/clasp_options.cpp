#include "solvers/clasp_options.h"

namespace lp2x::core {

std::vector<std::string> optionsIdleOnBuiltIn(const SolverSettings& settings) {
  std::vector<std::string> idle;
  for (const ClaspOption& option : settings.claspOptions) {
    const bool isOfDomain = settings.usesDomainHeuristic && (option.name == "heuristic" || option.name == "dom-mod");
    if (option.name == "opt-strategy") {
      if (contains(option.text(), ",")) idle.push_back("the tactics in " + option.text());
    } else if (option.name != "sign-def" && !isOfDomain) {
      idle.push_back(option.text());
    }
  }
  return idle;
}

std::vector<std::string> steeringOptions(const SolverSettings& settings) {
  std::vector<std::string> words;
  for (const ClaspOption& option : settings.claspOptions) words.push_back(option.text());
  // A caller of the library may have set these two fields without naming the options.
  const auto addIfMissing = [&](const std::string& start, std::string_view value) {
    if (std::none_of(words.begin(), words.end(), [&](const std::string& word) { return startsWith(word, start); }))
      words.push_back(start + std::string(value));
  };
  if (settings.strategy != OptStrategy::All) addIfMissing("--opt-strategy=", nameOf(kOptStrategies, settings.strategy));
  if (settings.sign != Sign::Auto) addIfMissing("--sign-def=", nameOf(kSigns, settings.sign));
  return words;
}

std::vector<std::string> applyToExternal(SolverSettings& settings) {
  std::vector<std::string> options = steeringOptions(settings);
  const bool followsBoth = solverNamed(settings.name).takesThreadsAndSeed;
  if (settings.threads > 1 && !followsBoth)
    options.push_back(fmt::format("--parallel-mode={}{}", settings.threads,
                                  settings.parallelMode == ParallelMode::Split ? ",split" : ""));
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
