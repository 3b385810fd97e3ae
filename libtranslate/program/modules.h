// In multi-shot solving, a program is cut into modules as it grows, so that only what is new has to be translated. By
// the module theorem (Oikarinen and Janhunen), its answer sets are the unions of those of the modules that agree on
// their shared atoms, as long as no positive loop spans two of them.
#pragma once

#include "libtranslate/program/builder.h"

namespace lp2x::core {

/// What some steps have added to a program, as a program of its own. The atoms that it only reads are free in it.
struct Module {
  Program program;
  Table<Atom, Atom> atoms;        ///< for each atom of the module, that of the whole program
  Table<Number, Number> numbers;  ///< for each integer variable of the module, that of the whole program
  std::vector<Atom> released;     ///< the externals of the whole program that are now false for good
};

class ModuleCutter {
 public:
  /// Takes all that the program has now as the first module. Like `next`, it must be called at the end of a step.
  explicit ModuleCutter(const ProgramBuilder& whole);

  /// Returns all that the program has gained since the last module, with the constants among the `images` of the
  /// earlier atoms put in. It returns nothing if that is no module, because it closes a loop through earlier rules, has
  /// edges, or reads a theory atom of an earlier step. The cutter is then of no further use.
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
  /// The atom is an external, or depends positively on one that was open at some time.
  Table<Atom, bool> restsOnExternal_;
  Table<Atom, bool> isOfTheory_;
};

}  // namespace lp2x::core
