#include "api/conversions.h"
#include "api/program_access.h"
#include "api/script_main.h"
#include "formats/read/source_marks.h"
#include "libtranslate/problem/stage.h"

namespace lp2x {
namespace {

Program readGround(core::Scanner in) {
  core::ProgramBuilder builder(in.name());
  core::readProgram(in, builder);
  Program program;
  ProgramAccess::ownStatements(program).draft = std::move(builder);
  return program;
}

}  // namespace

Program::Program() = default;
Program::Program(const InputSettings& settings) { setTheoryOptions(settings); }
Program::Program(const Program& other) = default;
Program::Program(Program&& other) noexcept = default;
Program& Program::operator=(const Program& other) = default;
Program& Program::operator=(Program&& other) noexcept = default;
Program::~Program() = default;

void Program::setTheoryOptions(const InputSettings& settings) {
  ProgramAccess::ownStatements(*this).settings = settings;
  // No solver that has seen the program can go on.
  statements_->lastCall = 0;
  if (settings.hasReals) StatementWriter(*this).builder.useReals("");
}

Program Program::read(std::istream& in, const std::string& name) { return readGround(core::scannerOf(in, name)); }
Program Program::readFile(const std::string& path) { return readGround({core::bytesOfFile(path), path}); }

Program Program::load(const std::vector<Input>& inputs, const Settings& settings, const Callbacks& callbacks) {
  core::Call call(settings, callbacks);
  core::GroundingOptions grounding = core::groundingOf(settings, call);
  grounding.leavesMain = settings.input.step.has_value();
  core::SourceMarks marks;
  if (settings.input.keepsProvenance)
    grounding.change = [&](std::string_view text, const std::string& name) { return marks.rewrite(text, name); };
  Program program = core::stoppable(call, [&] {
    core::OpenInput input(inputs, std::move(grounding), call);
    if (input.pythonForMain()) return programOfScript(input, settings, call);
    core::Draft draft = input.readFirstStep(call);
    input.readAskedSteps(draft);
    return ProgramAccess::programOf(std::move(draft), settings.input, call);
  });
  ProgramAccess::ownStatements(program).source = std::move(marks.statements);
  return program;
}

void Program::addAspif(std::string_view statements, Retracted retracted) {
  core::Scanner in(core::bytesOf(statements), "aspif");
  core::Call call({}, {});
  core::ProgramBuilder& builder = StatementWriter(*this).builder;
  core::AspifSteps(in, true).readStep(builder, retracted);
  core::refuseSecondStep(in);
  core::reportSizes(call, "read", builder.unfinished());
  statements_->stages = call.stages();
}

void Program::addPropagator(std::shared_ptr<Propagator> propagator) {
  if (ProgramAccess::builderOf(*this) == nullptr) core::fail(Failure::Usage, "a formula takes no propagator");
  statements_->propagators.members.push_back({std::move(propagator)});
}

void Program::endStep() {
  core::ProgramBuilder& builder = StatementWriter(*this).builder;
  builder.takeAssumptions();
  builder.endStep();
}

void Program::removeMinimize() { StatementWriter(*this).builder.removeMinimize(); }
void Program::removeProject() { StatementWriter(*this).builder.removeProjection(); }
bool Program::isDefined(Atom atom) { return StatementWriter(*this).builder.isDefined(atom); }
void Program::followClingo() { StatementWriter(*this).builder.followClingo(); }
void Program::passOverOtherTheories(const std::vector<std::string>& names) {
  StatementWriter(*this).builder.passOverOtherTheories(names);
}

std::vector<int32_t> Program::priorities() const {
  const auto* builder = statements_ ? std::get_if<core::ProgramBuilder>(&statements_->draft) : nullptr;
  return builder != nullptr ? builder->priorities() : std::vector<int32_t>();
}

bool Program::hasTheoryVariables() const {
  const auto* builder = statements_ ? std::get_if<core::ProgramBuilder>(&statements_->draft) : nullptr;
  return builder != nullptr && builder->variableCount() > 0;
}

void Program::addRule(Head kind, const std::vector<Atom>& head, const std::vector<Literal>& body) {
  const StatementWriter writer(*this);
  const auto [admittedKind, atoms] = writer.head(kind, head);
  writer.builder.rules().add(admittedKind, atoms, writer.lits(body));
}

void Program::addWeightRule(Head kind, const std::vector<Atom>& head, int32_t bound,
                            const std::vector<WeightedLiteral>& body) {
  const StatementWriter writer(*this);
  for (const WeightedLiteral term : body) {
    if (term.weight < 0) core::fail(Failure::Input, "a body cannot have the negative weight {}", term.weight);
  }
  const auto [admittedKind, atoms] = writer.head(kind, head);
  writer.builder.rules().addWeighted(admittedKind, atoms, bound, writer.terms(body));
}

void Program::addMinimize(int32_t priority, const std::vector<WeightedLiteral>& costs) {
  const StatementWriter writer(*this);
  writer.builder.minimize(priority, writer.terms(costs));
}

void Program::addShow(const std::string& term, const std::vector<Literal>& condition) {
  const StatementWriter writer(*this);
  if (core::contains(term, "\n")) core::fail(Failure::Input, "a shown term cannot hold a line break");
  writer.builder.show(term, writer.lits(condition));
}

void Program::addEdge(int32_t from, int32_t to, const std::vector<Literal>& condition) {
  const StatementWriter writer(*this);
  writer.builder.edge(std::to_string(from), std::to_string(to), writer.lits(condition));
}

void Program::addExternal(Atom atom, External value) {
  const StatementWriter writer(*this);
  writer.builder.external(writer.atom(atom), static_cast<core::ExternalValue>(value));
}

void Program::addAssumption(Literal literal) {
  const StatementWriter writer(*this);
  writer.builder.assume(writer.lit(literal));
}
void Program::addProject(const std::vector<Atom>& atoms) {
  const StatementWriter writer(*this);
  writer.builder.project(writer.atoms(atoms));
}

void Program::addHeuristic(Atom atom, HeuristicModifier modifier, int32_t bias, uint32_t priority,
                           const std::vector<Literal>& condition) {
  if (priority > core::kMaxInt) core::fail(Failure::Input, "{} is too high for the priority of a heuristic", priority);
  const StatementWriter writer(*this);
  writer.builder.heuristic({writer.atom(atom), static_cast<uint32_t>(modifier), bias, priority,
                            writer.builder.conjunction(writer.lits(condition))});
}

}  // namespace lp2x
