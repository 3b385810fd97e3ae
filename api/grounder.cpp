#include "lp2x/grounder.h"

#include <fmt/format.h>

#include "formats/read/theory_source.h"
#include "grounding/grounding.h"

namespace lp2x {

std::vector<std::string> argumentsForClingo(const Settings& settings) {
  constexpr std::array kGoals{"auto", "brave", "cautious"};
  constexpr std::array kOptimizations{"opt", "optN", "optN", "enum"};
  constexpr std::array kProjections{"no", "auto", "show", "project"};
  const Query& query = settings.query;
  std::vector<std::string> arguments = core::argumentsFor(settings.input);
  if (query.modelLimit) arguments.push_back(fmt::format("--models={}", *query.modelLimit));
  arguments.push_back(
      fmt::format("--enum-mode={}", query.followsDomain ? "domRec" : kGoals[static_cast<size_t>(query.goal)]));
  arguments.push_back(fmt::format(
      "--opt-mode={}{}{}",
      settings.translation.dropObjective ? "ignore" : kOptimizations[static_cast<size_t>(query.optimization)],
      query.costBound.empty() ? "" : ",", fmt::join(query.costBound, ",")));
  arguments.push_back(fmt::format("--project={}", kProjections[static_cast<size_t>(query.projection)]));
  if (settings.layout.showsStatistics) arguments.emplace_back("--stats");
  if (settings.solver.threads > 1) arguments.push_back(fmt::format("--parallel-mode={}", settings.solver.threads));
  if (!query.sufficientCosts.empty())
    arguments.push_back(fmt::format("--opt-stop={}", fmt::join(query.sufficientCosts, ",")));
  if (const SolveLimit limit = settings.solver.limit; limit.isSet()) {
    const auto textOf = [](uint64_t most) { return most < UINT32_MAX ? std::to_string(most) : "umax"; };
    arguments.push_back(fmt::format("--solve-limit={},{}", textOf(limit.conflicts), textOf(limit.restarts)));
  }
  if (query.allowsSelfSupport) arguments.emplace_back("--supp-models");
  for (const ClaspOption& option : settings.solver.claspOptions) arguments.push_back(option.text());
  return arguments;
}

std::string TheoryRewriter::rewrite(std::string_view source) {
  core::SourceFacts facts;
  core::scanSource(source, facts);
  if (facts.definesTheoryAtoms) noteOwnTheory(facts.redefinedNames());
  if (hasOwnTheory_ || !facts.hasTheoryAtoms) return std::string(source);
  hasAtoms_ = true;
  return core::rewriteSource(source, {[](const std::string& path) { return path; }, ""});
}

void TheoryRewriter::noteOwnTheory(const std::vector<std::string>& redefinedAtoms) {
  hasOwnTheory_ = true;
  redefinedAtoms_.insert(redefinedAtoms_.end(), redefinedAtoms.begin(), redefinedAtoms.end());
}

std::string TheoryRewriter::takeDefinition() {
  return hasAtoms_ && !hasOwnTheory_ && !std::exchange(hasDefinition_, true) ? core::theoryDefinition() : "";
}

}  // namespace lp2x
