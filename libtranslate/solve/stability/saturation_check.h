// SaturationCheck looks for counterexamples to a saturation, by clausal abstraction (Janota and Marques-Silva; Rabe and
// Tentrup). The parameters of a clause are replaced by a switch, which a model turns on if it falsifies them all.
#pragma once

#include "libtranslate/solve/stability/conjunctions.h"
#include "libtranslate/solve/stability/repeated_question.h"
#include "libtranslate/solve/stability/saturation.h"

namespace lp2x::core {

class SaturationCheck {
 public:
  SaturationCheck(Saturation saturation, const std::function<bool()>& shouldStop);

  /// Returns Satisfiable if the model has a counterexample.
  Verdict test(const Model& model);
  /// After `test` has found a counterexample, this demands that a model turn on a switch, or tip a sum, that the
  /// counterexample does not survive.
  void refute(Formula& formula);
  /// After `refute`, this adds the literals of that demand, and those in the conditions of its switches.
  void listRemedies(std::vector<Lit>& lits) const;

 private:
  struct Switch {
    Lit on;
    std::vector<Lit> condition;  ///< over the formula that is tested
    std::vector<uint32_t> clauses;
  };

  bool isParameter(Lit lit) const { return index(lit.atom()) < parameters_.size(); }
  void addWithSwitches(const FlatLists<Lit>& clauses);
  bool survives(const Switch& each) const;
  void harden();
  Lit violationOf(const Linear& linear, Formula& formula) const;

  const Table<Atom, Lit> parameters_;
  Formula abstraction_;
  RepeatedQuestion question_;
  std::vector<Switch> switches_;
  std::vector<Atom> summed_;  ///< the parameters in linear constraints, which keep their variables
  Conjunctions conjunctions_;

  // The remaining members describe the last test.
  Model counterexample_;
  std::vector<const Switch*> doubtful_;  ///< the switches that the counterexample is not known to survive
  std::vector<Lit> ways_;                ///< the literals by which a model can escape the refutation
};

}  // namespace lp2x::core
