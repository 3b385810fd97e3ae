#include "libtranslate/formula/legend.h"

namespace lp2x::core {

Purpose purposeOf(const Body& body) {
  return {
      body.weighted ? Purpose::kThreshold : Purpose::kConjunction, {body.lits.begin(), body.lits.end()}, body.bound()};
}

void Legend::catchUp(uint32_t atomCount) {
  while (entries_.size() < atomCount) {
    entries_.add(pos(images_.add(pos(Atom{entries_.size()}))));
    purposeOf_.add(checkedCount(purposes_.size() - 1));
  }
}

void Legend::start(uint32_t atomCount, Purpose purpose) {
  catchUp(atomCount);
  for (Lit& part : purpose.parts) part = entryOf(part);
  purposes_.push_back(std::move(purpose));
}

void Legend::addAtom(Purpose purpose) {
  purposes_.push_back(std::move(purpose));
  catchUp(entries_.size() + 1);
}

void Legend::substitute(const Table<Atom, Lit>& images, uint32_t atomCount) {
  catchUp(images.size());
  entries_ = Table<Atom, Lit>(atomCount, kTrue);
  for (const Atom entry : entries()) {
    const Lit image = images_[entry] = core::imageOf(images, images_[entry]);
    if (!image.constant() && entries_[image.atom()] == kTrue)
      entries_[image.atom()] = pos(entry).flippedIf(image.negative());
  }
}

}  // namespace lp2x::core
