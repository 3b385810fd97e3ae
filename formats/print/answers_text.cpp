#include "formats/print/answers_text.h"

#include <cmath>
#include <fmt/format.h>

namespace lp2x::core {
namespace {

class TextPrinter : public AnswerPrinter {
 public:
  TextPrinter(Output& out, const AnswerLayout& layout)
      : out_(out),
        layout_(layout),
        isCompetition_(layout.format == AnswerFormat::Competition),
        termSuffix_(layout.termSuffix.value_or(isCompetition_ ? "." : "")) {}

  void startCall() override {
    if (!layout_.isTerse) (remark() << "Solving...\n").flush();
  }

  void print(const Answer& answer, uint64_t number, bool withTerms, bool withCosts) override {
    if (!layout_.isTerse) remark() << "Answer: " << number << '\n';
    if (withTerms) printTerms(answer);
    if (withCosts && answer.consequences) {
      const auto [certain, open] = *answer.consequences;
      remark() << "Consequences: [" << certain << ';' << certain + open << "]\n";
    }
    if (!withCosts || (answer.costs.empty() && !answer.realCost)) return;
    const std::string_view label = isCompetition_ ? "COST " : "Optimization: ";
    const std::string separator =
        layout_.separator == '\n' ? "\n" + std::string(label) : std::string(1, layout_.separator);
    out_ << label << costsText(answer.costs, answer.realCost, separator) << '\n';
  }

  void finish(const Outcome& outcome, const Closing& closing) override {
    if (!isCompetition_) {
      out_ << resultOf(outcome) << '\n';
    } else if (outcome.optimumProven || outcome.models == 0) {
      out_ << (outcome.optimumProven ? "OPTIMUM\n" : outcome.exhausted ? "INCONSISTENT\n" : "UNKNOWN\n");
    }
    for (const std::string& line : {lineOf(outcome.core), lineOf(outcome.missingOptimum)}) {
      if (!line.empty()) remark() << line;
    }
    if (!layout_.isTerse) printSummary(outcome, closing);
    if (layout_.showsStatistics) printStatistics(outcome.statistics);
  }

 private:
  void printSummary(const Outcome& outcome, const Closing& closing) {
    remark() << '\n';
    if (closing.ending != Ending::ByItself)
      entry(closing.ending == Ending::TimeLimit ? "TIME LIMIT" : "INTERRUPTED") << "1\n";
    entry("Models") << closing.earlierModels + outcome.models << (outcome.exhausted ? "\n" : "+\n");
    if (layout_.goal != Goal::Models && outcome.models > 0) {
      entry(layout_.goal == Goal::Brave ? "  Brave" : "  Cautious") << (outcome.exhausted ? "yes\n" : "unknown\n");
    }
    if ((!closing.costs.empty() || closing.realCost) && layout_.showsOptimum) {
      entry("  Optimum") << optimumOf(outcome) << '\n';
      if (outcome.optimalModels > 1) entry("  Optimal") << outcome.optimalModels << '\n';
      entry("Optimization") << costsText(closing.costs, closing.realCost, " ") << '\n';
    }
    if (closing.consequences) {
      entry("Consequences") << (outcome.exhausted ? closing.lastTermCount : closing.consequences->certain)
                            << (outcome.exhausted ? "\n" : "+\n");
    }
    if (!outcome.lowerBounds.empty()) printBounds(outcome.lowerBounds, closing.costs);
    if (const std::optional<double> gap = relativeGap(outcome.lowerBounds, closing.costs))
      entry("Gap") << (std::isinf(*gap) ? "infinite\n" : fmt::format("{:.2f}%\n", 100 * *gap));
    if (layout_.tellsOfRun) printRun(closing.calls, closing.times, outcome.winner);
  }

  void printStatistics(const Statistics& statistics) {
    if (const std::optional<SearchStatistics>& search = statistics.search) {
      remark() << '\n';
      entry("Choices") << search->choices << '\n';
      entry("Conflicts") << fmt::format("{:<8} (CaDiCaL: {})\n", search->conflicts, search->cadicalConflicts);
      entry("Restarts") << search->restarts << '\n';
      entry("Loop formulas") << search->loopFormulas << '\n';
      entry("Cores") << search->cores << '\n';
    }
    if (statistics.stages.empty()) return;
    remark() << '\n';
    entry("Stages") << statistics.stages.size() << '\n';
    for (const Stage& stage : statistics.stages) entry("  " + stage.name) << fmt::format("{:.3f}s\n", stage.seconds);
  }

  Output& remark() { return isCompetition_ ? out_ << "% " : out_; }
  Output& entry(std::string_view name) { return remark() << fmt::format("{:<{}}: ", name, isCompetition_ ? 15 : 13); }

  void printTerms(const Answer& answer) {
    const bool hasAssignment = answer.valueStyle != ValueStyle::Difference && !isCompetition_;
    if (isCompetition_) out_ << "ANSWER\n";
    texts_.clear();
    bool isFirst = true;
    for (const std::string_view term : termsOf(answer, !hasAssignment, texts_)) {
      if (!std::exchange(isFirst, false)) out_ << layout_.separator;
      out_ << layout_.termPrefix << term << termSuffix_;
    }
    out_ << '\n';
    if (!hasAssignment) return;
    std::string_view separator;
    out_ << "Assignment:\n";
    for (const auto& [name, value] : answer.values) out_ << std::exchange(separator, " ") << name << '=' << value;
    for (const auto& [name, value] : answer.fractions) out_ << std::exchange(separator, " ") << name << '=' << value;
    out_ << '\n';
  }

  void printRun(uint64_t calls, const Times& times, uint32_t winner) {
    entry("Calls") << calls << '\n';
    entry("Time") << fmt::format("{:.3f}s (Solving: {:.2f}s 1st Model: {:.2f}s Unsat: {:.2f}s)\n", times.total,
                                 times.solving, times.toFirstModel, times.afterLastModel);
    entry("CPU Time") << fmt::format("{:.3f}s\n", times.processor);
    if (layout_.threads > 1) entry("Threads") << fmt::format("{:<8} (Winner: {})\n", layout_.threads, winner);
  }

  void printBounds(const std::vector<Weight>& lower, const std::vector<Weight>& upper) {
    entry("Bounds");
    for (const uint32_t rank : upTo(lower.size())) {
      out_ << (rank > 0 ? " [" : "[") << lower[rank] << ';' << (upper.empty() ? "*" : std::to_string(upper[rank]))
           << ']';
    }
    out_ << '\n';
  }

  Output& out_;
  const AnswerLayout& layout_;
  const bool isCompetition_;
  const std::string termSuffix_;
  std::deque<std::string> texts_;
};

}  // namespace

std::unique_ptr<AnswerPrinter> textPrinter(Output& out, const AnswerLayout& layout) {
  return std::make_unique<TextPrinter>(out, layout);
}

}  // namespace lp2x::core
