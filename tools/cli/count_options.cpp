#include "tools/cli/count_options.h"

#include "tools/cli/solve_options.h"

namespace lp2x::core {
namespace {

po::value_semantic* realOption(const std::string& name, std::optional<double>& number) {
  return textOption(name, [&number](const std::string& text) {
    if (!(number = parseReal(text))) fail(Failure::Usage, "'{}' is not a number", text);
  });
}

}  // namespace

CountOptions::CountOptions(Arguments& arguments) {
  auto add = arguments.group("Counting");
  declareProjection(arguments, add, request.projection);
  add("counter", textOption("NAME", request.counter),
      "pyganak, enumerate, or the command of a counter that speaks the format of the competition");
  add("counter-arg", repeatedOption("ARG", request.arguments), "pass one argument on to that command");
  add("python", textOption("PATH", request.python),
      "the interpreter that has pyganak or pyapproxmc; by default python3");
  add("approximate", flag(approximates_), "estimate the count with ApproxMC (pip install pyapproxmc)");
  add("epsilon", realOption("E", epsilon_), "the estimate may be off by a factor of 1 + E (0.8)");
  add("delta", realOption("D", delta_), "except with the probability D (0.2)");
  add("seed", seedOption(request.seed), "for the counter's random choices");
  add("time-limit", secondsOption(timeLimit), "stop then, with a lower bound or UNKNOWN");
}

void CountOptions::settle(const Arguments& arguments) {
  if (approximates_)
    request.approximation = {epsilon_.value_or(Guarantee{}.epsilon), delta_.value_or(Guarantee{}.delta)};
  if (!approximates_ && (epsilon_ || delta_)) fail(Failure::Usage, "--epsilon and --delta go with --approximate");
  checkRequest(request, arguments.options());
}

}  // namespace lp2x::core
