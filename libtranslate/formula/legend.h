// A Legend says what each variable of a formula stands for, so that a translation can have readable names. It only
// watches: it keeps no variable alive, so the formula is the same with and without it.
//
// Stages merge and renumber variables. So the legend has an entry for each variable that there has ever been, starting
// with the atoms of the program, and follows each entry to the literal that it has become.
#pragma once

#include <string_view>

#include "libtranslate/program/rules.h"

namespace lp2x::core {

/// What some helper variables are for.
struct Purpose {
  static constexpr std::string_view kConjunction = "all";
  static constexpr std::string_view kThreshold = "at_least";
  static constexpr std::string_view kPartialSum = "partial_sum";

  std::string_view kind;
  std::vector<Lit> parts{};  ///< the literals that the helpers are about
  Weight bound = 0;          ///< is only for a threshold
};

Purpose purposeOf(const Body& body);

class Legend {
 public:
  /// Says that the variables from `atomCount` on have this purpose, whose parts are literals of the formula.
  void start(uint32_t atomCount, Purpose purpose);
  /// Makes the next entry for an atom of the program. The parts are atoms too, but may come later.
  void addAtom(Purpose purpose);
  /// Follows a substitution of all variables, after which the formula has `atomCount` atoms.
  void substitute(const Table<Atom, Lit>& images, uint32_t atomCount);

  IdRange<Atom> entries() const { return {1, images_.size()}; }
  /// Returns the literal that an entry has become. It is constant for one that has been settled or dropped.
  Lit imageOf(Lit entry) const { return core::imageOf(images_, entry); }
  /// Returns the oldest entry that has become this literal.
  Lit entryOf(Lit lit) const { return core::imageOf(entries_, lit); }
  /// The parts of the result are entries.
  const Purpose& purposeOf(Atom entry) const { return purposes_[purposeOf_[entry]]; }

 private:
  void catchUp(uint32_t atomCount);

  std::vector<Purpose> purposes_{{"helper"}};
  Table<Atom, uint32_t> purposeOf_{1};
  Table<Atom, Lit> images_{1, kTrue};
  Table<Atom, Lit> entries_{1, kTrue};
};

}  // namespace lp2x::core
