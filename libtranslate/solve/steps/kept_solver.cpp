#include "libtranslate/solve/steps/kept_solver.h"

#include <atomic>

#include "libtranslate/encode/objectives.h"
#include "libtranslate/program/canonical_order.h"

namespace lp2x::core {
namespace {

/// Unlike the id of a thread, it is never used again.
uint64_t numberOfThisThread() {
  static std::atomic<uint64_t> count;
  thread_local const uint64_t number = count++;
  return number;
}

}  // namespace

KeptSolver::KeptSolver(const Inquiry& inquiry, const Backend& backend, Report& report, const Stop& stop)
    : thread_(numberOfThisThread()) {
  Problem ordered = inquiry.input;
  images_ = putInCanonicalOrder(std::get<Program>(ordered));
  started_ = startSolver(backend, ordered, inquiry.options, Preserved::EveryAtom, report, stop);
  const Table<Atom, Lit> variables = formula().observed.imagesOfAtoms();
  for (const Atom atom : images_.ids()) images_[atom] = imageOf(variables, images_[atom]);
}

std::vector<Lit> KeptSolver::imagesOf(Span<Lit> lits) const {
  std::vector<Lit> images;
  for (const Lit lit : lits) images.push_back(imageOf(images_, lit));
  return images;
}

bool KeptSolver::servesThisThread() const { return !hasProcess() || thread_ == numberOfThisThread(); }

void KeptSolver::observe(const Observed& observed, bool withObjectives) const {
  Observed& own = formula().observed;
  own.terms = observed.terms;
  own.shown = imagesOf(observed.shown);
  own.projection = observed.projection ? std::optional(imagesOf(*observed.projection)) : std::nullopt;
  own.tracked.clear();
  for (const Atom atom : IdRange<Atom>(1, images_.size())) own.tracked.push_back(images_[atom]);
  if (!withObjectives) return;
  own.objectives = observed.objectives;
  for (Objective& objective : own.objectives)
    Expression::forEachLit(objective, [&](Lit& lit) { lit = imageOf(images_, lit); });
  normalizeObjectives(own);
}

Model KeptSolver::inputModel(const Model& model, const Program& program) const {
  Model original(program.atomCount());
  for (const Atom atom : program.atoms()) original.set(pos(atom).flippedIf(!model.holds(images_[atom])));
  original.setReals(model.reals());
  // The variables of later modules are as they were.
  const std::vector<Value>& values = formula().observed.values;
  for (const uint32_t i : upTo(program.observed.values.size()))
    original.setValue(Number{i}, i < values.size() ? values[i].expression.valueIn(model) : model.value(Number{i}));
  return original;
}

double KeptSolver::size() const {
  const Formula& own = formula();
  return static_cast<double>(own.atomCount + own.clauses.items().size() + own.sums.itemCount() + own.linears.size() +
                             own.inequalities.size() + own.observed.reals.inequalities.size());
}

}  // namespace lp2x::core
