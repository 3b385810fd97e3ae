// A SearchHook lets code outside the solver take part in the native search: it is how a user's propagators run. Unlike
// a Propagator it explains nothing. It adds clauses, which may call for a backjump.
#pragma once

#include "libtranslate/base/ids.h"

namespace lp2x::core {

class SearchHook {
 public:
  /// Is called whenever propagation has come to rest. It returns as soon as it has changed the search.
  virtual void atFixpoint() = 0;
  /// Is called when all variables have values. They make a model unless the hook changes the search.
  virtual void atTotal() = 0;
  /// Returns the open literal to decide on.
  virtual Lit decide(Lit fallback) = 0;
  /// Is called for each level that the search has taken back, the highest one first.
  virtual void undoLevel(uint32_t level) = 0;

 protected:
  ~SearchHook() = default;
};

}  // namespace lp2x::core
