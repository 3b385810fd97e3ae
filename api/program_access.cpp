#include "api/program_access.h"

#include <atomic>

#include "libtranslate/program/named_atoms.h"
#include "libtranslate/program/theory_options.h"

namespace lp2x {
namespace {

core::ProgramBuilder& rulesOf(Program& program) {
  core::ProgramBuilder* builder = ProgramAccess::builderOf(program);
  if (builder == nullptr) core::fail(Failure::Usage, "this is a formula, and no statement can be added to it");
  return *builder;
}

template <class From, class Convert>
auto converted(const std::vector<From>& items, Convert convert) {
  std::vector<decltype(convert(items[0]))> result(items.size());
  std::transform(items.begin(), items.end(), result.begin(), convert);
  return result;
}

}  // namespace

ProgramAccess::Statements& ProgramAccess::ownStatements(Program& program) {
  std::shared_ptr<Statements>& statements = program.statements_;
  if (!statements) statements = std::make_shared<Statements>();
  if (statements.use_count() > 1) statements = std::make_shared<Statements>(*statements);
  // Another thread may just have let go of them, and its reads must come before our writes.
  std::atomic_thread_fence(std::memory_order_acquire);
  return *statements;
}

Program ProgramAccess::programOf(core::Draft draft, const InputSettings& settings, const core::Call& call) {
  Program program;
  ownStatements(program) = {std::move(draft), settings, call.stages()};
  // These may not fit the program, which should show now.
  if (settings.amendsIntegers()) problemOf(program, call);
  return program;
}

core::Problem ProgramAccess::problemUnder(const Query& query, Program program, const core::Report& report) {
  if (!query.assumptions.empty() || !query.namedAssumptions.empty() || !query.assignments.empty()) {
    core::ProgramBuilder* builder = builderOf(program);
    if (builder == nullptr)
      core::fail(Failure::Usage, "--assume, --assign and --compute need a program, and this is a formula");
    builder->endStep();
    const core::ResolvedAssumptions resolved = core::resolveAssumptions(*builder, query);
    for (const auto& [atom, value] : resolved.assigned) builder->external(atom, value);
    for (const core::Lit lit : resolved.lits) builder->rules().addConstraint({~lit});
  }
  return problemOf(std::move(program), report);
}

core::Problem ProgramAccess::problemOf(Program program, const core::Report& report) {
  if (hasPropagators(program)) {
    core::fail(Failure::Input,
               "the program has a propagator, which only a search can call; so it cannot be translated, "
               "counted or checked, and goes with no --best");
  }
  Statements& statements = ownStatements(program);
  core::Problem problem = core::finish(std::move(statements.draft), report);
  if (auto* rules = std::get_if<core::Program>(&problem)) core::applyTheoryOptions(statements.settings, *rules);
  program = {};
  return problem;
}

StatementWriter::StatementWriter(Program& program) : builder(rulesOf(program)) {}

core::Lit StatementWriter::lit(Literal literal) const {
  if (literal == 0 || literal < -core::kMaxInt) core::fail(Failure::Input, "{} is not a literal", literal);
  return builder.lit(literal);
}

core::Atom StatementWriter::atom(Atom number) const {
  if (number < 1) core::fail(Failure::Input, "{} is not an atom", number);
  return lit(number).atom();
}

std::vector<core::Atom> StatementWriter::atoms(const std::vector<Atom>& numbers) const {
  return converted(numbers, [&](Atom number) { return atom(number); });
}

std::pair<core::HeadKind, std::vector<core::Atom>> StatementWriter::head(Head kind,
                                                                         const std::vector<Atom>& numbers) const {
  std::pair admitted(static_cast<core::HeadKind>(kind), atoms(numbers));
  builder.admitHead(admitted.first, admitted.second);
  return admitted;
}

std::vector<core::Lit> StatementWriter::lits(const std::vector<Literal>& literals) const {
  return converted(literals, [&](Literal literal) { return lit(literal); });
}

std::vector<core::WeightedLit> StatementWriter::terms(const std::vector<WeightedLiteral>& literals) const {
  return converted(literals, [&](WeightedLiteral term) { return core::WeightedLit{lit(term.literal), term.weight}; });
}

}  // namespace lp2x
