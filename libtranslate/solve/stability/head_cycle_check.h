#pragma once

#include "libtranslate/solve/stability/saturation_check.h"
#include "libtranslate/solve/stability/unfounded_set_check.h"

namespace lp2x::core {

/// Tests models against SCCs with head cycles: first against a saturation, if they have one, and then for the
/// unfounded sets that are left.
class HeadCycleCheck : public Refuter {
 public:
  HeadCycleCheck(Loops loops, const std::function<bool()>& shouldStop);

  /// False also if the search is interrupted.
  bool accepts(const Model& model) { return test(model) == Verdict::Unsatisfiable; }
  bool refute(const Model& model, GrowingFormula formula) override;
  void suggest(std::vector<Lit>& lits) const override;
  void listRemedies(std::vector<Lit>& lits) const override;

 private:
  Verdict test(const Model& model);

  std::optional<SaturationCheck> saturation_;
  std::optional<UnfoundedSetCheck> unfoundedSets_;
  bool failsSaturation_ = false;  ///< the last model
};

/// Takes the head cycles out of the formula.
std::vector<std::unique_ptr<HeadCycleCheck>> takeHeadCycleChecks(Formula& formula,
                                                                 const std::function<bool()>& shouldStop);

}  // namespace lp2x::core
