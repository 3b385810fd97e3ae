#pragma once

#include "libtranslate/solve/optimize/minimization.h"

namespace lp2x::core {

/// One way to work on a Minimization. strategies.cpp lists them.
class Strategy {
 public:
  virtual ~Strategy() = default;

  /// Works for about so many visits; more if it makes headway, and fewer if not. True if it finds that there is no
  /// better model.
  virtual bool takeTurn(double visits) = 0;

  /// Before further questions, adds what it knows of the models that are as good as the incumbent.
  virtual void conclude() {}
};

}  // namespace lp2x::core
