// This propagator follows #heuristic as clasp's domain heuristic does (Gebser et al., "Domain-specific heuristics in
// answer set programming"). A directive takes effect when its condition becomes true, unless one of a higher priority
// is in force. It only steers the decisions, and so never assigns a literal.
#pragma once

#include "libtranslate/program/program.h"
#include "libtranslate/solve/cdcl/cdcl.h"

namespace lp2x::core {

class DomainHeuristic : public Propagator {
 public:
  explicit DomainHeuristic(Cdcl& cdcl) : Propagator(cdcl.propagators(), Timing::AtFixpoint), cdcl_(cdcl) {}

  /// Takes the directives at level 0. They must start with those of the last call. `images` has the literals of the
  /// program's atoms.
  void follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images);

  /// True if a directive is about an atom of this variable.
  bool steers(Atom variable) const { return index(variable) < atomsOf_.size() && !atomsOf_[variable].empty(); }

  Reason propagate(Lit lit) override;
  void undo(Lit lit) override;
  void explain(uint32_t reason, std::vector<Lit>& causes) const override;
  bool entails(uint32_t /*reason*/, Span<Lit> /*clause*/) const override { return false; }

 private:
  struct Setting {
    int32_t value = 0;
    int64_t priority = -1;
  };

  /// The settings are indexed by Heuristic::Modifier, up to Init.
  using Settings = std::array<Setting, 4>;

  void apply(const Heuristic& heuristic);
  void steer(Atom variable);

  Cdcl& cdcl_;
  Table<Atom, Lit> images_;
  Table<Atom, Settings> settings_;
  FlatLists<Heuristic> byCondition_;
  FlatLists<Atom> atomsOf_;  ///< for each variable, those of its atoms that have a directive
  std::vector<Settings> replaced_;
};

}  // namespace lp2x::core
