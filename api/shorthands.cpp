#include "lp2x/shorthands.h"

#include <deque>
#include <istream>
#include <iterator>

#include "libtranslate/base/fail.h"
#include "lp2x/solver.h"
#include "lp2x/translate.h"

namespace lp2x {
namespace {

Input contentOf(std::istream& in, const std::string& name) {
  if (in.fail()) core::fail(Failure::Io, "cannot read {}", name);
  return {name, std::string(std::istreambuf_iterator<char>(in), {})};
}

}  // namespace

Answer Answer::kept() const {
  Answer copy = *this;
  if (terms.empty() && values.empty() && fractions.empty()) return copy;
  const auto texts = std::make_shared<std::deque<std::string>>();
  for (std::string_view& term : copy.terms) term = texts->emplace_back(term);
  for (auto& [name, value] : copy.values) name = texts->emplace_back(name);
  for (auto& [name, value] : copy.fractions) name = texts->emplace_back(name);
  copy.ownTexts = texts;
  return copy;
}

void translate(const Program& program, const std::string& format, std::ostream& out, Settings settings,
               const Callbacks& callbacks) {
  settings.output.format = format;
  const auto write = [&](std::string_view text) {
    if (!out.write(text.data(), static_cast<std::streamsize>(text.size())).flush())
      core::fail(Failure::Io, "cannot write the translation");
  };
  translate(program, settings, write, callbacks);
}

Outcome decode(std::istream& translation, std::istream& solverOutput, const Settings& settings) {
  std::vector<Answer> answers;
  const Input first = contentOf(translation, "translation");
  Outcome outcome = decode(
      first, contentOf(solverOutput, "solver output"), [&](const Answer& answer) { answers.push_back(answer.kept()); },
      settings);
  outcome.answers = std::move(answers);
  return outcome;
}

Outcome solve(const Program& program, Settings settings, const Callbacks& callbacks) {
  settings.query.modelLimit = settings.query.modelLimit.value_or(0);
  std::vector<Answer> answers;
  const auto keep = [&](const Answer& answer) {
    answers.push_back(answer.kept());
    return true;
  };
  Outcome outcome = search(program, keep, settings, callbacks);
  outcome.answers = std::move(answers);
  return outcome;
}

Outcome search(const Program& program, const std::function<bool(const Answer&)>& onAnswer, const Settings& settings,
               const Callbacks& callbacks) {
  return Solver(program, settings, callbacks).solve(onAnswer);
}

std::optional<std::string> check(const Program& program, const std::vector<std::string>& terms,
                                 const std::optional<std::vector<int64_t>>& costs) {
  return Solver(program).check({terms, costs});
}

ModelCount count(const Program& program, const Settings& settings, const Callbacks& callbacks) {
  return Solver(program, settings, callbacks).count();
}

}  // namespace lp2x
