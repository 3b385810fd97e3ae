#include "libtranslate/solve/driver/driver_input.h"

#include "libtranslate/passes/domain_heuristic.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/canonical_order.h"
#include "libtranslate/program/theory_options.h"

namespace lp2x::core {

void settleProjection(Observed& observed, uint32_t atomCount, const Query& query) {
  if (query.projection == Projection::Shown) observed.projection.reset();
  if (query.projection == Projection::Directive && !observed.projection) observed.projection.emplace();
  if (query.goal == Goal::Models || !observed.projection) return;
  // As in clingo, the consequences are those among the #project atoms and the facts, even without --project.
  Table<Atom, bool> counts(atomCount);
  counts[kTrue.atom()] = true;
  for (const Lit lit : *observed.projection) counts[lit.atom()] = true;
  for (Lit& lit : observed.shown) lit = counts[lit.atom()] ? lit : kFalse;
}

Assignments assignmentsFor(const Query& query, const Options& options, const Observed& observed) {
  if (query.projection != Projection::None || query.goal != Goal::Models || query.subsetMinimal)
    return Assignments::Some;
  const bool optimizes =
      !observed.objectives.empty() && !options.dropObjective && query.optimization != Optimization::None;
  const bool listsSeveral = optimizes ? !endsAtOptimum(query) : query.modelLimit.value_or(1) != 1;
  return listsSeveral ? Assignments::All : Assignments::Some;
}

namespace {

void checkQuery(const Query& query) {
  const bool ranks = query.optimization == Optimization::Ranked;
  if (query.goal != Goal::Models && (query.subsetMinimal || ranks))
    fail(Failure::Usage, "consequences go with neither the best nor the subset-minimal answer sets");
  if (query.subsetMinimal && ranks) fail(Failure::Usage, "choose either the best or the subset-minimal answer sets");
  if (!query.sufficientCosts.empty() && (query.goal != Goal::Models || query.subsetMinimal || ranks))
    fail(Failure::Usage, "--opt-stop goes with neither consequences nor the best or the minimal answer sets");
}

/// Makes the input say what the query asks of its projection, its heuristics and its kind of models.
void amend(Inquiry& inquiry, Report& report) {
  Query& query = inquiry.query;
  // The check compares the costs of the input with those of the translation.
  if (inquiry.options.dropObjective) observedOf(inquiry.input).dropCosts();
  settleProjection(observedOf(inquiry.input), atomCountOf(inquiry.input), query);
  if (const Observed& observed = observedOf(inquiry.input);
      observed.reals.objective &&
      (query.optimization == Optimization::Ranked ||
       std::max(query.costBound.size(), query.sufficientCosts.size()) > observed.objectives.size())) {
    fail(
        Failure::Usage,
        "an objective over reals goes with neither --best nor a bound in --opt-mode or --opt-stop; bound it by a &sum");
  }
  auto* program = std::get_if<Program>(&inquiry.input);
  if (program == nullptr) {
    if (query.followsDomain) fail(Failure::Usage, "--enum-mode=domRec needs a program, and this is a formula");
    return;
  }
  addDefaultHeuristics(*program, query.defaultHeuristic);
  if (query.followsDomain) {
    std::vector<Lit> lits = disfavouredLits(*program);
    if (lits.empty()) report.warn("--enum-mode=domRec has no effect, since no atom has a level above 0");
    query.subsetMinimal = query.subsetMinimal || !lits.empty();
    if (!lits.empty()) program->observed.projection = std::move(lits);
  }
  if (query.allowsSelfSupport) allowSelfSupport(*program);
}

void renumber(Model& model, const Table<Atom, Lit>& images) {
  model.resize(images.size());
  const Model before = model;
  for (const Atom atom : IdRange<Atom>(1, images.size())) model.set(images[atom].flippedIf(!before.holds(pos(atom))));
}

bool observeAlike(const Query& a, const Query& b) {
  return a.costBound.size() == b.costBound.size() && a.sufficientCosts.size() == b.sufficientCosts.size() &&
         amendmentsOf(a) == amendmentsOf(b) && a.projection == b.projection && a.goal == b.goal;
}

}  // namespace

void DriverInput::setWhole(Problem problem, const Query& query, std::optional<Start>& given, Report& report) {
  checkQuery(query);
  Inquiry& inquiry = inquiry_.emplace(Inquiry{std::move(problem), options_, query});
  amend(inquiry, report);
  if (auto* program = std::get_if<Program>(&inquiry.input)) {
    const Table<Atom, Lit> images = putInCanonicalOrder(*program);
    if (given) renumber(given->original, images);
  }
  steps_ = nullptr;
  isUpToDate_ = true;
  ++generation_;
}

void DriverInput::setStep(const ProgramBuilder& program, std::vector<Lit> assumptions, const Query& query) {
  checkQuery(query);
  if (inquiry_ && (revision_ != program.revision() || !observeAlike(inquiry_->query, query))) inquiry_.reset();
  steps_ = &program;
  query_ = &query;
  assumptions_ = std::move(assumptions);
  isUpToDate_ = false;
}

void DriverInput::serveCubes() {
  LP2X_ASSERT(steps_ == nullptr && isUpToDate_);
  servesCubes_ = true;
  assumptions_ = std::get<Program>(inquiry_->input).assumptions;
}

void DriverInput::serveCubes(Inquiry inquiry) {
  inquiry_ = std::move(inquiry);
  isUpToDate_ = true;
  ++generation_;
  serveCubes();
}

bool DriverInput::linksTheory() const {
  return steps_ != nullptr && steps_->unfinished().observed.valueStyle == ValueStyle::Difference &&
         (steps_->variableCount() == 0 || !theoryOptions_.amendsIntegers());
}

const Inquiry& DriverInput::inquiry(Report& report) {
  if (!inquiry_) {
    Inquiry made{steps_->programOfStep(), options_, *query_, true};
    auto& program = std::get<Program>(made.input);
    applyTheoryOptions(theoryOptions_, program);
    made.query.subsetMinimal = false;
    amend(made, report);
    minimizesForDomain_ = made.query.subsetMinimal;
    inquiry_ = std::move(made);
    revision_ = steps_->revision();
    ++generation_;
  }
  if (!isUpToDate_) {
    std::get<Program>(inquiry_->input).assumptions = assumptions_;
    inquiry_->query = *query_;
    inquiry_->query.subsetMinimal = query_->subsetMinimal || minimizesForDomain_;
    isUpToDate_ = true;
  }
  return *inquiry_;
}

}  // namespace lp2x::core
