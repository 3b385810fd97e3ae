#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// The variables that refutations have added to a formula for conjunctions, so that each gets only one.
class Conjunctions {
 public:
  /// A literal that implies all of these.
  Lit implying(std::vector<Lit> lits, Formula& formula) { return variableFor(lits, false, formula); }
  /// A literal that holds exactly if they all do.
  Lit equalTo(std::vector<Lit> lits, Formula& formula) { return variableFor(lits, true, formula); }

 private:
  struct Variable {
    Lit lit;
    bool isExact;
  };

  Lit variableFor(std::vector<Lit>& lits, bool isExact, Formula& formula);

  Interner<Lit> known_;
  std::vector<Variable> variables_;
};

}  // namespace lp2x::core
