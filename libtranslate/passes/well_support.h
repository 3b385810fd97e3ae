// WellSupport holds what Tr_ACYC builds for one atom, and what Tr_ACYC+ goes on to constrain. The numbers of rules and
// definitions are those of Bomanson et al., "Answer Set Programming modulo Acyclicity".
#pragma once

#include <vector>

#include "libtranslate/program/program.h"

namespace lp2x::core {

struct WellSupport {
  Atom atom{};
  std::vector<Atom> deps;  ///< dep(atom, b) for each b; these atoms are consecutive
  std::vector<Atom> ws;    ///< ws(r) for each defining rule r
  Rules wsRules;           ///< for each of those, the paper's rule (12) or (13) that derives it

  bool isDep(Lit lit) const { return !deps.empty() && deps.front() <= lit.atom() && lit.atom() <= deps.back(); }
};

/// Adds the rules of Tr_ACYC+ (Definitions 3.14 and 3.16) to `added`.
void strengthen(const WellSupport& support, Program& program, Rules& added);

}  // namespace lp2x::core
