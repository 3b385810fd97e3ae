#include "libtranslate/solve/driver/running_solver.h"

#include "libtranslate/base/threads.h"
#include "libtranslate/encode/objectives.h"
#include "libtranslate/program/canonical_order.h"
#include "libtranslate/solve/search/confirming_engine.h"
#include "libtranslate/solve/user/playing_engine.h"

namespace lp2x::core {

RunningSolver::RunningSolver(const Problem& input, Options options, Preserved preserved, const Backend& backend,
                             Report& report, const Stop& stop)
    : thread_(numberOfThisThread()) {
  options.confirmsVerdicts = true;
  if (preserved == Preserved::EveryAtom) {
    Problem ordered = input;
    auto& program = std::get<Program>(ordered);
    // The assumptions belong to one question, and the solver is to serve many.
    program.assumptions.clear();
    images_ = putInCanonicalOrder(program);
    started_ = backend(ordered, options, preserved, report, stop);
    const Table<Atom, Lit> variables = formula().observed.imagesOfAtoms();
    for (const Atom atom : images_.ids()) images_[atom] = imageOf(variables, images_[atom]);
  } else {
    started_ = backend(input, options, preserved, report, stop);
  }
  // No verdict may rest on a range that the translation has guessed.
  if (formula().observed.isWithinGuesses != kTrue)
    started_.engine = std::make_unique<ConfirmingEngine>(formula(), std::move(started_.engine));
}

Propagation& RunningSolver::propagateWith(UserPropagators& propagators, Tracer* tracer) {
  if (propagation_ && propagation_->isFor(propagators)) return *propagation_;
  const GrowingFormula growing(formula(), tracer);
  const bool isFirst = !propagation_;
  if (!isFirst) {
    // The variables of the last call are in no clause any more, and need not be searched.
    growing.addClause(Inference::Definition, {~propagation_->guard()});
    for (const Lit lit : propagation_->addedLits()) growing.addClause(Inference::Definition, {~lit});
    propagation_.reset();
  }
  const Lit guard = growing.addVariable();
  std::optional<HookSite> site = engine().openToHook();
  if (!site) started_.engine = std::make_unique<PlayingEngine>(growing, std::move(started_.engine));
  const HookSite opened = site ? *site : engine().openToHook().value();
  for (const uint32_t clause : upTo(isFirst ? propagators.lastingClauses.size() : 0)) {
    std::vector<Lit> lits = imagesOf(propagators.lastingClauses[clause]);
    growing.addClause(Inference::Propagator, lits);
    // A player does not read the formula.
    const Lit* const end = opened.onClause ? normalizeClause(lits.data(), lits.data() + lits.size()) : nullptr;
    if (end != nullptr) opened.cdcl.addClause({lits.data(), static_cast<size_t>(end - lits.data())});
  }
  return *(propagation_ = std::make_unique<Propagation>(propagators, opened, images_, guard));
}

std::vector<Lit> RunningSolver::litsOf(const Model& original) const {
  if (!isKept()) return started_.instance->litsOf(original);
  std::vector<Lit> lits;
  for (const Atom atom : IdRange<Atom>(1, original.size())) {
    if (!images_[atom].constant()) lits.push_back(images_[atom].flippedIf(!original.holds(pos(atom))));
  }
  return lits;
}

std::vector<Lit> RunningSolver::imagesOf(Span<Lit> lits) const {
  std::vector<Lit> images;
  for (const Lit lit : lits) images.push_back(imageOf(images_, lit));
  return images;
}

bool RunningSolver::servesThisThread() const { return !hasProcess() || thread_ == numberOfThisThread(); }

void RunningSolver::observe(const Observed& observed, bool withObjectives) const {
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

Model RunningSolver::inputModel(const Model& model, const Problem& input) const {
  if (!isKept()) return started_.instance->inputModel(model);
  const auto& program = std::get<Program>(input);
  Model original(program.atomCount());
  for (const Atom atom : program.atoms()) original.set(pos(atom).flippedIf(!model.holds(images_[atom])));
  original.setReals(model.reals());
  // The variables of later modules are as they were.
  const std::vector<Value>& values = formula().observed.values;
  for (const uint32_t i : upTo(program.observed.values.size()))
    original.setValue(Number{i}, i < values.size() ? values[i].expression.valueIn(model) : model.value(Number{i}));
  return original;
}

double RunningSolver::size() const {
  const Formula& own = formula();
  return static_cast<double>(own.atomCount + own.clauseLitCount() + own.sums.itemCount() + own.linears.size() +
                             own.inequalities.size() + own.observed.reals.inequalities.size());
}

}  // namespace lp2x::core
