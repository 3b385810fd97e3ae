// The clause database of the native searcher, with two watched literals for each long clause. It reads the packed
// clauses of the translation where they are, and stores only those that come later. Of these, the binary ones move to
// flat lists from time to time.
#pragma once

#include "libtranslate/base/pooled_lists.h"
#include "libtranslate/formula/tracer.h"
#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

class Clauses {
 public:
  /// The glue of a clause that was given and not learnt.
  static constexpr uint32_t kGiven = 0;

  void resize(uint32_t atomCount);

  /// Takes those of the clauses that have at least two literals. No literal may have been propagated yet.
  void attach(std::shared_ptr<const PackedClauses> packed);
  /// Adds a clause, watches its first two literals, and returns the reason that it is for the first.
  Reason add(Span<Lit> lits, uint32_t glue);
  /// Adds a clause of open literals at level 0. A binary one takes no part in propagation until `attachWaiting`.
  void addAtRoot(Span<Lit> lits, uint32_t glue);
  bool hasWaiting() const { return !waiting_.empty(); }
  /// It must be called at level 0, before any literal is propagated that was assigned after a waiting clause was added.
  void attachWaiting(const Trail& trail);

  /// Assigns what follows now that `falsified` is false, and returns any conflict. The conflict of a short clause
  /// may lack `falsified`.
  Reason propagate(Lit falsified, Trail& trail);

  Span<Lit> operator[](uint32_t clause) const { return {&words_[clause + HeaderSize], field(clause, Size)}; }
  Span<Lit> packed(uint32_t clause) const {
    return {packedLits_ + packedClauses_[clause].first, packedClauses_[clause].size};
  }
  uint32_t glueOf(uint32_t clause) const { return field(clause, Glue); }
  /// Keeps a learnt clause through the next reduction, or with a low glue the next two.
  void noteUse(uint32_t clause, uint32_t glue);

  /// Forgets most learnt clauses that were not used lately, and the satisfied ones. It must be called at level 0, with
  /// all literals propagated.
  void reduce(const Trail& trail, Tracer* tracer);

  /// Returns the clauses of low glue that were learnt after the last reduction, the best first.
  std::vector<uint32_t> promising() const;
  /// Lets the next reduction forget the clause.
  void retire(uint32_t clause) { setField(clause, Lives, kRetired); }

  /// Returns the number of watches and clauses that propagation has looked at.
  uint64_t visits() const { return visits_; }

 private:
  /// The words that are stored before the literals of a clause.
  enum Field : uint32_t { Size, Glue, Lives, SearchStart, HeaderSize };
  static constexpr uint32_t kRetired = kNone;

  /// This bit tells the number of a packed clause from a place in `words_`.
  static constexpr uint32_t kPacked = 1U << 31U;

  struct Watch {
    Lit blocker;      ///< another literal of the clause; if it is true, the clause need not be read
    uint32_t clause;  ///< kNone for a binary clause
  };
  /// What this search keeps of a long packed clause, whose literals it cannot reorder.
  struct PackedClause {
    uint32_t watched;  ///< the exclusive or of the codes of the two watched literals
    uint32_t first;
    uint32_t size;
    uint32_t searchStart;
  };
  /// What is to become of a watch whose literal is false.
  enum class Fate { Stays, Moves, Forces };

  uint32_t field(uint32_t clause, Field field) const { return words_[clause + field].code(); }
  void setField(uint32_t clause, Field field, uint32_t value) { words_[clause + field] = Lit(value); }
  uint32_t next(uint32_t clause) const { return clause + HeaderSize + field(clause, Size); }
  void watch(Lit first, Lit second, uint32_t clause);
  void flattenBinaries(const Trail& trail);
  Reason propagateShort(Lit falsified, Trail& trail);
  Fate visitStored(Lit falsified, Watch& watch, const Trail& trail);
  Fate visitPacked(Lit falsified, Watch& watch, const Trail& trail);
  std::vector<uint32_t> uselessClauses();

  std::shared_ptr<const PackedClauses> packed_;
  const Lit* packedLits_ = nullptr;
  std::vector<PackedClause> packedClauses_;
  std::vector<Lit> words_;
  std::vector<std::pair<Lit, Lit>> waiting_;
  PooledLists<Lit, Watch> watches_;
  FlatLists<Lit> inBinaries_;  ///< for the first literals, the other literals of their older binary clauses
  size_t watchedBinaries_ = 0;
  uint32_t firstRecent_ = 0;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
