// Core-guided optimization raises a lower bound with unsatisfiable cores. It is OLL (Andres et al.; Morgado et al.),
// with stratification, hardening and the shrinking of cores.
#pragma once

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/optimize/strategy.h"

namespace lp2x::core {

class CoreGuided : public Strategy {
 public:
  explicit CoreGuided(Minimization& task);

  bool takeTurn(double visits) override;
  void conclude() override;

 private:
  /// A literal that costs if it holds. It may say that at least `count` literals of a core hold.
  struct Soft {
    Lit lit;
    Weight weight;
    uint32_t core;
    uint32_t count;
  };

  struct Core {
    std::vector<WeightedLit> lits;
    std::vector<Lit> atLeast{kTrue, kTrue};  ///< by count
  };

  /// Charges `weight` for at least `count` true literals of a core.
  struct Reformulation {
    uint32_t core;
    uint32_t count;
    Weight weight;
  };

  Weight bound() const { return task_.incumbent.objective().constant + task_.ladders().constant + lowerBound_; }
  bool findCores();
  Soft& softOf(Lit assumption) { return softs_[softOf_.at((~assumption).code())]; }
  void addSoft(const Soft& soft);
  std::vector<Lit> assumptions() const;
  std::vector<Lit> failedAmong(std::vector<Lit> assumptions) const;
  std::vector<Lit> shrunk(std::vector<Lit> core, uint64_t visitsToFind);
  bool payForObviousCores();
  void payFor(Span<Lit> core);
  void reformulateAll();
  void harden();
  bool lowerStratum();

  Minimization& task_;
  std::vector<Soft> softs_;
  IntegerMap<uint32_t> softOf_;
  std::vector<Core> cores_;
  std::vector<Reformulation> postponed_;
  Weight stratum_ = std::numeric_limits<Weight>::max();
  Weight lowerBound_ = 0;
  Weight lastCost_ = task_.incumbent.cost();  ///< the incumbent's cost at the end of the last turn
  Weight step_ = 0;                           ///< about what one more core will add to the bound
  double share_ = tuning().firstCoreShare;
  bool hasNewSofts_ = true;
};

}  // namespace lp2x::core
