#include "formats/write/answers.h"

#include <deque>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace lp2x::core {
namespace {

std::string_view resultOf(const Outcome& outcome) {
  if (outcome.optimumProven) return "OPTIMUM FOUND";
  if (outcome.models > 0) return "SATISFIABLE";
  return outcome.exhausted ? "UNSATISFIABLE" : "UNKNOWN";
}

std::string_view nameOf(Goal goal) { return goal == Goal::Brave ? "Brave" : "Cautious"; }

template <class Texts>
void writeJsonStrings(const Texts& texts, Output& out) {
  out << '[';
  for (const uint32_t i : upTo(texts.size())) out << (i > 0 ? ", " : "") << jsonString(texts[i]);
  out << ']';
}

/// With the values as terms, unless they get lines of their own.
std::vector<std::string_view> termsOf(const Answer& answer, bool json, std::deque<std::string>& texts) {
  std::vector<std::string_view> terms = answer.terms;
  const bool isDifference = answer.valueStyle == ValueStyle::Difference;
  if (!isDifference && !json) return terms;
  for (const auto& [name, value] : answer.values) {
    terms.emplace_back(texts.emplace_back(
        fmt::format("{}({},{})", isDifference ? kDifferencePredicate : kAssignmentPredicate, name, value)));
  }
  return terms;
}

void writeAssignment(const Answer& answer, Output& out) {
  std::string_view separator;
  out << "Assignment:\n";
  for (const auto& [name, value] : answer.values) out << std::exchange(separator, " ") << name << '=' << value;
  out << '\n';
}

void writeJsonCounts(ConsequenceCounts counts, Output& out) {
  out << fmt::format(R"(, "Consequences": {{"True": {}, "Open": {}}})", counts.certain, counts.open);
}

}  // namespace

std::string jsonString(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

void AnswerWriter::openJson() {
  out_ << "{\n  \"Solver\": \"lp2x version " LP2X_VERSION "\",\n  \"Input\": ";
  writeJsonStrings(layout_.inputs, out_);
  out_ << ",\n  \"Call\": [\n    {";
}

void AnswerWriter::write(const Answer& answer) {
  lastCosts_ = answer.costs;
  lastTermCount_ = answer.terms.size();
  lastConsequences_ = answer.consequences;
  std::deque<std::string> valueTexts;
  const std::vector<std::string_view> terms = termsOf(answer, layout_.json, valueTexts);
  if (layout_.json) {
    if (written_ == 0) openJson();
    out_ << (written_++ == 0 ? "\n      \"Witnesses\": [" : ",") << "\n        {\"Value\": ";
    writeJsonStrings(terms, out_);
    if (answer.consequences) writeJsonCounts(*answer.consequences, out_);
    if (!answer.costs.empty()) out_ << fmt::format(", \"Costs\": [{}]", fmt::join(answer.costs, ", "));
    out_ << '}';
  } else {
    out_ << "Answer: " << ++written_ << '\n';
    for (const uint32_t i : upTo(terms.size())) out_ << (i > 0 ? " " : "") << terms[i];
    out_ << '\n';
    if (answer.valueStyle == ValueStyle::Assignment) writeAssignment(answer, out_);
    if (!answer.costs.empty()) out_ << fmt::format("Optimization: {}\n", fmt::join(answer.costs, " "));
  }
  out_.flush();
}

void AnswerWriter::finishText(const Outcome& outcome) {
  out_ << resultOf(outcome) << "\n\nModels       : " << outcome.models << (outcome.exhausted ? "\n" : "+\n");
  if (layout_.goal != Goal::Models && outcome.models > 0) {
    out_ << fmt::format("  {:<11}: {}\nConsequences : {}\n", nameOf(layout_.goal),
                        outcome.exhausted ? "yes" : "unknown", lastTermCount_);
  }
  if (!lastCosts_.empty()) {
    out_ << "  Optimum    : " << (outcome.optimumProven ? "yes\n" : "unknown\n");
    if (outcome.optimalModels > 0) out_ << "  Optimal    : " << outcome.optimalModels << '\n';
    out_ << fmt::format("Optimization : {}\n", fmt::join(lastCosts_, " "));
  }
  if (outcome.lowerBounds.empty()) return;
  out_ << "Bounds       :";
  for (const uint32_t rank : upTo(outcome.lowerBounds.size())) {
    out_ << " [" << outcome.lowerBounds[rank] << ';' << (lastCosts_.empty() ? "*" : std::to_string(lastCosts_[rank]))
         << ']';
  }
  out_ << '\n';
}

void AnswerWriter::finishJson(const Outcome& outcome, Ending ending, double seconds) {
  if (written_ == 0) openJson();
  out_ << (written_ > 0 ? "\n      ]" : "") << "\n    }\n  ],\n  \"Result\": \"" << resultOf(outcome) << "\",\n";
  if (ending != Ending::ByItself)
    out_ << (ending == Ending::TimeLimit ? R"(  "TIME LIMIT")" : R"(  "INTERRUPTED")") << ": 1,\n";
  out_ << R"(  "Models": {"Number": )" << outcome.models << R"(, "More": )"
       << (outcome.exhausted ? R"("no")" : R"("yes")");
  if (lastConsequences_) {
    out_ << fmt::format(R"(, "{}": "{}")", nameOf(layout_.goal), outcome.exhausted ? "yes" : "unknown");
    writeJsonCounts(outcome.exhausted ? ConsequenceCounts{lastTermCount_, 0} : *lastConsequences_, out_);
  }
  if (!lastCosts_.empty()) {
    out_ << fmt::format(R"(, "Optimum": "{}", "Optimal": {}, "Costs": [{}])", outcome.optimumProven ? "yes" : "unknown",
                        std::max<uint64_t>(outcome.optimalModels, outcome.optimumProven ? 1 : 0),
                        fmt::join(lastCosts_, ", "));
  }
  if (!outcome.lowerBounds.empty()) {
    out_ << fmt::format("}},\n  \"Bounds\": {{\"Lower\": [{}], \"Upper\": [{}]", fmt::join(outcome.lowerBounds, ", "),
                        fmt::join(lastCosts_, ", "));
  }
  out_ << fmt::format("}},\n  \"Calls\": 1,\n  \"Time\": {{\"Total\": {:.3f}}}\n}}\n", seconds);
}

int AnswerWriter::finish(const Outcome& outcome, Ending ending, double seconds) {
  if (outcome.exhausted) ending = Ending::ByItself;
  if (layout_.json) {
    finishJson(outcome, ending, seconds);
  } else {
    finishText(outcome);
  }
  out_.flush();
  return (outcome.models > 0 ? 10 : 0) + (outcome.exhausted ? 20 : 0) + (ending != Ending::ByItself ? 1 : 0);
}

}  // namespace lp2x::core
