#pragma once

#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/program/derivation.h"

namespace lp2x::core {

/// A problem compiled for solving, with the way back from its models to the input, which must outlive it.
class Instance : public Compiled {
 public:
  Instance(const Problem& input, Capabilities target, const Options& options, Preserved preserved, Report& report,
           const std::function<void(Program&)>& onPrepared = {});

  /// The input's atoms and integers as a model of the formula sets them.
  Model inputModel(const Model& model);
  /// The other way round, for the atoms alone.
  std::vector<Lit> litsOf(const Model& original) const;

 private:
  void followAtoms(const Model& model);

  Model given_;                      ///< the values of `atoms` in the last model, and false for the others
  std::optional<Model> last_;        ///< that model of the formula
  FlatLists<uint32_t> positionsOf_;  ///< by variable, where it is tracked; made when it is first needed
  bool hasFollowed_ = false;
  std::optional<Derivation> derivation_;
};

}  // namespace lp2x::core
