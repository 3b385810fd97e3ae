// Large neighbourhood search keeps most choices of a good model, and searches the rest briefly. Where that finds
// nothing better, it moves on to another model of the same cost. It finds good answers early, and proves nothing.
#pragma once

#include <random>

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/optimize/strategy.h"

namespace lp2x::core {

class NeighbourhoodSearch : public Strategy {
 public:
  explicit NeighbourhoodSearch(Minimization& task);

  bool takeTurn(double visits) override;

 private:
  /// A way to draw a neighbourhood, and how it has fared.
  struct Kind {
    enum Shape : uint8_t { Scattered, Consecutive, Connected };

    Shape shape;
    bool keepsFalseChoices;
    double share = tuning().firstNeighbourhood;  ///< the share of the choices that is set free
    double gains = 1;
    double visits = 1;
  };

  size_t draw(size_t count) { return random_() % count; }
  std::optional<Lit> drawCostlyLit();
  void markConnected(Lit start, size_t count);
  std::vector<Lit> keptChoices(const Kind& kind, Lit costly);
  std::optional<Lit> drawChange(Span<Lit> assumptions, Lit costly);
  void moveSideways(std::vector<Lit> kept, Lit costly, Budget budget);
  bool search(Kind& kind);

  Minimization& task_;
  const Span<Lit> choices_;
  Table<Atom, bool> isChoice_;
  FlatLists<Atom> constraints_;
  FlatLists<uint32_t> constraintsOf_;
  Table<Atom, bool> isFree_;
  const Lit isNoWorse_;
  const uint32_t limit_;
  std::vector<Kind> kinds_;
  Model current_;
  Weight currentCost_ = std::numeric_limits<Weight>::max();
  uint64_t fruitless_ = 0;
  double shareOfTurns_ = 1;
  std::mt19937 random_;
};

}  // namespace lp2x::core
