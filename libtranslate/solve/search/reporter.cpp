#include "libtranslate/solve/search/reporter.h"

namespace lp2x::core {

void Reporter::improve(const Model& model) {
  const Answer answer = verify(model);
  bestCosts_ = answer.costs;
  const bool isShown =
      query_.goal == Goal::Models && query_.optimization != Optimization::Ranked && !query_.subsetMinimal;
  if (isShown && audience_.improve(answer)) ++answerCount_;
  const uint64_t limit = endsAtOptimum(query_) ? query_.modelLimit.value_or(0) : 0;
  wantsMore_ = (limit == 0 || answerCount_ < limit) && !suffices(query_, bestCosts_) && audience_.wantsBetter();
}

bool Reporter::list(const Answer& answer) {
  ++answerCount_;
  return wantsMore_ = audience_.list(answer);
}

std::optional<std::vector<Lit>> Reporter::rivalAnswer(uint32_t rank) const {
  if (!litsOf_) return std::nullopt;
  const std::optional<Model> original = audience_.answerBelow(Span(bestCosts_).first(rank + 1));
  return original ? std::optional(litsOf_(*original)) : std::nullopt;
}

}  // namespace lp2x::core
