// An AssignmentView shows the trail of a Cdcl in solver literals. Simplification may have made several atoms one
// variable, or a constant, so each variable stands for a list of solver literals.
#pragma once

#include "libtranslate/solve/cdcl/cdcl.h"
#include "libtranslate/solve/user/user_propagators.h"

namespace lp2x::core {

class AssignmentView final : public lp2x::Assignment {
 public:
  /// With `showsHelpers`, each variable that is the image of no atom gets a solver literal too.
  AssignmentView(const Cdcl& cdcl, bool showsHelpers) : cdcl_(cdcl), showsHelpers_(showsHelpers) {}

  /// Gives the next solver literal this image. The view must not have seen a value of its variable yet.
  void add(Lit image) const;
  /// Refuses a number that is no solver literal.
  Lit ownLitOf(SolverLiteral literal) const { return litOfSolverLiteral(literal, size()); }
  Lit imageOf(SolverLiteral literal) const { return core::imageOf(images_, ownLitOf(literal)); }
  /// Returns a solver literal with this image, which must have one.
  SolverLiteral literalWithImage(Lit image) const;

  /// Must be called for each level that the search takes back. The view shows that level as the current one while
  /// `notify` runs, as clingo does.
  template <class Notify>
  void undoLevel(uint32_t level, Notify notify) {
    if (level < levelBegins_.size()) trail_.resize(levelBegins_[level]);
    levelBegins_.resize(std::min<size_t>(level, levelBegins_.size()));
    seen_ = std::min(seen_, cdcl_.trail().size());
    undoneLevels_ = 1;
    notify();
    undoneLevels_ = 0;
  }

  uint32_t size() const override;
  std::optional<bool> value(SolverLiteral literal) const override;
  std::optional<uint32_t> level(SolverLiteral literal) const override;
  uint32_t decisionLevel() const override { return cdcl_.trail().level() + undoneLevels_; }
  uint32_t rootLevel() const override { return std::min(cdcl_.assumptionCount(), decisionLevel()); }
  bool hasConflict() const override { return cdcl_.hasConflict(); }
  const std::vector<SolverLiteral>& trail() const override;
  uint32_t trailBegin(uint32_t level) const override;

 private:
  const Cdcl& cdcl_;
  const bool showsHelpers_;
  uint32_t undoneLevels_ = 0;

  // The view catches up with the search only when it is read.
  mutable Table<Atom, Lit> images_;
  mutable Table<Atom, uint32_t> lastWithVariable_;  ///< for each variable, the last solver variable that it stands for
  mutable Table<Atom, uint32_t> earlierWithSame_;   ///< links the solver variables of one variable
  mutable uint32_t shownVariables_ = 0;
  mutable std::vector<SolverLiteral> trail_;
  mutable std::vector<uint32_t> levelBegins_;
  mutable uint32_t seen_ = 0;  ///< how much of the search's trail is in `trail_`
};

}  // namespace lp2x::core
