#include "formats/print/explanations.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace lp2x::core {
namespace {

std::string_view resultOf(const Explanation& explanation) {
  return explanation.status == Status::Unknown         ? "UNKNOWN"
         : explanation.status == Status::Unsatisfiable ? "UNSATISFIABLE"
                                                       : "SATISFIABLE";
}

std::string_view findingOf(const Explanation& explanation) {
  if (explanation.blamesConstraints()) return "These cannot all hold:";
  if (!explanation.culprits.empty()) {
    return explanation.culprits[0].kind == Culprit::Bounds
               ? "No constraint is to blame. These bounds cannot all be met:"
               : "No constraint is to blame. These ground rules cannot all hold:";
  }
  if (!explanation.isMinimal) return "No constraint is to blame.";
  return "No constraint is to blame, nor any other rule: the assumptions contradict each other or a fact, or nothing "
         "can derive them.";
}

}  // namespace

void writeExplanationAsText(const Explanation& explanation, Output& out) {
  out << resultOf(explanation) << '\n';
  if (explanation.status == Status::Satisfiable) out << "There is an answer set, so there is nothing to explain.\n";
  if (explanation.status != Status::Unsatisfiable) return;
  if (!explanation.assumptions.empty()) out << fmt::format("Core: {}\n", fmt::join(explanation.assumptions, " "));
  out << findingOf(explanation) << '\n';
  for (const Culprit& culprit : explanation.culprits) {
    out << (culprit.line > 0 ? fmt::format("{}:{}: ", culprit.file, culprit.line) : "    ") << culprit.text << '\n';
    for (const std::string& instance : culprit.instances) {
      if (instance != culprit.text) out << "    " << instance << '\n';
    }
  }
  if (!explanation.oddLoop.empty())
    out << fmt::format("They have an odd loop through: {}\n", fmt::join(explanation.oddLoop, " "));
  if (!explanation.isMinimal) out << "NOT MINIMAL: the search was stopped, and this is the smallest set so far.\n";
}

void writeExplanationAsJson(const Explanation& explanation, Output& out) {
  constexpr std::array kKinds{"constraint", "theory constraint", "fact", "bounds", "rule", "edge"};
  nlohmann::ordered_json json{{"Result", resultOf(explanation)}};
  if (explanation.status == Status::Unsatisfiable) {
    json["Minimal"] = explanation.isMinimal;
    json["Core"] = explanation.assumptions;
    json["Culprits"] = nlohmann::ordered_json::array();
    for (const Culprit& culprit : explanation.culprits) {
      json["Culprits"].push_back({{"Kind", kKinds[culprit.kind]},
                                  {"File", culprit.file},
                                  {"Line", culprit.line},
                                  {"Text", culprit.text},
                                  {"Instances", culprit.instances}});
    }
    json["Odd Loop"] = explanation.oddLoop;
  }
  out << json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
}

}  // namespace lp2x::core
