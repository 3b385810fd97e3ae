#include "libtranslate/formula/packed_clauses.h"

namespace lp2x::core {

PackedClauses::PackedClauses(FlatLists<Lit> clauses, uint32_t atomCount)
    : size_(clauses.size()), litCount_(clauses.items().size()) {
  binaries_ = FlatLists<Lit>::grouped(2 * size_t{atomCount}, [&](auto emit) {
    for (const Span<Lit> lits : clauses) {
      if (lits.size() != 2) continue;
      emit(lits[0], lits[1]);
      emit(lits[1], lits[0]);
    }
  });
  ternaries_ = FlatLists<Pair>::grouped(2 * size_t{atomCount}, [&](auto emit) {
    for (const Span<Lit> lits : clauses) {
      if (lits.size() != 3) continue;
      LP2X_ASSERT(lits[0] < lits[1] && lits[1] < lits[2]);
      emit(lits[0], Pair{lits[1], lits[2]});
      emit(lits[1], Pair{lits[0], lits[2]});
      emit(lits[2], Pair{lits[0], lits[1]});
    }
  });
  clauses.rewrite([](Lit* first, Lit* last) { return last - first == 2 || last - first == 3 ? nullptr : last; });
  // A copy has no spare capacity.
  others_ = clauses;
}

}  // namespace lp2x::core
