// A Strategy is one way to work on a Minimization, in turns that it can resume. strategies.cpp lists them.
#pragma once

#include "libtranslate/solve/optimize/minimization.h"

namespace lp2x::core {

class Strategy {
 public:
  virtual ~Strategy() = default;

  /// Works for about this many visits: more if the strategy makes progress, and fewer if not. Returns true if it proves
  /// that there is no better model.
  virtual bool takeTurn(double visits) = 0;

  /// Before further questions, this adds what the strategy knows of the models that are as good as the incumbent.
  virtual void conclude() {}
};

}  // namespace lp2x::core
