// The clause database of the native searcher, with two watched literals for each clause. Nearly all clauses of a
// completion have two or three literals. From time to time these move to flat lists of their occurrences, as in clasp,
// where propagation reads no clause and moves nothing.
#pragma once

#include "libtranslate/solve/cdcl/trail.h"

namespace lp2x::core {

class Clauses {
 public:
  /// The glue of a clause that was given and not learnt.
  static constexpr uint32_t kGiven = 0;

  void resize(uint32_t atomCount);

  /// Adds a clause, watches its first two literals, and returns the reason that it is for the first.
  Reason add(Span<Lit> lits, uint32_t glue);
  /// Stores a clause of open literals at level 0. The clause takes no part in propagation until `attachWaiting`.
  /// Returns its place, or kNone for a binary clause.
  uint32_t store(Span<Lit> lits, uint32_t glue);
  bool hasWaiting() const { return attached_ != extent(); }
  /// Attaches the stored clauses. It must be called at level 0, before any literal is propagated that was assigned
  /// after one of them was stored.
  void attachWaiting();

  /// Assigns what follows now that `falsified` is false, and returns any conflict. The conflict of a binary clause
  /// lacks `falsified`.
  Reason propagate(Lit falsified, Trail& trail);

  Span<Lit> operator[](uint32_t clause) const { return {&words_[clause + HeaderSize], field(clause, Size)}; }
  uint32_t glueOf(uint32_t clause) const { return field(clause, Glue); }
  /// Keeps a learnt clause through the next reduction, or with a low glue the next two.
  void noteUse(uint32_t clause, uint32_t glue);

  /// Forgets most learnt clauses that were not used lately, and the satisfied ones. It must be called at level 0, with
  /// all literals propagated.
  void reduce(const Trail& trail);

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

  struct Watch {
    Lit blocker;      ///< another literal of the clause; if it is true, the clause need not be read
    uint32_t clause;  ///< kNone for a binary clause
  };

  /// An occurrence in a clause of three, with the other two literals.
  struct Ternary {
    Lit first;
    Lit second;
    uint32_t clause;
  };

  using Extent = std::pair<size_t, size_t>;  ///< the sizes of `binaries_` and `words_`

  uint32_t field(uint32_t clause, Field field) const { return words_[clause + field].code(); }
  void setField(uint32_t clause, Field field, uint32_t value) { words_[clause + field] = Lit(value); }
  uint32_t next(uint32_t clause) const { return clause + HeaderSize + field(clause, Size); }
  Extent extent() const { return {binaries_.size(), words_.size()}; }
  void watch(Lit first, Lit second, uint32_t clause);
  void attachAll();
  Reason propagateShort(Lit falsified, Trail& trail);
  uint32_t findWatchable(uint32_t clause, const Trail& trail);
  std::vector<uint32_t> uselessClauses();

  std::vector<Lit> words_;
  std::vector<std::pair<Lit, Lit>> binaries_;  ///< the binary clauses, which are not in `words_`
  Extent attached_;
  Table<Lit, std::vector<Watch>> watches_;
  FlatLists<Lit> inBinaries_;  ///< for each literal, the other literals of its binary clauses
  FlatLists<Ternary> inTernaries_;
  uint32_t firstRecent_ = 0;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
