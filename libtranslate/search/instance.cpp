#include "libtranslate/search/instance.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/encode/objectives.h"

namespace lp2x::core {

Instance::Instance(const Problem& input, Capabilities target, const Options& options, Preserved preserved,
                   Report& report, const std::function<void(const Program&)>& onPrepared)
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
  for (const uint32_t i : upTo(atoms.size())) {
    if (model.holds(formula.observed.tracked[i])) original.set(pos(atoms[i]));
  }
  const std::vector<Value>& values = formula.observed.values;
  for (const uint32_t i : upTo(values.size())) original.setValue(Number{i}, values[i].expression.valueIn(model));
  if (derivation_) derivation_->complete(original);
  return original;
}

}  // namespace lp2x::core
