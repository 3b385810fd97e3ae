#pragma once

#include "libtranslate/program/builder.h"

namespace lp2x::core {

/// What some steps have added to a program, as a program of its own. The atoms that it only reads are free in it.
struct Module {
  Program program;
  Table<Atom, Atom> atoms;        ///< for each of its atoms, that of the whole program
  Table<Number, Number> numbers;  ///< the same for its integer variables
  std::vector<Atom> released;     ///< of the whole program: externals that are now false for good
};

/// Cuts a program into modules as it grows. By the module theorem (Oikarinen and Janhunen), its answer sets are the
/// unions of those of the modules that agree on their shared atoms, as long as no positive loop spans two of them.
class ModuleCutter {
 public:
  /// All that it has now is the first module. Like `next`, this comes at the end of a step.
  explicit ModuleCutter(const ProgramBuilder& whole);

  /// All that it has gained since, with the constants among the `images` of the earlier atoms put in. Nothing if that
  /// is no module: it closes a loop through earlier rules, has edges, or reads a theory atom of an earlier step. The
  /// cutter is then of no further use.
  std::optional<Module> next(const ProgramBuilder& whole, const Table<Atom, Lit>& images);

 private:
  class Cut;

  bool mayCloseLoop(const ProgramBuilder& whole, const Module& module) const;
  bool closesLoop(const Program& whole) const;
  void moveOn(const ProgramBuilder& whole);

  uint32_t atomCount_ = 1;
  uint32_t ruleCount_ = 0;
  size_t theoryAtomCount_ = 0;
  size_t edgeCount_ = 0;
  std::map<Atom, ExternalValue> open_;
  Table<Atom, bool> restsOnExternal_;  ///< it is one, or depends positively on one that was open at some time
  Table<Atom, bool> isOfTheory_;
};

}  // namespace lp2x::core
