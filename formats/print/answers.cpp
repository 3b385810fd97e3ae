#include "formats/print/answers.h"

#include <fmt/format.h>

#include "formats/print/answers_json.h"
#include "formats/print/answers_text.h"

namespace lp2x::core {
namespace {

/// The second level of --quiet is for these.
bool hasFigures(const Answer& answer) { return !answer.costs.empty() || answer.realCost || answer.consequences; }

void roundTo(uint32_t places, std::string& fraction) {
  fraction = Rational::parse(fraction).value_or(0).decimal(places);
}

}  // namespace

std::string_view resultOf(const Outcome& outcome) {
  constexpr std::array<std::string_view, 4> kResults{"UNKNOWN", "UNSATISFIABLE", "SATISFIABLE", "OPTIMUM FOUND"};
  return kResults[static_cast<size_t>(outcome.status())];
}

int exitStatusOf(const Outcome& outcome, Ending ending) {
  return (outcome.models > 0 ? 10 : 0) + (outcome.exhausted ? 20 : ending != Ending::ByItself ? 1 : 0);
}

std::string lineOf(const std::optional<Core>& core) {
  if (!core || core->named.empty()) return "";
  return fmt::format("Core{}: {}\n", core->isMinimal ? "" : " (not minimal)", fmt::join(core->named, " "));
}

std::string lineOf(const std::optional<MissingOptimum>& missing) {
  if (!missing) return "";
  return missing->approached ? fmt::format("Objective: approaches {}, which is not reached\n", *missing->approached)
                             : "Objective: unbounded\n";
}

std::string_view optimumOf(const Outcome& outcome) {
  if (outcome.missingOptimum) return outcome.missingOptimum->approached ? "not reached" : "unbounded";
  return outcome.optimumProven ? "yes" : "unknown";
}

std::string costsText(Span<Weight> costs, const std::optional<std::string>& realCost, std::string_view separator) {
  return fmt::format("{}{}{}", fmt::join(costs, separator), realCost && !costs.empty() ? separator : "",
                     realCost.value_or(""));
}

std::vector<std::string_view> termsOf(const Answer& answer, bool withValues, std::deque<std::string>& texts) {
  std::vector<std::string_view> terms = answer.terms;
  if (!withValues) return terms;
  const std::string_view predicate =
      answer.valueStyle == ValueStyle::Difference ? kDifferencePredicate : kAssignmentPredicate;
  for (const auto& [name, value] : answer.values) {
    terms.emplace_back(texts.emplace_back(fmt::format("{}({},{})", predicate, name, value)));
  }
  for (const auto& [name, value] : answer.fractions)
    terms.emplace_back(texts.emplace_back(fmt::format("{}({},\"{}\")", kFractionPredicate, name, value)));
  return terms;
}

AnswerWriter::AnswerWriter(Output& out, AnswerLayout layout)
    : out_(out),
      layout_(std::move(layout)),
      printer_(layout_.format == AnswerFormat::Json ? jsonPrinter(out, layout_) : textPrinter(out, layout_)) {}

void AnswerWriter::startCall() {
  const uint64_t earlierModels = closing_.earlierModels + std::exchange(count_, 0);
  provenCount_ = 0;
  closing_ = {};
  closing_.calls = ++calls_;
  closing_.earlierModels = earlierModels;
  if (layout_.format != AnswerFormat::None) printer_->startCall();
}

void AnswerWriter::endCall(const Outcome& outcome) {
  if (heldBack_) {
    if (heldBack_->consequences && outcome.exhausted) heldBack_->consequences = {heldBack_->terms.size(), 0};
    print(*heldBack_, layout_.terms != Shown::None, layout_.costs != Shown::None && hasFigures(*heldBack_));
  }
  heldBack_.reset();
  out_.flush();
}

void AnswerWriter::write(const Answer& answer) {
  ++count_;
  provenCount_ += answer.isProvenBest ? 1 : 0;
  if (closing_.costs.empty() || answer.costs <= closing_.costs) {
    closing_.costs = answer.costs;
    closing_.realCost = answer.realCost;
  }
  closing_.lastTermCount = answer.terms.size();
  closing_.consequences = answer.consequences;
  if (layout_.format == AnswerFormat::None) return;

  const auto isDue = [&](Shown shown) { return shown == Shown::All || (shown == Shown::Last && answer.isProvenBest); };
  const bool withCosts = isDue(layout_.costs) && hasFigures(answer);
  if (isDue(layout_.terms) || withCosts) {
    print(answer, isDue(layout_.terms), withCosts);
    out_.flush();
  }
  const bool mayBeLast = layout_.terms == Shown::Last || (layout_.costs == Shown::Last && hasFigures(answer));
  mayBeLast && !answer.isProvenBest ? holdBack(answer) : heldBack_.reset();
}

/// With copies of its texts, since the search may be gone by the time that it is printed.
void AnswerWriter::holdBack(const Answer& answer) {
  Answer& held = *(heldBack_ = answer);
  const auto forEachText = [&](auto visit) {
    for (std::string_view& term : held.terms) visit(term);
    for (auto& value : held.values) visit(value.first);
    for (auto& value : held.fractions) visit(value.first);
  };
  heldBackTexts_.clear();
  forEachText([&](std::string_view text) { heldBackTexts_ += text; });
  size_t at = 0;
  forEachText([&](std::string_view& text) {
    text = {heldBackTexts_.data() + std::exchange(at, at + text.size()), text.size()};
  });
}

/// As in clingo, the numbers start anew with the answers that are proven optimal.
void AnswerWriter::print(const Answer& answer, bool withTerms, bool withCosts) {
  const uint64_t number = answer.isProvenBest ? provenCount_ : count_;
  if (!layout_.hidesAuxiliaries && !layout_.decimals) return printer_->print(answer, number, withTerms, withCosts);
  Answer visible = answer;
  if (layout_.hidesAuxiliaries)
    eraseIf(visible.terms, [](std::string_view term) { return !term.empty() && term[0] == '_'; });
  if (layout_.decimals) {
    for (auto& value : visible.fractions) roundTo(*layout_.decimals, value.second);
    if (visible.realCost) roundTo(*layout_.decimals, *visible.realCost);
  }
  printer_->print(visible, number, withTerms, withCosts);
}

Outcome AnswerWriter::outcomeSoFar() const {
  Outcome outcome;
  outcome.models = count_;
  outcome.optimalModels = provenCount_;
  outcome.optimumProven = provenCount_ > 0;
  return outcome;
}

int AnswerWriter::finish(const Outcome& outcome, Ending ending, const Times& times) {
  closing_.ending = outcome.exhausted ? Ending::ByItself : ending;
  closing_.times = times;
  if (layout_.decimals && closing_.realCost) roundTo(*layout_.decimals, *closing_.realCost);
  endCall(outcome);
  if (layout_.format != AnswerFormat::None) printer_->finish(outcome, closing_);
  out_.flush();
  return exitStatusOf(outcome, ending);
}

}  // namespace lp2x::core
