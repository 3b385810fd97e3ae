#include "formats/decode/counter_output.h"

namespace lp2x::core {
namespace {

std::string digitsIn(Scanner& in) {
  const std::string_view word = in.word();
  if (word.empty() || word.find_first_not_of("0123456789") != std::string_view::npos) {
    in.error("the count is not a whole number with all its digits");
  }
  return std::string(word.substr(std::min(word.find_first_not_of('0'), word.size() - 1)));
}

}  // namespace

ModelCount readCounterOutput(Scanner& in, bool projected) {
  std::optional<ModelCount> count;
  bool saysProjected = false;
  std::string status;
  const auto take = [&](ModelCount::Kind kind) {
    std::string digits = digitsIn(in);
    if (count && count->digits != digits)
      in.error("there are two counts, {} and {}", excerpt(count->digits), excerpt(digits));
    count = {count ? std::max(count->kind, kind) : kind, std::move(digits)};
  };
  while (in.nextLine()) {
    const std::string first(in.word());
    const std::string second(in.word());
    if (first == "s" && (second == "mc" || second == "pmc")) {
      // The format before 2021, which does not say whether the count is exact.
      take(ModelCount::Approximate);
      saysProjected = saysProjected || second == "pmc";
    } else if (first == "s") {
      if (!status.empty() && status != second) in.error("there are two 's' lines that differ");
      status = second;
    } else if (first == "c" && second == "s") {
      const std::string accuracy(in.word());
      if (accuracy == "type") saysProjected = startsWith(in.word(), "p");
      if (accuracy != "exact" && accuracy != "approx") continue;
      const std::string precision(in.word());
      const bool isInteger = in.word() == "int";
      take(accuracy == "exact" ? ModelCount::Exact : ModelCount::Approximate);
      // A double has only 15 digits that are sure.
      if (precision != "arb" && !(isInteger && count->digits.size() <= (precision == "single" ? 7 : 15)))
        in.error("the count may be rounded");
    }
  }
  if (status == "UNKNOWN") return {};
  if (!count && status == "UNSATISFIABLE") return {ModelCount::Exact, "0"};
  if (!count) in.error("there is no line 'c s exact arb int N'");
  if (!status.empty() && count->isZero() != (status == "UNSATISFIABLE")) in.error("the count contradicts the 's' line");
  // An estimate is 0 only where there is no model, and then there is no projection either.
  if (count->isZero()) return {ModelCount::Exact, "0"};
  if (projected && !saysProjected) {
    fail(Failure::Input,
         "{} has no line 'c s type pmc', so it may be of all models; use a counter that projects, or --counter "
         "enumerate",
         in.name());
  }
  return *count;
}

}  // namespace lp2x::core
