#include "libtranslate/solve/propagators/domain_heuristic.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {

void DomainHeuristic::follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images) {
  images_ = images;
  settings_ = Table<Atom, Settings>(images.size(), {{{}, {}, {1}, {}}});
  std::vector<Atom> atoms;
  for (const Heuristic& heuristic : heuristics) {
    atoms.push_back(heuristic.atom);
    heuristic.condition == kTrue ? apply(heuristic) : watch(imageOf(images, heuristic.condition));
  }
  byCondition_ = FlatLists<Heuristic>::grouped(2 * size_t{trail().atomCount()}, [&](auto emit) {
    for (const Heuristic& heuristic : heuristics) {
      if (heuristic.condition != kTrue) emit(imageOf(images, heuristic.condition), heuristic);
    }
  });
  // An initial score counts only under a condition that holds from the start.
  for (const Heuristic& heuristic : heuristics) {
    if (heuristic.condition != kTrue && trail().isTrue(imageOf(images, heuristic.condition))) apply(heuristic);
  }
  sortUnique(atoms);
  atomsOf_ = FlatLists<Atom>::grouped(trail().atomCount(), [&](auto emit) {
    for (const Atom atom : atoms) emit(images[atom].atom(), atom);
  });
  for (const Atom atom : atoms) {
    if (const int32_t score = settings_[atom][Heuristic::Init].value; score != 0)
      cdcl_.activity().modify(images[atom].atom(), 0, 1, score);
    steer(images[atom].atom());
  }
}

void DomainHeuristic::apply(const Heuristic& heuristic) {
  const auto set = [&](uint32_t modifier, int32_t value) {
    Setting& setting = settings_[heuristic.atom][modifier];
    if (heuristic.priority >= setting.priority) setting = {value, heuristic.priority};
  };
  if (heuristic.modifier < Heuristic::True) return set(heuristic.modifier, heuristic.bias);
  set(Heuristic::Level, heuristic.bias);
  set(Heuristic::Sign, heuristic.sign());
}

/// Of the atoms that have become one variable, the one that clasp would decide first counts.
void DomainHeuristic::steer(Atom variable) {
  const auto rank = [&](Atom atom) {
    const Settings& settings = settings_[atom];
    return std::tuple(settings[Heuristic::Level].value, settings[Heuristic::Init].value,
                      settings[Heuristic::Sign].value != 0);
  };
  const Span<Atom> atoms = atomsOf_[variable];
  if (variable == kTrue.atom()) return;
  const Atom atom = *std::max_element(atoms.begin(), atoms.end(), [&](Atom a, Atom b) { return rank(a) < rank(b); });
  const Settings& settings = settings_[atom];
  cdcl_.activity().modify(variable, settings[Heuristic::Level].value, settings[Heuristic::Factor].value);
  const int32_t sign = settings[Heuristic::Sign].value;
  sign == 0 ? cdcl_.phases().preferNeither(variable) : cdcl_.phases().prefer(images_[atom].flippedIf(sign < 0));
  spend(4 + atoms.size());
}

Reason DomainHeuristic::propagate(Lit lit) {
  for (const Heuristic& heuristic : byCondition_[lit]) {
    replaced_.push_back(settings_[heuristic.atom]);
    apply(heuristic);
    steer(images_[heuristic.atom].atom());
  }
  return {};
}

void DomainHeuristic::undo(Lit lit) {
  const Span<Heuristic> heuristics = byCondition_[lit];
  for (const Heuristic* heuristic = heuristics.end(); heuristic != heuristics.begin(); replaced_.pop_back()) {
    settings_[(--heuristic)->atom] = replaced_.back();
    steer(images_[heuristic->atom].atom());
  }
}

void DomainHeuristic::explain(uint32_t /*reason*/, std::vector<Lit>& /*causes*/) const {
  const bool hasAssignedALiteral = false;
  LP2X_ASSERT(hasAssignedALiteral);
}

}  // namespace lp2x::core
