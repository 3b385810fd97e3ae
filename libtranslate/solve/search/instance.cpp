#include "libtranslate/solve/search/instance.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/encode/objectives.h"

namespace lp2x::core {

Instance::Instance(const Problem& input, Capabilities target, const Options& options, Preserved preserved,
                   Report& report, const std::function<void(Program&)>& onPrepared)
    : inputAtomCount_(atomCountOf(input)) {
  checkOptions(target, options);
  // The search handles objectives, one priority at a time.
  target.objectives = Capabilities::Objectives::ByPriority;
  if (!target.isQbf()) target.headCycles = Capabilities::HeadCycles::Lazy;
  Compiled::operator=(compile(input, target, options, preserved, report, onPrepared));
  normalizeObjectives(formula.observed);
  if (const auto* program = std::get_if<Program>(&input)) derivation_.emplace(*program, atoms);
}

Model Instance::inputModel(const Model& model) const {
  LP2X_ASSERT(atoms.size() <= formula.observed.tracked.size());
  Model original(inputAtomCount_);
  const Span<Lit> tracked = formula.observed.tracked;
  for (const uint32_t i : upTo(atoms.size())) original.set(pos(atoms[i]).flippedIf(!model.holds(tracked[i])));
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
