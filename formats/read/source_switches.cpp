#include "formats/read/source_switches.h"

#include <fmt/format.h>

#include "formats/io/scanner.h"
#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kSwitchFunction = "__lp2x_off";
constexpr std::string_view kFactFunction = "__lp2x_fact";

size_t lineBreaksIn(std::string_view text) { return static_cast<size_t>(std::count(text.begin(), text.end(), '\n')); }

std::string tupleOf(const std::vector<std::string>& terms) {
  return fmt::format("({}{})", fmt::join(terms, ","), terms.size() == 1 ? "," : "");
}

}  // namespace

std::string SourceSwitches::rewrite(std::string_view source, const std::string& name) {
  parameters_.clear();
  SourceTokens tokens(source);
  std::string result;
  size_t copied = 0;
  size_t line = 1;
  for (std::vector<std::string_view> statement; !(statement = nextStatement(tokens)).empty();) {
    if (statement[0] == "#program") {
      parameters_.clear();
      for (size_t at = 3; at + 2 < statement.size(); at += 2) parameters_.emplace_back(statement[at]);
    }
    const std::optional<Culprit::Kind> kind = kindOf(statement);
    if (!kind && statement[0] != "#show") continue;
    const size_t first = tokens.startOf(statement[0]);
    const std::string_view before = source.substr(copied, first - copied);
    const std::string_view text = source.substr(first, (copied = tokens.endOf(statement.back())) - first);
    line += lineBreaksIn(before);
    result.append(before);
    if (kind) {
      result += withSwitch(statement, *kind, text);
      statements_.push_back({*kind, name, checkedCount(line), textOf(statement)});
    } else {
      result.append(lineBreaksIn(text), '\n');
    }
    line += lineBreaksIn(text);
  }
  return result.append(source.substr(copied));
}

std::optional<Culprit::Kind> SourceSwitches::kindOf(Tokens statement) const {
  if (statement[statement.size() - 1] != ".") return std::nullopt;
  const Tokens head = statement.first(endOfHead(statement));
  if (statement.size() == 1) return std::nullopt;
  if (head.empty() || head == Tokens({"#false"})) return Culprit::Constraint;
  if (head[0] == "&") {
    const bool isDirective = head.size() < 2 || Tokens({"minimize", "maximize", "show", "integer"}).contains(head[1]);
    return isDirective ? std::nullopt : std::optional(Culprit::TheoryConstraint);
  }
  if (const std::optional<std::string> signature = signatureOfAtom(head)) {
    const std::string name = signature->substr(0, signature->rfind('/'));
    const bool isBlamed = blamedFacts_.count(*signature) + blamedFacts_.count(name) > 0;
    return isBlamed && head.size() + 1 == statement.size() ? std::optional(Culprit::Fact) : std::nullopt;
  }
  const bool isAggregate = Tokens({"#count", "#sum", "#min", "#max"}).contains(head[0]);
  if (!head.contains("{") || head[0] == ":" || (head[0][0] == '#' && !isAggregate)) return std::nullopt;
  const bool hasBounds = (head[0] != "{" && !isAggregate) || head[head.size() - 1] != "}";
  return hasBounds ? std::optional(Culprit::Bounds) : std::nullopt;
}

std::string SourceSwitches::withSwitch(Tokens statement, Culprit::Kind kind, std::string_view text) {
  const size_t number = statements_.size();
  const size_t headSize = endOfHead(statement);
  const std::string_view withoutStop = text.substr(0, text.size() - 1);
  std::vector<std::string>& variables = variables_.emplace_back(parameters_);
  if (kind == Culprit::Fact) {
    const std::string signature = signatureOfAtom(statement.first(headSize)).value_or("");
    const size_t slash = signature.rfind('/');
    foundFacts_.insert({signature, signature.substr(0, slash)});
    return fmt::format("{0}({1},{2}). {{{3}({1},({4},))}} :- {0}({1},{4}). {4} :- {0}({1},{4}), not {3}({1},({4},)).",
                       kFactFunction, number, withoutStop, kSwitchFunction,
                       patternOf(signature.substr(0, slash), std::stoul(signature.substr(slash + 1))));
  }
  const bool hasNeck = headSize + 1 < statement.size();
  const Tokens body = hasNeck ? statement.slice(headSize + 2, statement.size() - 1) : Tokens();
  for (const std::string_view variable : globalVariablesOf(body)) variables.emplace_back(variable);
  const std::string off = fmt::format("{}({},{})", kSwitchFunction, number, tupleOf(variables));
  if (kind == Culprit::Constraint)
    return fmt::format("{} :- {}.{}", off, textOf(body), std::string(lineBreaksIn(text), '\n'));
  return fmt::format("{}{} not {}. {{{}}} :- {}.", withoutStop,
                     !hasNeck       ? " :-"
                     : body.empty() ? ""
                                    : ";",
                     off, off, textOf(body));
}

std::vector<std::string> SourceSwitches::idlePredicates() const {
  std::vector<std::string> idle;
  std::set_difference(blamedFacts_.begin(), blamedFacts_.end(), foundFacts_.begin(), foundFacts_.end(),
                      std::back_inserter(idle));
  return idle;
}

std::optional<uint32_t> SourceSwitches::statementOf(std::string_view term) const {
  if (term.substr(0, term.find('(')) != kSwitchFunction || !contains(term, ",(")) return std::nullopt;
  const std::optional<int64_t> number = parseInteger(term.substr(0, term.find(',')).substr(kSwitchFunction.size() + 1));
  return number && static_cast<size_t>(*number) < statements_.size() ? std::optional(static_cast<uint32_t>(*number))
                                                                     : std::nullopt;
}

std::string SourceSwitches::instanceOf(std::string_view term) const {
  const uint32_t number = statementOf(term).value_or(0);
  const size_t first = term.find(",(") + 2;
  const std::vector<std::string_view> tuple = tokensOf(term.substr(first, term.size() - first - 2));
  const std::vector<Tokens> values = splitAt(tuple, ",");
  const std::string& text = statements_[number].text;
  if (statements_[number].kind == Culprit::Fact) return textOf(tuple.empty() ? Tokens() : values[0]) + ".";
  const std::vector<std::string>& variables = variables_[number];
  SourceTokens tokens(text);
  std::string instance;
  size_t copied = 0;
  for (std::string_view token = tokens.next(); !token.empty(); token = tokens.next()) {
    const auto position = static_cast<size_t>(std::find(variables.begin(), variables.end(), token) - variables.begin());
    if (position >= std::min(variables.size(), values.size()) || tokens.peek() == "(") continue;
    instance.append(text, copied, tokens.startOf(token) - copied).append(textOf(values[position]));
    copied = tokens.endOf(token);
  }
  return instance.append(text, copied);
}

}  // namespace lp2x::core
