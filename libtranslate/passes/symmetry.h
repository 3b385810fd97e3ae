// Symmetry breaking by lex-leader constraints (Crawford, Ginsberg, Luks and Roy; for programs, Drescher, Tifrea and
// Walsh). A symmetry permutes the atoms so that the rules, the edges and the costs stay the same, and so maps answer
// sets to answer sets of equal costs. All constraints go by one order of the atoms. The least answer set of each orbit
// satisfies them, so there is still an answer set if there was one, and still an optimal one.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

struct AtomPair {
  Atom left;
  Atom right;
};

/// Returns a list for each constraint. At the first of its pairs in which the two atoms differ, the left one must be
/// false. The program must be normalized, and the effort is bounded.
FlatLists<AtomPair> findLexLeaders(const Program& program);

/// Adds the constraints as rules.
void addLexLeaders(const FlatLists<AtomPair>& comparisons, Program& program);

}  // namespace lp2x::core
