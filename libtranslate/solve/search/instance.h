// An Instance is a problem compiled for solving, with the way back from its models to the input. The input must outlive
// it.
#pragma once

#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/program/derivation.h"

namespace lp2x::core {

class Instance : public Compiled {
 public:
  Instance(const Problem& input, Capabilities target, const Options& options, Preserved preserved, Report& report,
           const std::function<void(Program&)>& onPrepared = {});

  /// Takes a formula that has been made elsewhere, and that tracks just the atoms of the program.
  Instance(const Program& input, Formula made);

  /// Returns the input's atoms and integers as a model of the formula sets them.
  Model inputModel(const Model& model);
  /// Returns the literals of the formula that stand for the atoms of an answer set of the input.
  std::vector<Lit> litsOf(const Model& original) const;

 private:
  void followAtoms(const Model& model);

  Model given_;                      ///< the values of `atoms` in the last model, and false for the others
  std::optional<Model> last_;        ///< the last model of the formula
  FlatLists<uint32_t> positionsOf_;  ///< by variable, where it is tracked; made when it is first needed
  bool hasFollowed_ = false;
  std::optional<Derivation> derivation_;
};

}  // namespace lp2x::core
