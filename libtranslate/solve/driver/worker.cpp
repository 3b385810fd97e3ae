#include "libtranslate/solve/driver/worker.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/search/least_values.h"
#include "libtranslate/solve/search/search.h"

namespace lp2x::core {

/// Leads the solver's messages and its polls to this job. After an exception nothing is known of the solver's state,
/// and a stop ends an outside solver's process, so the solver is dropped in both cases.
template <class Work>
auto Worker::attend(const Job& job, Work work) {
  relay_.target = &job.report;
  stopOfJob_ = &job.stop;
  const auto leave = [&] {
    stopOfJob_ = nullptr;
    pollsLeft_.reset();
  };
  try {
    auto result = work();
    leave();
    return result;
  } catch (...) {
    leave();
    stop();
    throw;
  }
}

/// Runs `work(scope)` under the input's assumptions and the user's clauses, and then takes back what it has added.
template <class Work>
auto Worker::inScope(const Job& job, Work work) {
  const GrowingFormula formula(solver_->formula(), input_.tracer());
  Propagation* const propagation =
      input_.propagators != nullptr ? &solver_->propagateWith(*input_.propagators, input_.tracer()) : nullptr;
  std::vector<Lit> assumptions = solver_->imagesOf(input_.assumptions());
  for (const Lit lit : solver_->imagesOf(job.cube)) assumptions.push_back(lit);
  if (propagation != nullptr) assumptions.insert(assumptions.begin(), propagation->guard());
  Scope scope = solver_->isKept() ? Scope(formula, std::move(assumptions)) : Scope(formula);
  if (propagation != nullptr) scope.notePropagators(propagation->addedLits());
  scope.takeLateClausesFrom([&, next = size_t{0}]() mutable {
    return next < job.clauses.size() ? std::optional(solver_->imagesOf(job.clauses.at(next++))) : std::nullopt;
  });
  scope.catchUp();
  auto result = work(scope);
  scope.close();
  if (propagation != nullptr) propagation->rest();
  return result;
}

Urgency Worker::urgency() {
  if (stopOfJob_ == nullptr) return Urgency::Now;
  if (pollsLeft_ && *pollsLeft_ == 0) return Urgency::Soon;
  if (pollsLeft_) --*pollsLeft_;
  return stopOfJob_->urgency();
}

bool Worker::fits(const Query& query) {
  if (!solver_ || !solver_->isKept() || !solver_->servesThisThread()) return false;
  // Past questions leave constraints behind, which slow the search down once they outweigh the program.
  if (solver_->size() + sizeOfLimits_ > (1 + tuning().leftoverFactor) * neededSize_ + tuning().spareLeftovers)
    return false;
  if (input_.servesCubes()) return true;
  if (amendmentsOf(firstQuery_) != amendmentsOf(query)) return false;
  const bool isUnchanged = revision_ == input_.steps()->revision();
  if (input_.linksTheory()) return isUnchanged || amendmentsOf(query) == amendmentsOf({});
  if (!isUnchanged || assignments_ == Assignments::All) return isUnchanged;
  const Inquiry& inquiry = input_.inquiry(relay_);
  return assignmentsFor(query, inquiry.options, observedOf(inquiry.input)) == Assignments::Some;
}

bool Worker::addModule() {
  const ProgramBuilder& program = *input_.steps();
  const double before = solver_->size();
  const std::optional<Module> module = cutter_->next(program, solver_->images());
  if (!module || !solver_->add(*module, relay_)) return false;
  neededSize_ += solver_->size() - before;
  const std::vector<Heuristic>& heuristics = program.unfinished().heuristics;
  if (heuristics.size() > heuristicCount_) solver_->engine().follow(heuristics, solver_->images());
  revision_ = program.revision();
  heuristicCount_ = heuristics.size();
  return true;
}

bool Worker::catchUp(const Job& job) {
  const bool hasCaughtUp = attend(job, [&] {
    return fits(job.query) && (input_.servesCubes() || revision_ == input_.steps()->revision() || addModule());
  });
  if (!hasCaughtUp) stop();
  return hasCaughtUp;
}

void Worker::translate(const Query& query) {
  stop();
  const Inquiry& inquiry = input_.inquiry(relay_);
  const ProgramBuilder* steps = input_.steps();
  Options options = inquiry.options;
  assignments_ = options.assignments = assignmentsFor(query, options, observedOf(inquiry.input));
  options.awaitsSteps = input_.linksTheory();
  const Preserved preserved = steps != nullptr || input_.servesCubes() ? Preserved::EveryAtom
                              : looksAtTerms(inquiry.query)            ? Preserved::AnswerSetsAndTerms
                                                                       : Preserved::AnswerSets;
  options.asksForOneAnswer =
      preserved != Preserved::EveryAtom && asksForOneAnswer(inquiry.query, observedOf(inquiry.input));
  solver_.emplace(inquiry.input, options, preserved, member_.backend, relay_, stop_);
  observedGeneration_ = 0;
  neededSize_ = solver_->size();
  sizeOfLimits_ = 0;
  if (steps == nullptr) return;
  cutter_.emplace(*steps);
  firstQuery_ = query;
  revision_ = steps->revision();
  heuristicCount_ = steps->unfinished().heuristics.size();
}

void Worker::start(const Job& job, const Member& member) {
  member_ = member;
  attend(job, [&] {
    translate(job.query);
    return true;
  });
}

void Worker::endProcess() {
  if (solver_ && solver_->hasProcess()) stop();
}

/// Prepares for checking answers. That takes as long as the whole program is large, so it waits until it is needed.
const Inquiry& Worker::observe() {
  const Inquiry& inquiry = input_.inquiry(relay_);
  if (std::exchange(observedGeneration_, input_.generation()) == input_.generation()) return inquiry;
  verifier_.emplace(inquiry.input, stop_);
  if (solver_->isKept()) solver_->observe(observedOf(inquiry.input), input_.linksTheory());
  return inquiry;
}

Verdict Worker::probe(const Job& job) {
  if (!job.query.costBound.empty()) return Verdict::Unknown;
  return attend(job, [&] {
    pollsLeft_ = tuning().conflictsBeforeRace;
    Model model;
    const Verdict verdict =
        inScope(job, [&](Scope& scope) { return solver_->engine().solve(model, scope.assumptions()); });
    return verdict == Verdict::Satisfiable && optimizes(job.query, observedOf(observe().input)) ? Verdict::Unknown
                                                                                                : verdict;
  });
}

/// Kept solvers have been translated at different steps, so they have only the atoms in common, and their integers may
/// differ. A Ranked search goes on beyond the optimal answer sets, which are all that the clauses have to hold for.
std::optional<ExchangePort> Worker::openPort(const Job& job) {
  const uint32_t commonCount = solver_->engine().commonAtomCount();
  if (job.exchange == nullptr || commonCount == 0 || job.query.optimization == Optimization::Ranked)
    return std::nullopt;
  if (!solver_->isKept())
    return std::optional<ExchangePort>(std::in_place, *job.exchange, solver_->formula(), commonCount);
  if (std::get<Program>(input_.inquiry(relay_).input).hasTheory()) return std::nullopt;
  return std::optional<ExchangePort>(std::in_place, *job.exchange, solver_->formula(), solver_->images());
}

Outcome Worker::search(const Job& job, Audience& audience) {
  Outcome outcome = attend(job, [&] {
    if (job.query.optimization == Optimization::Ranked && !observedOf(observe().input).objectives.empty())
      return rank(job, audience);
    std::optional<ExchangePort> port = openPort(job);
    if (port) solver_->engine().setPort(&*port);
    Outcome found = searchOnce(job, job.query, audience);
    solver_->engine().setPort(nullptr);
    return found;
  });
  if (job.stop()) endProcess();
  return outcome;
}

Outcome Worker::searchOnce(const Job& job, Query query, Audience& audience) {
  return inScope(job, [&](Scope& scope) {
    Engine& engine = solver_->engine();
    std::optional<Model> first;
    if (input_.start != nullptr && listed_.empty()) {
      observe();
      boundCosts(std::exchange(query.costBound, {}), scope);
      first = takeStart(job, scope.assumptions());
    }
    // Many questions about a program in steps have no answer, and those need not wait for `observe`.
    if (solver_->isKept() && !first) {
      if (!query.costBound.empty()) observe();
      boundCosts(std::exchange(query.costBound, {}), scope);
      if (const Verdict verdict = engine.solve(first.emplace(), scope.assumptions()); verdict != Verdict::Satisfiable) {
        Outcome outcome;
        outcome.exhausted = verdict == Verdict::Unsatisfiable;
        outcome.gaveUp = !outcome.exhausted;
        outcome.statistics.search = engine.statistics();
        return outcome;
      }
    }
    const Inquiry& inquiry = observe();
    query.subsetMinimal = inquiry.query.subsetMinimal;
    for (const Objective& objective : scope.formula()->observed.objectives)
      sizeOfLimits_ += 2 * static_cast<double>(objective.terms.size());
    // Once answers are left out, the bounds and answers of the whole problem say nothing.
    Reporter::LitsOf litsOf;
    if (listed_.empty()) litsOf = [&](const Model& original) { return solver_->litsOf(original); };
    Reporter reporter(
        query, audience, [&](const Model& model) { return checkedAnswer(inquiry, model, audience); }, litsOf);
    Outcome outcome = core::search(engine, scope, query, reporter, listed_, std::move(first));
    isHeard_ = reporter.wantsMore();
    return outcome;
  });
}

/// Returns the start as a model of the formula, or else gives it to the engine as a hint.
std::optional<Model> Worker::takeStart(const Job& job, Span<Lit> assumptions) {
  Model original = input_.start->original;
  original.resize(atomCountOf(observe().input));
  const std::vector<Lit> hint = solver_->litsOf(original);
  // After an earlier question, a list that follows heuristics would take the first model for the search's own.
  if (input_.start->isAnswerSet && !(solver_->isKept() && solver_->engine().followsHeuristics())) {
    std::vector<Lit> lits(assumptions.begin(), assumptions.end());
    lits.insert(lits.end(), hint.begin(), hint.end());
    if (std::optional<Model> model = completeStart(solver_->formula(), lits, original, job.stop)) return model;
    relay_.inform("the start is an answer set, but not one that is asked for; it is used as a hint");
  }
  if (!solver_->engine().takeHint(hint))
    relay_.warn(fmt::format("{} takes no hints, so the start is of no use", member_.name));
  return std::nullopt;
}

/// A search leaves its formula bound to one cost, so the next cost starts from a new translation. That has the same
/// variables, since the translation is deterministic.
Outcome Worker::rank(const Job& job, Audience& audience) {
  LP2X_ASSERT(!solver_->isKept());
  Query query = job.query;
  const uint64_t limit = query.modelLimit.value_or(0);
  Outcome whole = searchOnce(job, query, audience);
  for (bool hasModel = whole.models > 0; hasModel && whole.exhausted && isHeard_ && !whole.missingOptimum;) {
    whole.exhausted = false;
    if (whole.models == limit) break;
    if (limit > 0) query.modelLimit = limit - whole.models;
    Report silent;
    relay_.target = &silent;
    translate(query);
    relay_.target = &job.report;
    const Outcome next = searchOnce(job, query, audience);
    hasModel = next.models > 0;
    whole.models += next.models;
    whole.exhausted = next.exhausted;
    whole.gaveUp = next.gaveUp;
    addSearchStatistics(next.statistics.search, whole.statistics.search);
  }
  return whole;
}

/// Checks the model against the input. Integers of clingo-dl get their least values first.
Answer Worker::checkedAnswer(const Inquiry& inquiry, const Model& model, Audience& audience) {
  Model original = solver_->inputModel(model, inquiry.input);
  const auto* program = std::get_if<Program>(&inquiry.input);
  if (program != nullptr && !program->observed.values.empty() &&
      program->observed.valueStyle == ValueStyle::Difference && !checkTheory(*program, original))
    setLeastValues(*program, original);
  Answer answer = verifier_->verify(original, solver_->formula().observed, model,
                                    inquiry.query.listsTerms || looksAtTerms(inquiry.query));
  if (program != nullptr && inquiry.query.listsAtoms) listAtoms(*program, original, answer);
  audience.share(original, answer);
  return answer;
}

ShrunkCore Worker::findCore(const Job& job, Span<Lit> candidates) {
  ShrunkCore found = attend(job, [&] {
    return inScope(job, [&](Scope& scope) {
      if (!job.query.costBound.empty()) observe();
      boundCosts(job.query.costBound, scope);
      return core::findCore(solver_->engine(), scope.assumptions(), solver_->imagesOf(candidates));
    });
  });
  if (job.stop()) endProcess();
  return found;
}

std::optional<Lit> Worker::chooseBranch(const Job& job, Span<Lit> candidates) {
  const std::optional<uint32_t> position = attend(job, [&] {
    return inScope(job, [&](Scope& scope) {
      return solver_->engine().chooseBranch(scope.assumptions(), solver_->imagesOf(candidates));
    });
  });
  return position ? std::optional(candidates[*position]) : std::nullopt;
}

/// Atoms with the same image are equal in every answer set, so any of them can stand for it.
std::optional<GuidingPath> Worker::guidingPath() const {
  std::optional<GuidingPath> path = solver_ ? solver_->engine().guidingPath() : std::nullopt;
  if (!path) return std::nullopt;
  Table<Atom, Lit> originals(solver_->formula().atomCount, kTrue);
  for (const Atom atom : solver_->images().ids()) {
    const Lit image = solver_->images()[atom];
    originals[image.atom()] = pos(atom).flippedIf(image.negative());
  }
  for (Lit& lit : path->lits) {
    lit = imageOf(originals, lit);
    if (lit.constant()) return std::nullopt;
  }
  return path;
}

void listAtoms(const Program& program, const Model& original, Answer& answer) {
  for (const Atom atom : program.atoms()) {
    const Origin& origin = program.origins[atom];
    if (original.holds(pos(atom)) && origin.kind == Origin::Input)
      answer.atoms.push_back(static_cast<int32_t>(origin.first));
  }
  if (program.observed.valueStyle != ValueStyle::Assignment) return;
  for (const Value& value : program.observed.values) {
    if (!value.isShownIn(original)) answer.hiddenValues.emplace_back(value.name, value.expression.valueIn(original));
  }
}

}  // namespace lp2x::core
