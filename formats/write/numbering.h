// What the writers of aspif, smodels and text share. Those formats have no constant literals, and number their atoms
// from 1.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Leaves constants only as the conditions of shown terms, edges and heuristics, where they can be written.
void removeConstants(Program& program);

/// Returns the part of an objective that is written as &minimize.
Expression theoryPartOf(const Objective& objective);

/// Numbers the atoms that occur from 1, or keeps the input's numbers and goes on above them.
class Numbering {
 public:
  Numbering(const Program& program, bool keepInputNumbers);

  uint32_t operator()(Atom atom) const { return numbers_[atom]; }
  int64_t operator()(Lit lit) const { return (lit.negative() ? -1 : 1) * int64_t{numbers_[lit.atom()]}; }
  uint32_t highest() const { return highest_; }

 private:
  Table<Atom, uint32_t> numbers_;
  uint32_t highest_ = 0;
};

}  // namespace lp2x::core
