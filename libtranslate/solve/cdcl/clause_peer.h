// A ClausePeer is what a searcher sees of the other searchers that work on the same question.
#pragma once

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

class ClausePeer {
 public:
  /// Offers a learnt clause to the others.
  virtual void give(Span<Lit> clause) = 0;
  /// Returns the clauses that the others have given since the last call. No variable occurs twice in any of them.
  virtual FlatLists<Lit> take() = 0;

 protected:
  ~ClausePeer() = default;
};

}  // namespace lp2x::core
