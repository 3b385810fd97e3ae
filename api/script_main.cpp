#include "api/script_main.h"

#include <deque>
#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <unistd.h>

#include "api/cluster/cluster_pool.h"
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
constexpr uint64_t kLargestBatch = 512;

/// Makes a package of the folder. The working folder stays on the module path, as it is for clingo's scripts.
constexpr std::string_view kStarter = R"(
import sys, types
package = sys.modules["lp2x_script"] = types.ModuleType("lp2x_script")
package.__path__ = [sys.argv[1]]
__import__("lp2x_script.script").script.run(sys.argv[2], sys.argv[3] == "incmode", sys.argv[4:])

)";

/// Ends a call in which a propagator of the script has raised an exception. The script raises that again.
struct PropagatorFailed {};

void unlessPropagatorFails(const std::function<void()>& work) try { work(); } catch (const PropagatorFailed&) {
  return;
}

OptionParser parserOf(std::string_view options) {
  OptionParser parser(
      {OptionParser::Reading, OptionParser::Translating, OptionParser::Solving, OptionParser::Printing});
  for (const auto& [name, value] : json::parse(options).get<std::map<std::string, json>>())
    parser.set(name, value.is_null() ? std::nullopt : std::optional(value.get<std::string>()));
  return parser;
}

std::vector<Literal> literalsOf(const std::string& content) { return json::parse(content).get<std::vector<Literal>>(); }

bool satisfies(const Answer& answer, const std::vector<std::vector<Literal>>& clauses) {
  const auto holds = [&](Literal literal) {
    return core::Span<int32_t>(answer.atoms).contains(std::abs(literal)) == (literal > 0);
  };
  return std::all_of(clauses.begin(), clauses.end(),
                     [&](const auto& clause) { return std::any_of(clause.begin(), clause.end(), holds); });
}

/// True if no answer of the call stands for another, or rules one out, and only the caller's thread searches.
bool listsAllInOneThread(Solver& solver) {
  const Query& query = solver.settings().query;
  const bool isBuiltIn = solver.settings().solver.name.empty() || solver.settings().solver.name == "builtin";
  return query.goal == Goal::Models && query.modelLimit == 0 && query.projection == Projection::None &&
         !query.subsetMinimal && !query.followsDomain && isBuiltIn && solver.settings().solver.threads == 1 &&
         !core::usesCluster(solver.settings()) && solver.program().priorities().empty() &&
         !solver.program().hasTheoryVariables();
}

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
    if (isWaitingTooLong()) handOver();
    return (shouldStop && shouldStop()) || isInterrupted() ||
           (listing_ && listing_->mayRunAhead && !listing_->wantsMore);
  };
  solver.callbacks().onBound = [this, onBound = solver.callbacks().onBound](uint32_t rank, int64_t bound) {
    if (onBound) onBound(rank, bound);
    if (std::exchange(lastBound_, std::pair(rank, bound)) != std::pair(rank, bound))
      send("bound", json{rank, bound}.dump());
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
  if (name == "propagator") {
    hasPropagators_ = true;
    return solver_.program().addPropagator(propagators_.add(json::parse(content).get<std::vector<std::string>>()));
  }
  if (name == "init") {
    unlessPropagatorFails([&] { solver_.initPropagators(); });
    return sendOutline();
  }
  if (name == "undefined") {
    std::vector<Atom> atoms = literalsOf(content);
    core::eraseIf(atoms, [&](Atom atom) { return solver_.program().isDefined(atom); });
    return send("atoms", json(atoms).dump());
  }
  if (name == "configure") return configure(content);
  if (name == "theory") {
    rewriter_.noteOwnTheory({});
    Settings settings;
    settings.input = ProgramAccess::ownStatements(solver_.program()).settings;
    return solver_.program().setTheoryOptions(parserOf(content).appliedTo(settings).input);
  }
  if (name == "rewrite") return send("source", rewriter_.rewrite(content));
  if (name == "definition") return send("source", rewriter_.takeDefinition());
  if (name != "core")
    core::fail(Failure::Input, "{}: the script has sent '{}'", input_.sources().names(), core::excerpt(name));
  std::optional<Core> found;
  unlessPropagatorFails([&] { found = solver_.findCore(); });
  send("atoms", json(found ? found->literals : solver_.settings().query.assumptions).dump());
}

void ScriptMain::addStep(std::string_view content) {
  const size_t end = content.find('\n');
  const auto [minimize, project, assume] = json::parse(content.substr(0, end)).get<std::array<uint64_t, 3>>();
  Program& program = solver_.program();
  if (!input_.isIncmode()) program.passOverOtherTheories(rewriter_.redefinedAtoms());
  program.addAspif(content.substr(end + 1), {minimize, project, assume});
  sendOutline();
}

void ScriptMain::sendOutline() {
  send("outline", json{solver_.program().priorities(), solver_.program().hasTheoryVariables()}.dump());
}

int32_t ScriptMain::callPropagator(uint32_t number, std::string_view function, const std::vector<int32_t>& arguments) {
  send("call", json{number, function, arguments}.dump());
  for (Message reply = receive();; reply = receive()) {
    if (reply.name.empty()) finish();
    if (reply.name != "ask" && reply.name != "return") throw PropagatorFailed();
    const json content = json::parse(reply.content);
    if (reply.name == "return") return content.get<int32_t>();
    try {
      send("value", std::to_string(propagators_.ask(content[0].get<std::string>(), content[1])));
    } catch (const Error& error) {
      send("error", error.what());
    }
  }
}

void ScriptMain::configure(std::string_view options) {
  solver_.settings() = parserOf(options).appliedTo(given_);
  solver_.settings().query.listsAtoms = true;
}

Outcome ScriptMain::solve(const Solver::OnAnswer& onAnswer) {
  nextLook_ = 0;
  lastBound_.reset();
  Outcome outcome;
  listing_.emplace(Listing{onAnswer, !hasPropagators_ && listsAllInOneThread(solver_)});
  unlessPropagatorFails([&] { outcome = solver_.solve([&](const Answer& answer) { return take(answer); }); });
  handOver();
  if (listing_->mayRunAhead) {
    outcome.models = listing_->handedOver;
    outcome.exhausted = outcome.exhausted && listing_->wantsMore;
  }
  listing_.reset();
  const SearchStatistics search = outcome.statistics.search.value_or(SearchStatistics());
  const json limit = outcome.missingOptimum ? json(outcome.missingOptimum->approached.value_or("")) : json();
  send("end", json{outcome.models, outcome.optimalModels, outcome.exhausted, outcome.optimumProven, outcome.lowerBounds,
                   search.choices, search.conflicts, search.restarts, limit}
                  .dump());
  return outcome;
}

bool ScriptMain::take(const Answer& answer) {
  Listing& listing = listing_.value();
  if (listing.waiting.empty()) listing.waitingSince = clock_.seconds();
  if (satisfies(answer, listing.clauses)) listing.waiting.push_back(answer.kept());
  if (!listing.mayRunAhead || listing.waiting.size() >= std::min(listing.sinceClause, kLargestBatch)) handOver();
  for (const std::vector<Literal>& clause : std::exchange(listing.clauses, {})) solver_.addClause(clause);
  return listing.wantsMore;
}

bool ScriptMain::isWaitingTooLong() const {
  return listing_ && listing_->thread == std::this_thread::get_id() && listing_->mayRunAhead &&
         !listing_->waiting.empty() && clock_.seconds() > listing_->waitingSince + kSecondsBetweenLooks;
}

void ScriptMain::handOver() {
  Listing& listing = listing_.value();
  for (std::vector<Answer> batch = std::exchange(listing.waiting, {}); listing.wantsMore && !batch.empty();) {
    std::string messages;
    for (const Answer& answer : batch) {
      const std::string packed = packedAnswer(answer);
      fmt::format_to(std::back_inserter(messages), "{}\n{}", packed.size(), packed);
    }
    send("answers", messages);
    // The script leaves a batch after the first answer for which it adds a clause.
    const size_t clauseCount = listing.clauses.size();
    auto next = batch.begin();
    for (std::deque<std::string> texts; listing.wantsMore && next != batch.end();) {
      Message reply = receive();
      if (reply.name.empty()) finish();
      if (reply.name == "clause") {
        listing.clauses.push_back(literalsOf(reply.content));
        listing.sinceClause = 0;
      } else if (reply.name == "extend") {
        next->terms.emplace_back(texts.emplace_back(std::move(reply.content)));
      } else {
        ++listing.handedOver;
        ++listing.sinceClause;
        listing.wantsMore =
            !reply.name.empty() && (!listing.onAnswer || listing.onAnswer(*next)) && reply.name == "more";
        ++next;
        if (listing.clauses.size() > clauseCount) break;
      }
    }
    batch.erase(batch.begin(), next);
    core::eraseIf(batch, [&](const Answer& answer) { return !satisfies(answer, listing.clauses); });
  }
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
