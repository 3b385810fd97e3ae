#include "formats/print/counts.h"

#include <fmt/format.h>

#include "formats/print/answers_json.h"

namespace lp2x::core {
namespace {

/// An estimate is 0 only if there is no model.
Outcome outcomeOf(const ModelCount& count) {
  Outcome outcome;
  outcome.models = count.isZero() ? 0 : 1;
  outcome.exhausted = count.kind == ModelCount::Exact;
  outcome.core = count.core;
  return outcome;
}

void writeCountAsText(const ModelCount& count, Output& out) {
  out << resultOf(outcomeOf(count)) << '\n' << lineOf(count.core);
  if (count.kind == ModelCount::Unknown) return;
  out << "\nModels : " << (count.kind == ModelCount::Approximate ? "~" : "") << count.digits
      << (count.kind == ModelCount::AtLeast ? "+\n" : "\n");
  if (count.kind != ModelCount::Approximate) return;
  if (!count.guarantee) return void(out << "Guarantee : none; the counter does not say that its number is exact\n");
  out << fmt::format("Guarantee : off by a factor of at most {:g}, with a probability of at least {:g}\n",
                     1 + count.guarantee->epsilon, 1 - count.guarantee->delta);
}

void writeCountAsJson(const ModelCount& count, const AnswerLayout& layout, Ending ending, double seconds, Output& out) {
  writeJsonHead(layout.inputs, out);
  writeJsonResult(outcomeOf(count), ending, out);
  out << R"(  "Models": {)";
  if (count.kind == ModelCount::Approximate) {
    out << R"("Estimate": )" << count.digits;
    if (count.guarantee)
      out << fmt::format(R"(, "Epsilon": {}, "Delta": {})", count.guarantee->epsilon, count.guarantee->delta);
  } else {
    out << fmt::format(R"("Number": {}, "More": "{}")", count.digits, count.kind == ModelCount::Exact ? "no" : "yes");
  }
  out << fmt::format("}},\n  \"Time\": {{\"Total\": {:.3f}}}\n}}\n", seconds);
}

}  // namespace

int writeCount(const ModelCount& count, const AnswerLayout& layout, Ending ending, double seconds, Output& out) {
  if (count.kind >= ModelCount::Approximate) ending = Ending::ByItself;
  layout.format == AnswerFormat::Json ? writeCountAsJson(count, layout, ending, seconds, out)
                                      : writeCountAsText(count, out);
  out.flush();
  return exitStatusOf(outcomeOf(count), ending);
}

}  // namespace lp2x::core
