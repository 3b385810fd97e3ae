#include "api/starts.h"

#include "formats/read/claims.h"
#include "grounding/input.h"
#include "libtranslate/solve/judge/answer_judge.h"

namespace lp2x::core {

Start readStart(const Input& input, const Problem& problem, Call& call) {
  if (!std::holds_alternative<Program>(problem))
    fail(Failure::Input, "the input is a formula, and --start needs a program");
  AnswerJudge judge(problem, call.stop());
  Scanner in = openScanner(input);
  std::vector<Claim> claims = readClaims(in, [&](std::string_view text) { return judge.isTerm(text); });
  while (claims.size() > 1 && claims.back().mayBeGap) claims.pop_back();
  if (claims.empty()) in.error("there is no answer to start from");
  Claim& claim = claims.back();
  // The claimed costs pick among the values of hidden atoms, but the weights may have changed since.
  Flaw flaw = judge.judge(claim);
  if (flaw && std::exchange(claim.costs, std::nullopt)) flaw = judge.judge(claim);
  if (!flaw) return {judge.nearest(), true};
  const bool isExtended = judge.extend(claim);
  call.inform(fmt::format("the start is no answer set ({}); {}", *flaw,
                          isExtended ? "it has been completed to one" : "it is used as a hint"));
  return {judge.nearest(), isExtended};
}

}  // namespace lp2x::core
