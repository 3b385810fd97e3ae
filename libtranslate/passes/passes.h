// The passes rewrite a Program into another with the same answer sets, as far as they are observed. Tr_EL, Tr_ACYC and
// Tr_ACYC+ are those of Bomanson, Gebser, Janhunen, Kaufmann and Schaub, "Answer Set Programming modulo Acyclicity".
#pragma once

#include "libtranslate/base/report.h"
#include "libtranslate/formula/structure.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Turns externals and assumptions into rules, shifts disjunctions and splits choices, so that no weight body repeats a
/// literal. A head keeps several atoms only if it is a disjunction within one SCC, and then its body is a
/// conjunction. All other passes expect this form.
void normalize(Program& program);

/// Shifts the remaining disjunctions too. That keeps the supported models, but may lose answer sets.
void shiftHeadCycles(Program& program);

/// Rewrites a program as it was read so that its answer sets are the supported models that it had.
void allowSelfSupport(Program& program);

/// Removes the atoms that are true or false in the well-founded model, and the rules that cannot matter.
void simplify(Program& program);

/// Drops the rules of a program as it was read that matter neither to the number of answer sets nor to a directive.
void keepWhatCounts(Program& program);

/// Replaces choice rules by even loops through negation. Like `expandWeightBodies`, it expects no disjunction.
void expandChoices(Program& program);

struct WeightEncoding;

struct Expansion {
  bool keep = false;
  const WeightEncoding* encoding = nullptr;  ///< if null, an encoding is chosen for each body
};

/// Replaces weight bodies by normal rules. Those whose weights are all 1 count as cardinality bodies.
void expandWeightBodies(Program& program, Expansion cardinalities, Expansion weights);

/// Rewrites the theory atoms and the objectives into what clingcon and clingo-dl read with the same meaning, and warns
/// of what they cannot. An objective is then over literals or over variables, but for a constant.
void restrictTheory(Program& program, Report& report);

/// Replaces the costs that add up to a maximum of sums by the bits of that maximum, which it returns for the formula to
/// bound. With `dropsSlack`, a limit that the program guesses and does not show may be replaced too, which leaves each
/// answer set only with its least limit.
std::vector<Maximum> takeMaxima(Program& program, bool dropsSlack);

/// Where constraints forbid the diagonal of a transitive closure, this replaces them by edges.
void replaceClosuresByEdges(Program& program);

/// Takes the linear SCCs from Tr_ACYC and returns them as a graph, which the formula has to keep founded. It also
/// exempts the SCCs that need no foundedness. The literals of `pinned` count as observed.
DerivationGraph takeLinearLoops(Program& program, const Structure& pinned);

/// Tr_EL: replaces the edges by rules.
void translateEl(Program& program);

struct AcycOptions {
  bool strong = false;  ///< Tr_ACYC+ instead of Tr_ACYC
  bool componentAware = true;
};

/// Tr_ACYC and Tr_ACYC+: adds rules and edges under which the supported models are the stable ones. An SCC with a head
/// cycle is left as it is.
void translateAcyc(Program& program, AcycOptions options);

}  // namespace lp2x::core
