// clingo --outf=2
#include <nlohmann/json.hpp>

#include "formats/read/claims.h"

namespace lp2x::core {
namespace {

using nlohmann::json;

constexpr std::string_view kGarbling =
    "clingo 5.4 garbles strings with a quote, a backslash or a tab in JSON, so check its text output instead";

Claim claimOf(const json& witness, const Scanner& in) {
  if (witness.contains("Consequences")) refuseConsequences(in);
  Claim claim{witness.at("Value").get<std::vector<std::string>>(), std::nullopt};
  if (!witness.contains("Costs")) return claim;
  claim.costs.emplace();
  for (const json& cost : witness["Costs"]) {
    if (cost.is_string() && Rational::parse(cost.get<std::string>())) {
      claim.terms.push_back(fmt::format("{}({})", kRealCostPredicate, cost.dump()));
      continue;
    }
    const std::optional<Weight> value = parseCost(cost.dump());
    if (!value) fail(Failure::Input, "{}: '{}' is not a cost", in.name(), excerpt(cost.dump()));
    claim.costs->push_back(*value);
  }
  return claim;
}

}  // namespace

std::vector<Claim> readJsonClaims(Scanner& in, const IsTerm& isTerm) {
  std::string text;
  do {
    text.append(in.rest()).append("\n");
  } while (in.nextRawLine());
  const bool mayBeGarbled = contains(text, "clingo version 5.4") || contains(text, "clasp version 3.3");
  const auto limitNesting = [&](int depth, json::parse_event_t /*event*/, const json& /*parsed*/) {
    constexpr int kDeepest = 32;
    if (depth > kDeepest) fail(Failure::Input, "{}: the JSON is nested deeper than {}", in.name(), kDeepest);
    return true;
  };
  std::vector<Claim> claims;
  try {
    const json document = json::parse(text, limitNesting);
    for (const json& call : document.at("Call")) {
      for (const json& witness : call.value("Witnesses", json::array())) {
        // With --quiet, a witness may have only its costs.
        if (witness.contains("Value") || !witness.contains("Costs")) claims.push_back(claimOf(witness, in));
      }
    }
  } catch (const json::exception& problem) {
    fail(Failure::Input, "{}: not clingo's JSON output: {}{}{}", in.name(), excerpt(problem.what(), 200),
         mayBeGarbled ? "; " : "", mayBeGarbled ? kGarbling : "");
  }
  for (const Claim& claim : claims) {
    for (const std::string& term : claim.terms) {
      if (mayBeGarbled && contains(term, "\"") && !isTerm(term)) {
        fail(Failure::Input, "{}: the program never shows {}; {}", in.name(), excerpt(term), kGarbling);
      }
    }
  }
  return claims;
}

}  // namespace lp2x::core
