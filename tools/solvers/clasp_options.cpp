#include "tools/solvers/clasp_options.h"

namespace lp2x::core {
namespace {

using Sign = SatOptions::Sign;
using Strategy = SatOptions::Strategy;

constexpr std::array<Named<Sign>, 4> kSigns{
    {{"asp", Sign::Auto}, {"pos", Sign::Positive}, {"neg", Sign::Negative}, {"rnd", Sign::Random}}};
constexpr std::array<Named<Strategy>, 2> kStrategies{{{"bb", Strategy::ModelGuided}, {"usc", Strategy::CoreGuided}}};
constexpr std::array<Named<bool>, 6> kIsDomain{
    {{"Berkmin", false}, {"Vmtf", false}, {"Vsids", false}, {"Domain", true}, {"Unit", false}, {"None", false}}};

std::string_view nameIn(std::string_view option) { return option.substr(2, option.find('=') - 2); }

/// Old versions of clasp numbered the strategies, with those for cores from 4.
Strategy parseStrategy(std::string_view name) {
  constexpr int64_t kFirstForCores = 4;
  if (const std::optional<int64_t> number = parseInteger(name))
    return *number < kFirstForCores ? Strategy::ModelGuided : Strategy::CoreGuided;
  return findNamed(kStrategies, name, "--opt-strategy").value;
}

}  // namespace

std::optional<std::string> tuningValue(const SolverRequest& request, std::string_view name) {
  std::optional<std::string> value;
  for (const std::string& option : request.tuning) {
    if (nameIn(option) == name && contains(option, "=")) value = lowerCase(option.substr(option.find('=') + 1));
  }
  return value;
}

bool asksForDomainHeuristic(const SolverRequest& request) {
  const std::optional<std::string> heuristic = tuningValue(request, "heuristic");
  return heuristic && findNamed(kIsDomain, splitAtCommas(*heuristic)[0], "--heuristic").value;
}

std::vector<std::string> tuneBuiltIn(const SolverRequest& request, SatOptions& options) {
  options.seed = request.seed;
  options.limit = request.limit;
  std::vector<std::string> idle;
  for (const std::string& option : request.tuning) {
    const std::string_view name = nameIn(option);
    const std::string value = tuningValue(request, name).value_or("");
    if (name == "sign-def") {
      options.sign = findNamed(kSigns, value, "--sign-def").value;
    } else if (name == "opt-strategy") {
      options.strategy = parseStrategy(splitAtCommas(value)[0]);
      if (contains(value, ",")) idle.push_back("the tactics in " + option);
    } else if ((name != "heuristic" && name != "dom-mod") || !asksForDomainHeuristic(request)) {
      idle.push_back(option);
    }
  }
  return idle;
}

std::vector<std::string> tuneExternal(SolverRequest& request) {
  std::vector<std::string> options = request.tuning;
  if (request.threads > 1) options.push_back(fmt::format("--parallel-mode={}", request.threads));
  if (request.seed != 0) options.push_back(fmt::format("--seed={}", request.seed));
  const auto inClasp = [](uint64_t limit) { return std::min<uint64_t>(limit, UINT32_MAX); };
  if (request.limit.isSet()) {
    if (request.name != "clasp") {
      fail(Failure::Usage, "--solve-limit cannot work with {}, whose conflicts lp2x cannot count; use --time-limit",
           request.name.empty() ? request.path : request.name);
    }
    options.push_back(
        fmt::format("--solve-limit={},{}", inClasp(request.limit.conflicts), inClasp(request.limit.restarts)));
  }
  if (request.name != "clasp") return options;
  request.arguments.insert(request.arguments.end(), options.begin(), options.end());
  return {};
}

}  // namespace lp2x::core
