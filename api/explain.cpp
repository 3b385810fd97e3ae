#include "lp2x/explain.h"

#include <fmt/format.h>

#include "api/cluster/cluster_pool.h"
#include "api/conversions.h"
#include "api/program_access.h"
#include "formats/print/explanations.h"
#include "formats/read/source_switches.h"
#include "libtranslate/passes/rule_switches.h"
#include "libtranslate/program/named_atoms.h"
#include "libtranslate/program/names.h"
#include "libtranslate/solve/driver/blame.h"
#include "lp2x/solver.h"
#include "solvers/lineup.h"

namespace lp2x {
namespace {

using core::Lit;
using Suspects = std::vector<std::vector<Lit>>;

/// Standard input may have to be read twice.
std::vector<Input> withTextOfStandardInput(std::vector<Input> inputs) {
  for (Input& input : inputs) {
    if (input.path != "-" || input.text) continue;
    core::Scanner in = core::openScanner(input);
    input = {in.name(), std::string(in.text().bytes.peek(SIZE_MAX))};
  }
  return inputs;
}

/// Tries ever wider kinds of statements, until some are to blame.
class Explainer {
 public:
  Explainer(const Settings& settings, core::Call& call)
      : settings_(settings), call_(call), switches_(settings.blamedFacts) {}

  void read(const std::vector<Input>& inputs) {
    core::GroundingOptions grounding{settings_.input};
    grounding.shownSignatures.clear();
    grounding.onRemark = core::groundingOf(settings_, call_).onRemark;
    grounding.stop = call_.stop();
    grounding.change = [&](std::string_view text, const std::string& name) { return switches_.rewrite(text, name); };
    core::OpenInput input(inputs, std::move(grounding), call_);
    core::Draft draft = input.readFirstStep(call_);
    input.readAskedSteps(draft);
    isSource_ = input.isSource();
    source_ = isSource_ ? input.sources().names() : inputs[0].path;
    for (const std::string& predicate : switches_.idlePredicates())
      call_.warn(fmt::format("--blame: no source has a fact of {}", predicate));
    Program program = ProgramAccess::programOf(std::move(draft), settings_.input, call_);
    core::ProgramBuilder* builder = ProgramAccess::builderOf(program);
    if (builder == nullptr) core::fail(Failure::Input, "the input is a formula, and explain needs a program");
    Query named = settings_.query;
    named.assumptions.clear();
    builder->endStep();
    core::ResolvedAssumptions resolved = core::resolveAssumptions(*builder, named);
    for (const auto& [atom, value] : resolved.assigned) builder->external(atom, value);
    assumptions_ = std::move(resolved.lits);
    program_ = std::get<core::Program>(ProgramAccess::problemOf(std::move(program), call_));
  }

  Explanation run() && {
    if (isSource_) {
      if (!blameStatements(false)) blameStatements(true);
    } else {
      core::Program switched = program_;
      const std::vector<core::RuleSwitch> switches = core::switchConstraints(switched);
      blameGround(switched, switches);
      // The further round starts without them.
      program_ = std::move(switched);
    }
    if (isOpen()) {
      if (isSource_) core::nameNegatedFacts(program_);
      core::Program switched = program_;
      const std::vector<core::RuleSwitch> switches = core::switchRules(switched);
      blameGround(switched, switches);
    }
    return std::move(result_);
  }

 private:
  bool isOpen() const {
    return result_.status == Status::Unsatisfiable && result_.culprits.empty() && result_.isMinimal;
  }

  core::Blame blame(const core::Program& program, const Suspects& suspects, core::Span<Lit> fixed) {
    core::Inquiry inquiry{program, core::Options{settings_.translation}, {}};
    inquiry.options.dropObjective = true;
    core::SolverRequest request{settings_.solver, settings_.timeLimit, call_.clock()};
    const core::Backend backend = core::lineUp(request, inquiry, call_)[0].backend;
    core::Blame found;
    try {
      found = core::blame(std::move(inquiry), suspects, fixed, assumptions_, backend, call_, call_.stop());
    } catch (const Stopped&) {
      found.verdict = core::Verdict::Unknown;
    }
    result_.isMinimal = found.isMinimal;
    if (found.verdict == core::Verdict::Satisfiable) result_.status = Status::Satisfiable;
    if (found.verdict != core::Verdict::Unsatisfiable) return found;
    result_.status = Status::Unsatisfiable;
    result_.assumptions.clear();
    for (const uint32_t position : found.assumptions)
      result_.assumptions.push_back(core::textOfAssumption(settings_.query.namedAssumptions[position]));
    return found;
  }

  /// First the constraints, with all bounds in force, and then the bounds without the constraints. False if it is open.
  bool blameStatements(bool isOfBounds) {
    const std::vector<Culprit>& statements = switches_.statements();
    const core::Observed& observed = program_.observed;
    Suspects suspects(statements.size());
    std::vector<std::vector<uint32_t>> terms(statements.size());
    std::vector<Lit> fixed;
    for (const uint32_t term : core::upTo(observed.shown.size())) {
      const std::optional<uint32_t> statement = switches_.statementOf(observed.term(term));
      if (!statement) continue;
      const bool isBounds = statements[*statement].kind == Culprit::Bounds;
      if (isBounds && !isOfBounds) fixed.push_back(~observed.shown[term]);
      if (isBounds != isOfBounds) continue;
      suspects[*statement].push_back(~observed.shown[term]);
      terms[*statement].push_back(term);
    }
    for (const auto& [statement, instances] : blame(program_, suspects, fixed).instances) {
      Culprit& culprit = result_.culprits.emplace_back(statements[statement]);
      for (const uint32_t instance : instances)
        culprit.instances.push_back(switches_.instanceOf(observed.term(terms[statement][instance])));
    }
    return !isOpen();
  }

  void blameGround(const core::Program& switched, const std::vector<core::RuleSwitch>& switches) {
    Suspects suspects;
    for (const core::RuleSwitch& each : switches) suspects.push_back({each.isInForce});
    const core::Names names(program_, true);
    std::vector<uint32_t> rules;
    for (const auto& [suspect, instances] : blame(switched, suspects, {}).instances) {
      const auto [part, position, isInForce] = switches[suspect];
      if (part == core::RuleSwitch::OfTheoryAtom) {
        result_.culprits.push_back({Culprit::TheoryConstraint, source_, 0,
                                    program_.observed.hasReals() ? names.of(program_.theory.realAtoms[position])
                                                                 : names.of(program_.theory.atoms[position])});
      } else if (part == core::RuleSwitch::OfEdge) {
        const core::Arc edge = program_.edges.arcs[position];
        result_.culprits.push_back(
            {Culprit::Edge, source_, 0,
             fmt::format("#edge ({},{}) : {}.", index(edge.from), index(edge.to), names.of(edge.lit))});
      } else {
        const core::Rule rule = program_.rules[position];
        result_.culprits.push_back(
            {rule.isConstraint() && !isSource_ ? Culprit::Constraint : Culprit::Rule, source_, 0, names.of(rule)});
        rules.push_back(position);
      }
    }
    for (const core::Atom atom : core::atomsOnOddLoops(program_, rules)) result_.oddLoop.push_back(names.of(atom));
  }

  const Settings& settings_;
  core::Call& call_;
  core::SourceSwitches switches_;
  bool isSource_ = false;
  std::string source_;
  core::Program program_;
  std::vector<Lit> assumptions_;
  Explanation result_;
};

}  // namespace

Explanation explain(const std::vector<Input>& inputs, const Settings& settings, const Callbacks& callbacks) {
  checkForSolving(settings);
  if (settings.solver.threads > 1 || core::usesCluster(settings))
    core::fail(Failure::Usage, "explain asks one solver, so it goes with no -t and no cluster");
  const std::vector<Input> readable = withTextOfStandardInput(inputs);
  core::Call call(settings, callbacks);
  Explainer explainer(settings, call);
  try {
    core::stoppable(call, [&] { explainer.read(readable); });
  } catch (const Stopped&) {
    return {};
  } catch (const GrounderError&) {
    // The error is clearer in the user's own text.
    Program::load(readable, settings);
    throw;
  }
  if (callbacks.onSearch) callbacks.onSearch();
  return std::move(explainer).run();
}

int print(const Explanation& explanation, AnswerFormat format, const Sink& sink) {
  core::Output out(sink);
  format == AnswerFormat::Json ? core::writeExplanationAsJson(explanation, out)
                               : core::writeExplanationAsText(explanation, out);
  out.flush();
  if (explanation.status == Status::Unknown) return 1;
  return explanation.status == Status::Satisfiable ? 10 : explanation.isMinimal ? 20 : 21;
}

}  // namespace lp2x
