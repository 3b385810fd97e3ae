#include "lp2x/shorthands.h"

#include <istream>
#include <iterator>
#include <ostream>

#include "api/options/values.h"
#include "lp2x/option_parser.h"
#include "lp2x/solver.h"
#include "lp2x/translate.h"

namespace lp2x {
namespace {

Settings settingsOf(const Options& options, const SearchOptions& search = {}) {
  OptionParser parser({OptionParser::Translating, OptionParser::Solving});
  if (!options.translations.empty()) parser.set("tr", options.translations);
  parser.set("acyclicity", options.acyclicity);
  parser.set("order", options.order);
  parser.set("weights", options.weights);
  if (options.dropObjective) parser.set("drop-objective");
  parser.set("project", search.project);
  parser.set("enum-mode", search.enumMode);
  parser.set("opt-mode", search.optMode);
  Settings settings = parser.settings();
  settings.translation.componentAware = options.componentAware;
  settings.translation.simplify = options.simplify;
  settings.translation.sizeLimit = options.sizeLimit;
  settings.output = {"", "", options.oneToOne, options.oldWcnf, options.opb2024};
  settings.query.modelLimit = search.models;
  settings.query.subsetMinimal = search.subsetMinimal;
  if (search.best) core::askForBest(*search.best, settings);
  settings.solver.name = "builtin";
  settings.solver.threads = search.threads;
  settings.solver.seed = search.seed;
  settings.counter.counter = "enumerate";
  settings.timeLimit = search.timeLimit;
  return settings;
}

Callbacks callbacksOf(const Options& options, const SearchOptions& search = {}) {
  Callbacks callbacks;
  callbacks.onWarning = options.onWarning;
  if (search.shouldStop) callbacks.shouldStop = std::cref(search.shouldStop);
  return callbacks;
}

AnswerSet answerSetOf(const Answer& answer) {
  return {{answer.terms.begin(), answer.terms.end()},
          answer.costs,
          {answer.values.begin(), answer.values.end()},
          {answer.fractions.begin(), answer.fractions.end()},
          answer.realCost};
}

Result resultOf(const Outcome& outcome, std::vector<AnswerSet> answerSets = {}) {
  return {outcome.status(), std::move(answerSets), outcome.exhausted, outcome.lowerBounds, outcome.missingOptimum};
}

Input contentOf(std::istream& in, const std::string& name) {
  if (in.fail()) core::fail(Failure::Io, "cannot read {}", name);
  return {name, std::string(std::istreambuf_iterator<char>(in), {})};
}

}  // namespace

void translate(const Program& program, const std::string& format, std::ostream& out, const Options& options) {
  Settings settings = settingsOf(options);
  settings.output.format = format;
  const auto write = [&](std::string_view text) {
    if (!out.write(text.data(), static_cast<std::streamsize>(text.size())).flush())
      core::fail(Failure::Io, "cannot write the translation");
  };
  translate(program, settings, write, callbacksOf(options));
}

Result decode(std::istream& translation, std::istream& solverOutput) {
  std::vector<AnswerSet> answerSets;
  const Input first = contentOf(translation, "translation");
  const Outcome outcome = decode(first, contentOf(solverOutput, "solver output"),
                                 [&](const Answer& answer) { answerSets.push_back(answerSetOf(answer)); });
  return resultOf(outcome, std::move(answerSets));
}

Result solve(const Program& program, uint64_t limit, const Options& options) {
  SearchOptions searchOptions;
  searchOptions.models = limit;
  std::vector<AnswerSet> answerSets;
  const auto keep = [&](const AnswerSet& answerSet) {
    answerSets.push_back(answerSet);
    return true;
  };
  Result result = search(program, keep, searchOptions, options);
  result.answerSets = std::move(answerSets);
  return result;
}

Result search(const Program& program, const std::function<bool(const AnswerSet&)>& onAnswer,
              const SearchOptions& searchOptions, const Options& options) {
  Solver solver(program, settingsOf(options, searchOptions), callbacksOf(options, searchOptions));
  return resultOf(solver.solve([&](const Answer& answer) { return onAnswer(answerSetOf(answer)); }));
}

std::optional<std::string> check(const Program& program, const std::vector<std::string>& terms,
                                 const std::optional<std::vector<int64_t>>& costs) {
  return Solver(program).check({terms, costs});
}

Count count(const Program& program, const SearchOptions& searchOptions, const Options& options) {
  SearchOptions counting;
  counting.project = searchOptions.project;
  counting.timeLimit = searchOptions.timeLimit;
  Options costless = options;
  costless.dropObjective = true;
  const ModelCount count = Solver(program, settingsOf(costless, counting), callbacksOf(options, searchOptions)).count();
  return {std::stoull(count.digits), count.kind == ModelCount::Exact};
}

}  // namespace lp2x
