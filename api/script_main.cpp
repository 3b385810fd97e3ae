#include "api/script_main.h"

#include <deque>
#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <unistd.h>

#include "api/conversions.h"
#include "api/program_access.h"
#include "formats/read/source_additions.h"
#include "lp2x/option_parser.h"
#include "lp2x/printer.h"
#include "system/embedded_files.h"

namespace lp2x {
namespace {

using nlohmann::json;

constexpr double kSecondsBetweenLooks = 0.002;

/// Makes a package of the folder. The working folder stays on the module path, as it is for clingo's scripts.
constexpr std::string_view kStarter = R"(
import sys, types
package = sys.modules["lp2x_script"] = types.ModuleType("lp2x_script")
package.__path__ = [sys.argv[1]]
__import__("lp2x_script.script").script.run(sys.argv[2], sys.argv[3] == "incmode", sys.argv[4:])

)";

std::vector<Literal> literalsOf(const std::string& content) { return json::parse(content).get<std::vector<Literal>>(); }

}  // namespace

ScriptMain::ScriptMain(const core::OpenInput& input, Solver& solver, Sink output, const core::Call& call)
    : input_(input),
      solver_(solver),
      given_(solver.settings()),
      output_(std::move(output)),
      interruptionPath_(scratch_.reserve("interrupted")),
      messages_(core::groundingOf(given_, call).onRemark),
      process_(install(),
               {"", "", true, call.stop(),
                [this](std::string_view line) { messages_.add(input_.sources().inOriginalTerms(std::string(line))); }}),
      requests_(process_.output()) {
  core::ProgramBuilder program(input.sources().names());
  if (given_.input.hasReals) program.useReals("");
  program.followClingo();
  program.takeNames();
  ProgramAccess::ownStatements(solver.program()) = {std::move(program), given_.input, {}};
  if (const core::SourceFacts& facts = input.sources().facts(); facts.definesTheoryAtoms)
    rewriter_.noteOwnTheory(facts.redefinedNames());
  if (input.sources().facts().hasTheoryAtoms) rewriter_.skipDefinition();
  solver.callbacks().shouldStop = [this, shouldStop = solver.callbacks().shouldStop] {
    return (shouldStop && shouldStop()) || isInterrupted();
  };
  solver.settings().query.listsAtoms = true;
  std::string arguments(input.namesAtoms() ? core::kNamesPart : "");
  for (const std::string& argument : argumentsForClingo(given_)) arguments.append(1, '\0').append(argument);
  send("start", arguments);
}

std::vector<std::string> ScriptMain::install() {
  core::installSources(core::controlSources(), scratch_);
  std::vector<std::string> line{
      input_.pythonForMain().value_or(""),    "-B", "-c", std::string(kStarter), scratch_.path(), interruptionPath_,
      input_.isIncmode() ? "incmode" : "main"};
  line.insert(line.end(), input_.files().begin(), input_.files().end());
  return line;
}

ScriptMain::Message ScriptMain::receive() {
  for (;;) {
    std::string_view head = requests_.peek(1);
    for (size_t known = 0; !core::contains(head, "\n") && head.size() > known; head = requests_.peek(known + 1))
      known = head.size();
    if (!core::contains(head, "\n")) return {};
    head = head.substr(0, head.find('\n'));
    Message message{std::string(head.substr(0, head.find(' '))), {}};
    const auto size = static_cast<size_t>(core::parseInteger(head.substr(head.find(' ') + 1)).value_or(0));
    requests_.consume(head.size() + 1);
    message.content = requests_.peek(size).substr(0, size);
    if (message.content.size() < size) return {};
    requests_.consume(size);
    if (message.name != "print") return message;
    if (output_) output_(message.content);
  }
}

void ScriptMain::send(std::string_view name, std::string_view content) {
  process_.input()(fmt::format("{} {}\n{}", name, content.size(), content));
}

bool ScriptMain::awaitCall() {
  Message request = receive();
  for (; !request.name.empty() && request.name != "solve"; request = receive()) serve(request);
  if (request.name.empty()) {
    finish();
    return false;
  }
  std::vector<Literal>& assumptions = solver_.settings().query.assumptions = literalsOf(request.content);
  assumptions.insert(assumptions.end(), given_.query.assumptions.begin(), given_.query.assumptions.end());
  return true;
}

void ScriptMain::finish() {
  const core::Process::Exit exit = process_.wait();
  if (exit.signalled || exit.code != 0) core::failForGrounder({"the script", {}}, input_.sources(), messages_, exit);
}

void ScriptMain::serve(const Message& request) {
  const auto& [name, content] = request;
  if (name == "step") return addStep(content);
  if (name == "remove-minimize") return solver_.program().removeMinimize();
  if (name == "remove-project") return solver_.program().removeProject();
  if (name == "undefined") {
    std::vector<Atom> atoms = literalsOf(content);
    core::eraseIf(atoms, [&](Atom atom) { return solver_.program().isDefined(atom); });
    return send("atoms", json(atoms).dump());
  }
  if (name == "configure") return configure(content);
  if (name == "rewrite") return send("source", rewriter_.rewrite(content));
  if (name == "definition") return send("source", rewriter_.takeDefinition());
  if (name != "core")
    core::fail(Failure::Input, "{}: the script has sent '{}'", input_.sources().names(), core::excerpt(name));
  const std::optional<Core> found = solver_.findCore();
  send("atoms", json(found ? found->literals : solver_.settings().query.assumptions).dump());
}

void ScriptMain::addStep(std::string_view content) {
  const size_t end = content.find('\n');
  const auto [minimize, project, assume] = json::parse(content.substr(0, end)).get<std::array<uint64_t, 3>>();
  Program& program = solver_.program();
  if (!input_.isIncmode()) program.passOverOtherTheories(rewriter_.redefinedAtoms());
  program.addAspif(content.substr(end + 1), {minimize, project, assume});
  send("outline", json{program.priorities(), program.hasTheoryVariables()}.dump());
}

void ScriptMain::configure(std::string_view options) {
  OptionParser parser({OptionParser::Translating, OptionParser::Solving, OptionParser::Printing});
  for (const auto& [name, value] : json::parse(options).get<std::map<std::string, std::string>>())
    parser.set(name, value);
  solver_.settings() = parser.appliedTo(given_);
  solver_.settings().query.listsAtoms = true;
}

Outcome ScriptMain::solve(const Solver::OnAnswer& onAnswer) {
  nextLook_ = 0;
  Outcome outcome = solver_.solve([&](const Answer& answer) { return handOver(answer, onAnswer); });
  const SearchStatistics search = outcome.statistics.search.value_or(SearchStatistics());
  const json limit = outcome.missingOptimum ? json(outcome.missingOptimum->approached.value_or("")) : json();
  send("end", json{outcome.models, outcome.optimalModels, outcome.exhausted, outcome.optimumProven, outcome.lowerBounds,
                   search.choices, search.conflicts, search.restarts, limit}
                  .dump());
  return outcome;
}

bool ScriptMain::handOver(const Answer& answer, const Solver::OnAnswer& onAnswer) {
  std::deque<std::string> texts;
  const std::vector<std::string_view> noTerms;
  const json open = answer.consequences ? json(answer.consequences->open) : json();
  send("answer", fmt::format("{}{}{}{}{}", json{answer.atoms, answer.costs, answer.isProvenBest, open}.dump(), '\0',
                             fmt::join(answer.consequences ? answer.terms : noTerms, "\n"), '\0',
                             fmt::join(termsOfValues(answer), "\n")));
  Answer extended = answer;
  for (Message reply = receive(); !reply.name.empty(); reply = receive()) {
    if (reply.name == "clause") {
      solver_.addClause(literalsOf(reply.content));
    } else if (reply.name == "extend") {
      extended.terms.emplace_back(texts.emplace_back(std::move(reply.content)));
    } else {
      return (!onAnswer || onAnswer(extended)) && reply.name == "more";
    }
  }
  finish();
  return false;
}

/// A file tells, since other threads may ask while this one talks to the script.
bool ScriptMain::isInterrupted() {
  const double now = clock_.seconds();
  if (now < nextLook_) return false;
  nextLook_ = now + kSecondsBetweenLooks;
  return ::access(interruptionPath_.c_str(), F_OK) == 0;
}

Program programOfScript(const core::OpenInput& input, const Settings& settings, const core::Call& call) {
  Settings plain = settings;
  plain.query = {};
  Callbacks callbacks{call.callbacks().onWarning, call.callbacks().onNote};
  callbacks.isCancelled = call.stop();
  Solver solver(Program(), std::move(plain), std::move(callbacks));
  ScriptMain main(input, solver, {}, call);
  const uint32_t last = settings.input.step.value_or(0);
  for (uint32_t step = 0; step <= last; ++step) {
    if (step > 0) main.solve({});
    if (!main.awaitCall()) core::failForMissingStep(last, step);
  }
  for (const Literal literal : solver.settings().query.assumptions) solver.program().addAssumption(literal);
  return std::move(solver.program());
}

}  // namespace lp2x
