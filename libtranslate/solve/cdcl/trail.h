// The Trail is the partial assignment of the native searcher, in the order in which it was made, with the reason for
// each literal. Each decision opens a level.
#pragma once

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// Why a literal holds, or what is in conflict.
struct Reason {
  enum Kind : uint32_t {
    None,             ///< a decision, a unit, or no conflict
    Binary,           ///< `index` is the code of the other literal
    Clause,           ///< `index` is the clause's place in Clauses
    Packed,           ///< `index` is the number of a long one among the packed clauses
    FirstPropagator,  ///< each further Propagator has the next value, and says what `index` is
    /// A packed clause of three. The excess of `kind` and `index` are the codes of its other two literals.
    FirstTernary = FirstPropagator + 8,
  };

  Kind kind = None;
  uint32_t index = 0;

  explicit operator bool() const { return kind != None; }
  bool isOfPropagator() const { return kind >= FirstPropagator && kind < FirstTernary; }
  static Reason ofTernary(Lit first, Lit second) {
    return {static_cast<Kind>(FirstTernary + first.code()), second.code()};
  }
};

class Trail {
 public:
  void resize(uint32_t atomCount) {
    values_.resize(2 * size_t{atomCount});
    causes_.resize(atomCount);
    lits_.resize(atomCount);
  }

  uint32_t atomCount() const { return causes_.size(); }
  bool isTrue(Lit lit) const { return values_[lit] == Value::True; }
  bool isFalse(Lit lit) const { return values_[lit] == Value::False; }
  bool isOpen(Lit lit) const { return values_[lit] == Value::Open; }
  /// True if the clause of these two literals is unit or in conflict. It takes one test, since the processor cannot
  /// predict such branches.
  bool hasFalseAndNoTrue(Lit a, Lit b) const { return static_cast<int>(values_[a]) + static_cast<int>(values_[b]) < 0; }
  uint32_t levelOf(Lit lit) const { return causes_[lit.atom()].level; }
  Reason reasonOf(Lit lit) const { return causes_[lit.atom()].reason; }

  uint32_t size() const { return size_; }
  Lit operator[](uint32_t position) const { return lits_[position]; }
  uint32_t level() const { return static_cast<uint32_t>(levelEnds_.size()); }
  /// Returns how many literals are on this level and those below.
  uint32_t endOf(uint32_t level) const { return level < levelEnds_.size() ? levelEnds_[level] : size(); }

  void openLevel() { levelEnds_.push_back(size_); }

  void assign(Lit lit, Reason reason) {
    values_[lit] = Value::True;
    values_[~lit] = Value::False;
    causes_[lit.atom()] = {level(), reason};
    lits_[size_++] = lit;
  }

  /// Takes back the levels above this one, and calls `undo(lit, position)` for their literals, the last one first.
  template <class Visitor>
  void backtrack(uint32_t level, Visitor undo) {
    const uint32_t end = endOf(level);
    for (uint32_t position = size(); position-- > end;) {
      const Lit lit = lits_[position];
      values_[lit] = values_[~lit] = Value::Open;
      undo(lit, position);
    }
    size_ = end;
    levelEnds_.resize(std::min<size_t>(level, levelEnds_.size()));
  }

 private:
  /// A value is an enum and not a plain byte, since a store to a byte makes the compiler read all pointers again.
  enum class Value : int8_t { False = -1, Open, True };

  struct Cause {
    uint32_t level;
    Reason reason;
  };

  Table<Lit, Value> values_;
  Table<Atom, Cause> causes_;
  std::vector<Lit> lits_;
  std::vector<uint32_t> levelEnds_;
  uint32_t size_ = 0;
};

}  // namespace lp2x::core
