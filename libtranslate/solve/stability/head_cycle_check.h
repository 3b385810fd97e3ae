// HeadCycleCheck tests whether a model is minimal on SCCs with head cycles, which the formula cannot say. It first
// tests the model against a saturation, if they have one, and then for the unfounded sets that are left.
#pragma once

#include "libtranslate/solve/stability/saturation_check.h"
#include "libtranslate/solve/stability/unfounded_set_check.h"

namespace lp2x::core {

class HeadCycleCheck : public Refuter {
 public:
  HeadCycleCheck(Loops loops, const std::function<bool()>& shouldStop);

  /// True if the model is minimal. It is false as well if the search is interrupted.
  bool accepts(const Model& model) { return test(model) == Verdict::Unsatisfiable; }
  bool refute(const Model& model, GrowingFormula formula) override;
  void suggest(std::vector<Lit>& lits) const override;
  void listRemedies(std::vector<Lit>& lits) const override;

 private:
  Verdict test(const Model& model);

  std::optional<SaturationCheck> saturation_;
  std::optional<UnfoundedSetCheck> unfoundedSets_;
  bool failsSaturation_ = false;  ///< the last model has failed the test of the saturation
};

/// Takes the head cycles out of the formula, and returns their checks.
std::vector<std::unique_ptr<HeadCycleCheck>> takeHeadCycleChecks(Formula& formula,
                                                                 const std::function<bool()>& shouldStop);

}  // namespace lp2x::core
