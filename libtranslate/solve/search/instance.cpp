#include "libtranslate/solve/search/instance.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/encode/objectives.h"

namespace lp2x::core {

Instance::Instance(const Problem& input, Capabilities target, const Options& options, Preserved preserved,
                   Report& report, const std::function<void(Program&)>& onPrepared)
    : given_(atomCountOf(input)) {
  checkOptions(target, options);
  // The search handles objectives, one priority at a time.
  target.objectives = Capabilities::Objectives::ByPriority;
  if (!target.isQbf()) target.headCycles = Capabilities::HeadCycles::Lazy;
  Compiled::operator=(compile(input, target, options, preserved, report, onPrepared));
  normalizeObjectives(formula.observed);
  if (const auto* program = std::get_if<Program>(&input)) derivation_.emplace(*program, atoms);
}

Instance::Instance(const Program& input, Formula made) : given_(input.atomCount()) {
  formula = std::move(made);
  normalizeObjectives(formula.observed);
  for (const Atom atom : input.atoms()) atoms.push_back(atom);
}

/// Answers that are listed in a row mostly differ in a few variables.
void Instance::followAtoms(const Model& model) {
  const Span<Lit> tracked = formula.observed.tracked;
  LP2X_ASSERT(atoms.size() <= tracked.size());
  const auto follow = [&](uint32_t i) { given_.set(pos(atoms[i]).flippedIf(!model.holds(tracked[i]))); };
  if (last_ && last_->size() == model.size()) {
    if (positionsOf_.empty()) {
      positionsOf_ = FlatLists<uint32_t>::grouped(model.size(), [&](auto emit) {
        for (const uint32_t i : upTo(atoms.size())) emit(tracked[i].atom(), i);
      });
    }
    while (positionsOf_.size() < model.size()) positionsOf_.close();
    model.forEachDifference(*last_, [&](Atom variable) {
      for (const uint32_t i : positionsOf_[variable]) follow(i);
    });
  } else {
    for (const uint32_t i : upTo(atoms.size())) follow(i);
  }
  // A single answer, which is the most common request, needs no copy of its model.
  if (std::exchange(hasFollowed_, true)) last_ = model;
}

Model Instance::inputModel(const Model& model) {
  followAtoms(model);
  Model original = given_;
  const std::vector<Value>& values = formula.observed.values;
  for (const uint32_t i : upTo(values.size())) original.setValue(Number{i}, values[i].expression.valueIn(model));
  original.setReals(model.reals());
  if (derivation_) derivation_->complete(original);
  return original;
}

std::vector<Lit> Instance::litsOf(const Model& original) const {
  std::vector<Lit> lits;
  for (const uint32_t i : upTo(atoms.size())) {
    lits.push_back(formula.observed.tracked[i].flippedIf(!original.holds(pos(atoms[i]))));
  }
  return lits;
}

}  // namespace lp2x::core
