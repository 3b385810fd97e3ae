#include "formats/print/answers_json.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace lp2x::core {
namespace {

template <class Texts>
void writeJsonStrings(const Texts& texts, Output& out) {
  out << '[';
  for (const uint32_t i : upTo(texts.size())) out << (i > 0 ? ", " : "") << jsonString(texts[i]);
  out << ']';
}

/// A cost over reals is a string.
std::string jsonCosts(Span<Weight> costs, const std::optional<std::string>& realCost) {
  return '[' + costsText(costs, realCost ? std::optional(jsonString(*realCost)) : std::nullopt, ", ") + ']';
}

/// "Core" is where clasp has those three.
nlohmann::ordered_json jsonOf(const Statistics& statistics) {
  nlohmann::ordered_json json;
  if (const std::optional<SearchStatistics>& search = statistics.search) {
    json["Core"] = {{"Choices", search->choices}, {"Conflicts", search->conflicts}, {"Restarts", search->restarts}};
    json["CaDiCaL Conflicts"] = search->cadicalConflicts;
    json["Loop Formulas"] = search->loopFormulas;
    json["Cores"] = search->cores;
  }
  json["Stages"] = nlohmann::ordered_json::array();
  for (const Stage& stage : statistics.stages) {
    json["Stages"].push_back({{"Name", stage.name}, {"Time", stage.seconds}});
    for (const auto& [name, size] : stage.sizes) json["Stages"].back()["Sizes"][name] = size;
  }
  return json;
}

class JsonPrinter : public AnswerPrinter {
 public:
  JsonPrinter(Output& out, const AnswerLayout& layout) : out_(out), layout_(layout) {}

  void startCall() override {
    if (isOpen_) closeCall() << ",\n    {";
    open();
  }

  void print(const Answer& answer, uint64_t /*number*/, bool withTerms, bool withCosts) override {
    open();
    out_ << (std::exchange(hasWitnesses_, true) ? "," : "\n      \"Witnesses\": [") << "\n        {";
    std::string_view separator;
    if (withTerms) {
      std::deque<std::string> texts;
      writeJsonStrings(termsOf(answer, true, texts), out_ << std::exchange(separator, ", ") << "\"Value\": ");
    }
    if (withCosts && answer.consequences) printCounts(std::exchange(separator, ", "), *answer.consequences);
    if (withCosts && (!answer.costs.empty() || answer.realCost))
      out_ << separator << "\"Costs\": " << jsonCosts(answer.costs, answer.realCost);
    out_ << '}';
  }

  void finish(const Outcome& outcome, const Closing& closing) override {
    open();
    closeCall() << "\n  ],\n";
    writeJsonResult(outcome, closing.ending, out_);
    out_ << R"(  "Models": {"Number": )" << closing.earlierModels + outcome.models << R"(, "More": )"
         << (outcome.exhausted ? R"("no")" : R"("yes")");
    if (closing.consequences) {
      out_ << fmt::format(R"(, "{}": "{}")", layout_.goal == Goal::Brave ? "Brave" : "Cautious",
                          outcome.exhausted ? "yes" : "unknown");
      printCounts(", ", outcome.exhausted ? ConsequenceCounts{closing.lastTermCount, 0} : *closing.consequences);
    }
    if ((!closing.costs.empty() || closing.realCost) && layout_.showsOptimum) {
      out_ << fmt::format(R"(, "Optimum": "{}", "Optimal": {}, "Costs": {})", optimumOf(outcome),
                          std::max<uint64_t>(outcome.optimalModels, outcome.optimumProven ? 1 : 0),
                          jsonCosts(closing.costs, closing.realCost));
    }
    if (outcome.missingOptimum && outcome.missingOptimum->approached)
      out_ << R"(, "Approached": )" << jsonString(*outcome.missingOptimum->approached);
    if (!outcome.lowerBounds.empty()) {
      out_ << fmt::format("}},\n  \"Bounds\": {{\"Lower\": [{}], \"Upper\": [{}]", fmt::join(outcome.lowerBounds, ", "),
                          fmt::join(closing.costs, ", "));
      if (const std::optional<double> gap = relativeGap(outcome.lowerBounds, closing.costs))
        out_ << R"(, "Gap": )" << nlohmann::json(*gap).dump();
    }
    const Times& times = closing.times;
    out_ << "},\n  \"Calls\": " << closing.calls << ",\n  "
         << fmt::format(
                R"("Time": {{"Total": {:.3f}, "Solve": {:.3f}, "Model": {:.3f}, "Unsat": {:.3f}, "CPU": {:.3f}}})",
                times.total, times.solving, times.toFirstModel, times.afterLastModel, times.processor);
    if (layout_.threads > 1) out_ << ",\n  \"Threads\": " << layout_.threads << ",\n  \"Winner\": " << outcome.winner;
    if (layout_.showsStatistics) out_ << ",\n  \"Stats\": " << jsonOf(outcome.statistics).dump();
    out_ << "\n}\n";
  }

 private:
  Output& closeCall() { return out_ << (std::exchange(hasWitnesses_, false) ? "\n      ]" : "") << "\n    }"; }

  void open() {
    if (std::exchange(isOpen_, true)) return;
    writeJsonHead(layout_.inputs, out_);
    out_ << "  \"Call\": [\n    {";
  }

  void printCounts(std::string_view separator, ConsequenceCounts counts) {
    out_ << separator << fmt::format(R"("Consequences": {{"True": {}, "Open": {}}})", counts.certain, counts.open);
  }

  Output& out_;
  const AnswerLayout& layout_;
  bool isOpen_ = false;
  bool hasWitnesses_ = false;  ///< of the current call
};

}  // namespace

std::unique_ptr<AnswerPrinter> jsonPrinter(Output& out, const AnswerLayout& layout) {
  return std::make_unique<JsonPrinter>(out, layout);
}

void writeJsonHead(const std::vector<std::string>& inputs, Output& out) {
  writeJsonStrings(inputs, out << "{\n  \"Solver\": \"lp2x version " LP2X_VERSION "\",\n  \"Input\": ");
  out << ",\n";
}

void writeJsonResult(const Outcome& outcome, Ending ending, Output& out) {
  out << R"(  "Result": ")" << resultOf(outcome) << "\",\n";
  if (outcome.core && !outcome.core->named.empty()) {
    writeJsonStrings(outcome.core->named, out << R"(  "Core": {"Value": )");
    out << R"(, "Minimal": )" << (outcome.core->isMinimal ? "true" : "false") << "},\n";
  }
  if (ending != Ending::ByItself)
    out << (ending == Ending::TimeLimit ? R"(  "TIME LIMIT")" : R"(  "INTERRUPTED")") << ": 1,\n";
}

std::string jsonString(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace lp2x::core
