// Refutations often need a variable for the same conjunction. Conjunctions remembers the variables that they have
// added, so that each conjunction gets only one.
#pragma once

#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class Conjunctions {
 public:
  /// Returns a literal that implies all of these.
  Lit implying(std::vector<Lit> lits, Formula& formula) { return variableFor(lits, false, formula); }
  /// Returns a literal that holds exactly if all of these do.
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
