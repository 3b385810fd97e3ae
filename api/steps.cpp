#include "lp2x/steps.h"

#include <fmt/format.h>

#include "api/conversions.h"
#include "api/program_access.h"
#include "api/script_main.h"
#include "formats/read/stop_criterion.h"
#include "libtranslate/program/named_atoms.h"

namespace lp2x {
namespace {

Settings withoutTimeLimit(Settings settings) {
  settings.timeLimit = 0;
  return settings;
}

}  // namespace

class Steps::State {
 public:
  State(const std::vector<Input>& inputs, Settings settings, Callbacks callbacks, Sink scriptOutput)
      : given_(settings), call_({}, callbacks), solver_(Program(), std::move(settings), std::move(callbacks)) {
    if (given_.input.step) {
      solver_.program() = Program::load(inputs, withoutTimeLimit(given_), call_.callbacks());
      return;
    }
    core::GroundingOptions grounding = core::groundingOf(given_, call_);
    grounding.leavesMain = grounding.leavesIncmode = true;
    // A proof numbers the atoms as `verify` does, which reads all facts.
    grounding.holdsBackFacts = given_.proofPath.empty();
    core::OpenInput& input = input_.emplace(inputs, std::move(grounding), call_);
    if (input.pythonForMain()) refuseProof();
    if (input.pythonForMain()) script_.emplace(input, solver_, std::move(scriptOutput), call_);
  }

  bool next() {
    const bool goesOn = !stop_ || !stop_->isMet(calls_, lastStatus_);
    const bool hasCall = goesOn && core::stoppable(call_, [&] { return script_ ? script_->awaitCall() : readStep(); });
    if (hasCall && calls_++ == 0 && isInSteps()) stop_ = core::StopCriterion::of(builder());
    if (isInSteps()) hasCall ? selectNames() : refuseUnknownNames();
    return hasCall;
  }

  bool isInSteps() const { return script_ || hasSteps_; }
  Solver& solver() { return solver_; }

  Outcome solve(const Solver::OnAnswer& onAnswer) {
    const bool mayNeedCore = !given_.query.namedAssumptions.empty();
    Outcome outcome = script_     ? script_->solve(onAnswer)
                      : hasSteps_ ? solver_.solve(onAnswer)
                                  : Solver(mayNeedCore ? Program(solver_.program()) : std::move(solver_.program()),
                                           solver_.settings(), solver_.callbacks())
                                        .solve(onAnswer);
    lastStatus_ = outcome.status();
    return outcome;
  }

 private:
  core::ProgramBuilder& builder() { return StatementWriter(solver_.program()).builder; }

  void refuseProof() const {
    if (!given_.proofPath.empty())
      core::fail(Failure::Usage,
                 "--proof is for one call, and this program may make several; choose one with --step N");
  }

  bool readStep() {
    if (calls_ > 0) return hasSteps_ && input_->readStep(builder());
    if (!input_) return true;
    solver_.program() = ProgramAccess::programOf(input_->readFirstStep(call_), given_.input, call_);
    hasSteps_ = input_->mayHaveSteps();
    hasSteps_ ? refuseProof() : input_.reset();
    return true;
  }

  /// An atom that is not ground yet is false, and an external is assigned for as long as it is one.
  void selectNames() {
    Query& query = solver_.settings().query;
    if (given_.query.namedAssumptions.empty() && given_.query.assignments.empty()) return;
    core::ProgramBuilder& program = builder();
    program.endStep();
    query.namedAssumptions.clear();
    query.assignments.clear();
    for (const std::string& text : given_.query.namedAssumptions) {
      const auto [name, value] = core::parseAssumption(text);
      if (program.findNamed(name)) query.namedAssumptions.push_back(text);
      if (program.findNamed(name) || value == core::ExternalValue::False) continue;
      program.assume(core::kFalse);
      if (noted_.insert(name).second)
        call_.inform(fmt::format("{} is not ground yet, so there is no answer set until it is", name));
    }
    for (const std::string& text : given_.query.assignments) {
      const std::optional<core::Lit> lit = program.findNamed(core::parseAssignment(text).atom);
      if (lit && !lit->negative() && program.openExternals().count(lit->atom()) > 0)
        query.assignments.push_back(*assigned_.insert(text).first);
    }
  }

  void refuseUnknownNames() {
    Query unresolved = given_.query;
    core::eraseIf(unresolved.assignments, [&](const std::string& text) { return assigned_.count(text) > 0; });
    core::resolveAssumptions(builder(), unresolved);
  }

  const Settings given_;
  core::Call call_;
  Solver solver_;
  std::optional<core::OpenInput> input_;
  std::optional<ScriptMain> script_;
  bool hasSteps_ = false;
  std::optional<core::StopCriterion> stop_;
  uint64_t calls_ = 0;
  Status lastStatus_ = Status::Unknown;
  std::set<std::string> noted_;
  std::set<std::string> assigned_;
};

Steps::Steps(const std::vector<Input>& inputs, Settings settings, Callbacks callbacks, Sink scriptOutput)
    : state_(std::make_unique<State>(inputs, std::move(settings), std::move(callbacks), std::move(scriptOutput))) {}
Steps::~Steps() = default;

bool Steps::next() { return state_->next(); }
bool Steps::isInSteps() const { return state_->isInSteps(); }
Solver& Steps::solver() { return state_->solver(); }
Outcome Steps::solve(const Solver::OnAnswer& onAnswer) { return state_->solve(onAnswer); }

}  // namespace lp2x
