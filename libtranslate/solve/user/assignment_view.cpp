#include "libtranslate/solve/user/assignment_view.h"

namespace lp2x::core {

void AssignmentView::add(Lit image) const {
  if (index(image.atom()) >= lastWithVariable_.size()) lastWithVariable_.resize(size_t{index(image.atom())} + 1, kNone);
  earlierWithSame_.add(std::exchange(lastWithVariable_[image.atom()], index(images_.add(image))));
}

uint32_t AssignmentView::size() const {
  for (; showsHelpers_ && shownVariables_ < cdcl_.trail().atomCount(); ++shownVariables_) {
    const Atom variable{shownVariables_};
    if (shownVariables_ >= lastWithVariable_.size() || lastWithVariable_[variable] == kNone) add(pos(variable));
  }
  return images_.size();
}

SolverLiteral AssignmentView::literalWithImage(Lit image) const {
  size();
  const Atom own{lastWithVariable_[image.atom()]};
  return solverLiteralOf(pos(own).flippedIf(images_[own] != image));
}

std::optional<bool> AssignmentView::value(SolverLiteral literal) const {
  const Lit image = imageOf(literal);
  return cdcl_.trail().isOpen(image) ? std::nullopt : std::optional(cdcl_.trail().isTrue(image));
}

std::optional<uint32_t> AssignmentView::level(SolverLiteral literal) const {
  const Lit image = imageOf(literal);
  return cdcl_.trail().isOpen(image) ? std::nullopt : std::optional(cdcl_.trail().levelOf(image));
}

const std::vector<SolverLiteral>& AssignmentView::trail() const {
  size();
  const Trail& own = cdcl_.trail();
  for (; seen_ < own.size(); ++seen_) {
    const Lit image = own[seen_];
    levelBegins_.resize(size_t{own.levelOf(image)} + 1, checkedCount(trail_.size()));
    const auto first = static_cast<ptrdiff_t>(trail_.size());
    uint32_t each = index(image.atom()) < lastWithVariable_.size() ? lastWithVariable_[image.atom()] : kNone;
    for (; each != kNone; each = earlierWithSame_[Atom{each}])
      trail_.push_back(solverLiteralOf(pos(Atom{each}).flippedIf(images_[Atom{each}] != image)));
    std::reverse(trail_.begin() + first, trail_.end());
  }
  return trail_;
}

uint32_t AssignmentView::trailBegin(uint32_t level) const {
  const uint32_t end = checkedCount(trail().size());
  return level < levelBegins_.size() ? levelBegins_[level] : end;
}

}  // namespace lp2x::core
