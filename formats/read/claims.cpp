#include "formats/read/claims.h"

#include <nlohmann/json.hpp>

namespace lp2x::core {
namespace {

/// Far beyond any real cost, and safe to compute with.
constexpr int64_t kLargestCost = kMaxLong / 4;
/// Shown text outside quotes rarely has a blank; joining stops after this many words.
constexpr size_t kMostJoinedWords = 64;

/// Splits at the blanks outside strings.
std::vector<std::string_view> wordsOf(std::string_view line) {
  std::vector<std::string_view> words;
  for (size_t at = 0; at < line.size(); ++at) {
    const size_t first = at;
    for (bool inString = false; at < line.size() && (inString || !isBlank(line[at])); ++at) {
      if (line[at] == '"') inString = !inString;
      if (inString && line[at] == '\\') ++at;
    }
    if (at > first) words.push_back(line.substr(first, at - first));
  }
  return words;
}

std::vector<std::string> termsOf(std::string_view line, const std::function<bool(std::string_view)>& isTerm) {
  const std::vector<std::string_view> words = wordsOf(line);
  std::vector<std::string> terms;
  for (size_t first = 0; first < words.size(); ++first) {
    std::string_view term = words[first];
    // The competition format ends each term with a full stop.
    if (!isTerm(term) && term.back() == '.') term.remove_suffix(1);
    for (size_t last = first + 1; !isTerm(term) && last < std::min(words.size(), first + kMostJoinedWords); ++last) {
      const std::string_view joined(term.data(),
                                    static_cast<size_t>(words[last].data() - term.data()) + words[last].size());
      if (!isTerm(joined)) continue;
      term = joined;
      first = last;
    }
    terms.emplace_back(term);
  }
  return terms;
}

std::vector<Claim> readJson(Scanner& in) {
  std::string text;
  do {
    text.append(in.rest()).append("\n");
  } while (in.nextRawLine());
  using nlohmann::json;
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
        claims.push_back({witness.at("Value").get<std::vector<std::string>>(), std::nullopt});
        if (!witness.contains("Costs")) continue;
        claims.back().costs.emplace();
        for (const json& cost : witness["Costs"]) {
          const std::optional<int64_t> value = parseInteger(cost.dump());
          if (!value || *value < -kLargestCost || *value > kLargestCost) {
            fail(Failure::Input, "{}: '{}' is not a cost", in.name(), excerpt(cost.dump()));
          }
          claims.back().costs->push_back(*value);
        }
      }
    }
  } catch (const json::exception& problem) {
    fail(Failure::Input, "{}: not clingo's JSON output: {}", in.name(), problem.what());
  }
  return claims;
}

bool isVerdict(std::string_view line) {
  return line == "SATISFIABLE" || line == "UNSATISFIABLE" || line == "UNKNOWN" || line == "OPTIMUM FOUND";
}

}  // namespace

std::vector<Claim> readClaims(Scanner& in, const std::function<bool(std::string_view)>& isTerm) {
  std::vector<Claim> announced;
  std::vector<Claim> bare;
  bool isLog = false;
  bool isFirst = true;
  while (in.nextRawLine()) {
    const std::string_view line = trimmed(in.rest());
    if (!line.empty() && std::exchange(isFirst, false) && line[0] == '{') return readJson(in);
    std::vector<Claim>& claims = isLog ? announced : bare;
    if (startsWith(line, "Answer:") || line == "ANSWER") {
      if (!in.nextRawLine()) in.error("the input is cut off: it ends before the terms of an answer");
      announced.push_back({termsOf(in.rest(), isTerm), std::nullopt});
      isLog = true;
    } else if (in.skipWord("Optimization:") && !claims.empty()) {
      claims.back().costs.emplace();
      while (!in.atLineEnd()) claims.back().costs->push_back(in.integer("a cost", -kLargestCost, kLargestCost));
    } else if (line == "Solving..." || startsWith(line, "Models ")) {
      isLog = true;
    } else if (!isLog && !isVerdict(line)) {
      bare.push_back({termsOf(line, isTerm), std::nullopt});
    }
  }
  return isLog ? announced : bare;
}

}  // namespace lp2x::core
