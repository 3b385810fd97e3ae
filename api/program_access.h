#pragma once

#include "formats/read/read.h"
#include "lp2x/program.h"

namespace lp2x {

struct Program::Statements {
  core::Draft draft = core::ProgramBuilder("program");
  InputSettings settings;     ///< with which it was read
  std::vector<Stage> stages;  ///< of that
};

/// The library's own way into a Program.
class ProgramAccess {
 public:
  using Statements = Program::Statements;

  /// It takes the statements if no other program shares them, and copies them otherwise.
  static core::Problem problemOf(Program program, const core::Report& report);
  /// Of this program alone, so that they can be changed.
  static Statements& ownStatements(Program& program);
  static std::vector<Stage> stagesOf(const Program& program) {
    return program.statements_ ? program.statements_->stages : std::vector<Stage>();
  }
  /// Changing either of two copies makes this false.
  static bool areSame(const Program& a, const Program& b) { return a.statements_ == b.statements_; }
};

/// Turns the numbers of the public interface into those of a program's builder, and refuses wrong ones.
class StatementWriter {
 public:
  explicit StatementWriter(Program& program);

  core::Lit lit(Literal literal) const;
  core::Atom atom(Atom number) const;
  std::vector<core::Atom> atoms(const std::vector<Atom>& numbers) const;
  std::vector<core::Lit> lits(const std::vector<Literal>& literals) const;
  std::vector<core::WeightedLit> terms(const std::vector<WeightedLiteral>& literals) const;

  core::ProgramBuilder& builder;
};

}  // namespace lp2x
