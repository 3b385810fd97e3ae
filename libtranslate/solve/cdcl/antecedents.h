// Antecedents tells a Tracer from which reasons a clause follows, so that a proof checker need not search for them. It
// walks the implication graph a second time, which keeps conflict analysis free of any work for proofs.
#pragma once

#include "libtranslate/solve/cdcl/clauses.h"
#include "libtranslate/solve/cdcl/propagator.h"

namespace lp2x::core {

class Antecedents {
 public:
  Antecedents(const Trail& trail, const Clauses& clauses, const Propagators& propagators, Tracer& tracer)
      : trail_(trail), clauses_(clauses), propagators_(propagators), tracer_(tracer) {}

  /// Tells the reasons that lead from the negation of the clause to a conflict. `last` forces `forced`, which is false
  /// or in the clause.
  void tell(Span<Lit> clause, Reason last, Lit forced);
  /// Tells of the literals that level 0 has gained, and of any conflict there.
  void tellOfRoot(const std::optional<Conflict>& conflict);

 private:
  /// A reason whose causes are being followed. They stand in `lits_` from `first` on, behind the forced literal.
  struct Visit {
    Reason reason;
    uint32_t first;
    uint32_t next;
  };

  void open(Reason reason, Lit forced);
  void close();

  const Trail& trail_;
  const Clauses& clauses_;
  const Propagators& propagators_;
  Tracer& tracer_;
  std::vector<Visit> visits_;
  std::vector<Lit> lits_;
  Table<Atom, uint64_t> stamps_;
  uint64_t stamp_ = 0;
  uint32_t toldOfRoot_ = 0;
};

}  // namespace lp2x::core
