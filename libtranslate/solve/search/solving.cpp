#include "libtranslate/solve/search/solving.h"

#include "libtranslate/base/interner.h"
#include "libtranslate/passes/domain_heuristic.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/canonical_order.h"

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

void assume(Span<int32_t> literals, Problem& input) {
  if (literals.empty()) return;
  auto* program = std::get_if<Program>(&input);
  if (program == nullptr) fail(Failure::Usage, "assumptions and --compute need a program, and this is a formula");
  IntegerMap<Lit> byNumber;
  for (const Atom atom : program->atoms()) {
    if (program->origins[atom].kind == Origin::Input) byNumber.emplace(program->origins[atom].first, pos(atom));
  }
  for (const int64_t literal : literals) {
    if (literal == 0) fail(Failure::Input, "0 is not a literal");
    const auto known = byNumber.find(std::abs(literal));
    program->rules.addConstraint({(known == byNumber.end() ? kFalse : known->second).flippedIf(literal > 0)});
  }
}

void checkQuery(const Query& query) {
  const bool ranks = query.optimization == Optimization::Ranked;
  if (query.goal != Goal::Models && (query.subsetMinimal || ranks))
    fail(Failure::Usage, "consequences go with neither the best nor the subset-minimal answer sets");
  if (query.subsetMinimal && ranks) fail(Failure::Usage, "choose either the best or the subset-minimal answer sets");
  if (!query.sufficientCosts.empty() && (query.goal != Goal::Models || query.subsetMinimal || ranks))
    fail(Failure::Usage, "--opt-stop goes with neither consequences nor the best or the minimal answer sets");
}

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

namespace {

Inquiry settled(Inquiry inquiry, Report& report) {
  checkQuery(inquiry.query);
  assume(inquiry.query.assumptions, inquiry.input);
  inquiry.options.assignments = assignmentsFor(inquiry.query, inquiry.options, observedOf(inquiry.input));
  amend(inquiry, report);
  if (auto* program = std::get_if<Program>(&inquiry.input)) putInCanonicalOrder(*program);
  return inquiry;
}

/// Whether the program may be one for clingo-lpx, whose language is part of clingcon's, and have another result there.
/// An optimum stays if all constraints are weak differences, since those are totally unimodular.
bool verdictMayDifferForReals(const Program& program, const Outcome& outcome) {
  const auto isOfBoth = [](const TheoryAtom& atom) {
    return atom.kind == TheoryAtom::Domain
               ? atom.intervals.size() <= 1
               : atom.kind == TheoryAtom::Compare && atom.products.empty() && atom.comparison != Comparison::Unequal;
  };
  const auto isWeakDifference = [](const TheoryAtom& atom) {
    return isDifference(atom.elements[0].value.numberTerms) && !atom.isExact && atom.comparison != Comparison::Less &&
           atom.comparison != Comparison::Greater;
  };
  const std::vector<TheoryAtom>& atoms = program.theory.atoms;
  if (program.observed.valueStyle != ValueStyle::Assignment || !std::all_of(atoms.begin(), atoms.end(), isOfBoth))
    return false;
  return outcome.optimumProven ? !std::all_of(atoms.begin(), atoms.end(), isWeakDifference)
                               : outcome.exhausted && outcome.models == 0;
}

}  // namespace

Solving::Solving(Inquiry inquiry, std::vector<Member> members, Report& report, Stop stop)
    : inquiry_(settled(std::move(inquiry), report)),
      members_(std::move(members)),
      report_(report),
      stop_(std::move(stop)) {
  if (members_.size() == 1) alone_.emplace(inquiry_, members_[0].backend, report, stop_);
}

Outcome Solving::run(const std::function<void(const Answer&)>& announce) {
  const Observed& observed = observedOf(inquiry_.input);
  std::vector<Weight> lastCosts;
  const std::function<void(const Answer&)> pass = [&](const Answer& answer) {
    if (answer.isProvenBest) refuseEndlessDescent(observed, answer.costs);
    lastCosts = answer.costs;
    announce(answer);
  };
  SoleAudience audience(pass, report_);
  Outcome outcome = alone_ ? alone_->run(audience) : race(inquiry_, members_, report_, stop_, pass);
  if (outcome.optimumProven) refuseEndlessDescent(observed, lastCosts);
  if (const auto* program = std::get_if<Program>(&inquiry_.input);
      program != nullptr && verdictMayDifferForReals(*program, outcome)) {
    report_.inform("the variables were taken for integers, as in clingcon; clingo-lpx and --reals take them for reals");
  }
  return outcome;
}

}  // namespace lp2x::core
