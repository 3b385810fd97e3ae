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
  Model inputModel(const Model& model) const;
  /// The other way round, for the atoms alone.
  std::vector<Lit> litsOf(const Model& original) const;

 private:
  uint32_t inputAtomCount_;
  std::optional<Derivation> derivation_;
};

}  // namespace lp2x::core
