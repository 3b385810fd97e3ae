// The public Program hides its statements. ProgramAccess is how the rest of the library reaches them.
#pragma once

#include "api/call.h"
#include "formats/read/read.h"
#include "libtranslate/program/provenance.h"
#include "libtranslate/solve/user/user_propagators.h"
#include "lp2x/program.h"

namespace lp2x {

struct Program::Statements {
  core::Draft draft = core::ProgramBuilder("program");
  InputSettings settings;     ///< the settings with which the program was read
  std::vector<Stage> stages;  ///< the statistics of that reading
  uint64_t lastCall = 0;      ///< tells a solver that these statements have grown from those that it last saw
  core::UserPropagators propagators{};
  std::vector<core::SourceStatement> source{};  ///< is empty unless the settings keep the provenance
};

class ProgramAccess {
 public:
  using Statements = Program::Statements;

  /// Wraps what has just been read with these settings.
  static Program programOf(core::Draft draft, const InputSettings& settings, const core::Call& call);
  /// Does as `problemOf`, and then adds the query's assumptions as constraints and applies its assignments.
  static core::Problem problemUnder(const Query& query, Program program, const core::Report& report);

  /// Returns null if the program holds a graph formula.
  static core::ProgramBuilder* builderOf(Program& program) {
    return std::get_if<core::ProgramBuilder>(&ownStatements(program).draft);
  }
  static void dropHeldFacts(Program& program) {
    if (core::ProgramBuilder* builder = builderOf(program)) builder->dropHeldFacts();
  }
  /// Moves the statements out if no other program shares them, and copies them otherwise.
  static core::Problem problemOf(Program program, const core::Report& report);
  /// Returns statements that no other program shares, so that they can be changed.
  static Statements& ownStatements(Program& program);
  static bool hasPropagators(const Program& program) {
    return program.statements_ && !program.statements_->propagators.members.empty();
  }
  static std::vector<Stage> stagesOf(const Program& program) {
    return program.statements_ ? program.statements_->stages : std::vector<Stage>();
  }
  /// True if both programs share their statements. Changing either of two copies makes it false.
  static bool areSame(const Program& a, const Program& b) { return a.statements_ == b.statements_; }
};

/// Turns the numbers of the public interface into those of a program's builder, and refuses wrong ones.
class StatementWriter {
 public:
  explicit StatementWriter(Program& program);

  core::Lit lit(Literal literal) const;
  core::Atom atom(Atom number) const;
  std::vector<core::Atom> atoms(const std::vector<Atom>& numbers) const;
  std::pair<core::HeadKind, std::vector<core::Atom>> head(Head kind, const std::vector<Atom>& numbers) const;
  std::vector<core::Lit> lits(const std::vector<Literal>& literals) const;
  std::vector<core::WeightedLit> terms(const std::vector<WeightedLiteral>& literals) const;

  core::ProgramBuilder& builder;
};

}  // namespace lp2x
