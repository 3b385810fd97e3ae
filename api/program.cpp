#include "api/conversions.h"
#include "api/program_access.h"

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
Program::Program(const Program& other) = default;
Program::Program(Program&& other) noexcept = default;
Program& Program::operator=(const Program& other) = default;
Program& Program::operator=(Program&& other) noexcept = default;
Program::~Program() = default;

Program Program::read(std::istream& in, const std::string& name) { return readGround(core::scannerOf(in, name)); }
Program Program::readFile(const std::string& path) { return readGround({core::bytesOfFile(path), path}); }

Program Program::load(const std::vector<Input>& inputs, const Settings& settings, const Callbacks& callbacks) {
  if (inputs.empty()) core::fail(Failure::Usage, "there is no input to load");
  core::Call call(settings, callbacks);
  const InputSettings& input = settings.input;
  Program program;
  Statements& statements = ProgramAccess::ownStatements(program);
  try {
    statements.draft = core::loadDraft(inputs, core::groundingOf(input, call), call);
  } catch (const Error&) {
    // A grounder that is stopped looks like one that has failed.
    if (call.stop()()) throw Stopped();
    throw;
  }
  statements.settings = input;
  statements.settings.inProcess = nullptr;
  statements.stages = call.stages();
  // These may not fit the program, which should show now.
  if (input.minInt || input.maxInt || !input.minimizedVariable.empty()) ProgramAccess::problemOf(program, call);
  return program;
}

void Program::addRule(Head kind, const std::vector<Atom>& head, const std::vector<Literal>& body) {
  const StatementWriter writer(*this);
  const std::vector<core::Atom> atoms = writer.atoms(head);
  writer.builder.rules().add(static_cast<core::HeadKind>(kind), atoms, writer.lits(body));
}

void Program::addWeightRule(Head kind, const std::vector<Atom>& head, int32_t bound,
                            const std::vector<WeightedLiteral>& body) {
  const StatementWriter writer(*this);
  for (const WeightedLiteral term : body) {
    if (term.weight < 0) core::fail(Failure::Input, "a body cannot have the negative weight {}", term.weight);
  }
  const std::vector<core::Atom> atoms = writer.atoms(head);
  writer.builder.rules().addWeighted(static_cast<core::HeadKind>(kind), atoms, bound, writer.terms(body));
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
