#include "libtranslate/solve/driver/driver.h"

#include "libtranslate/solve/driver/conquest.h"
#include "libtranslate/solve/driver/cube_threads.h"
#include "libtranslate/solve/driver/race.h"

namespace lp2x::core {
namespace {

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

/// Calls a function when its scope ends.
using AtExit = std::unique_ptr<void, std::function<void(void*)>>;

}  // namespace

/// Hands the answers to the user, passes on none after the user has had enough, and interrupts an optimization to which
/// the user has added a clause.
class Driver::Listener : public Audience {
 public:
  Listener(Driver& driver, const Question& question) : driver_(driver), question_(question) {}

  bool improve(const Answer& answer) override {
    const size_t clausesBefore = driver_.clauses_->size();
    pass(answer);
    isInterrupted = wantsMore && driver_.clauses_->size() > clausesBefore && !answer.costs.empty();
    return true;
  }

  bool wantsBetter() const override { return wantsMore && !isInterrupted; }

  bool list(const Answer& answer) override {
    if (!listsOptima) return wantsBetter() && pass(answer);
    Answer optimal = answer;
    optimal.isProvenBest = true;
    return pass(optimal);
  }

  Weight exchangeBounds(uint32_t rank, Weight bound) override {
    question_.report.bounded(rank, bound);
    return bound;
  }

  bool wantsMore = true;
  bool isInterrupted = false;
  bool listsOptima = false;  ///< the search is bound to costs that an earlier one has proven optimal
  uint64_t heard = 0;
  std::vector<Weight> lastCosts;

 private:
  bool pass(const Answer& answer) {
    if (answer.isProvenBest)
      refuseEndlessDescent(observedOf(driver_.input_.inquiry(driver_.relay_).input), answer.costs);
    ++heard;
    lastCosts = answer.costs;
    return wantsMore = !question_.onAnswer || question_.onAnswer(answer);
  }

  Driver& driver_;
  const Question& question_;
};

const std::vector<Member>& Driver::members() {
  if (!members_.empty()) return members_;
  members_ = lineUp_(input_.inquiry(relay_), relay_);
  if (input_.propagators != nullptr && members_.size() > 1) {
    relay_.warn("a program with a propagator is solved in one thread");
    members_.resize(1);
  }
  startsWithBuiltIn_ = members_[0].isBuiltIn;
  workers_.resize(members_.size());
  for (std::unique_ptr<Worker>& worker : workers_) {
    if (!worker) worker = std::make_unique<Worker>(input_);
  }
  return members_;
}

/// Brings the first worker up to date, in this thread.
Worker& Driver::firstWorker(const Job& job) {
  if (workers_.empty() || !workers_[0]->catchUp(job)) {
    const Member& member = members()[0];
    workers_[0]->start(job, member);
  }
  return *workers_[0];
}

bool Driver::splits() {
  const std::vector<Member>& all = members();
  return all.size() > 1 && all[0].splits && !obstacleToCubes(input_.inquiry(relay_));
}

/// Returns null unless the question is to be split into cubes.
std::unique_ptr<CubePool> Driver::openPool(const Question& question) {
  if (openCluster_ && input_.steps() == nullptr) {
    if (const std::optional<std::string_view> obstacle = obstacleToCubes(input_.inquiry(relay_)))
      fail(Failure::Usage, "a cluster cannot take {}", *obstacle);
    return openCluster_(input_.inquiry(relay_), question.stop);
  }
  if (!splits()) return nullptr;
  if (input_.steps() == nullptr) input_.serveCubes();
  return std::make_unique<CubeThreads>(input_, members(), workers_, *clauses_, relay_, question.stop);
}

/// Most questions about a program in steps are easy, so the first built-in solver tries those before threads are
/// started.
Outcome Driver::search(const Query& query, const Question& question, Audience& audience, bool isFirstSearch) {
  auto begin = [&, hasBegun = !isFirstSearch]() mutable {
    if (!std::exchange(hasBegun, true) && question.onSearch) question.onSearch();
  };
  input_.start = isFirstSearch ? question.start : nullptr;
  const bool isRemote = openCluster_ && input_.steps() == nullptr;
  if (workers_.empty() && !isRemote) members();
  if (!isRemote && (workers_.size() == 1 || (input_.steps() != nullptr && startsWithBuiltIn_))) {
    const Job job{query, *clauses_, question.report, question.stop};
    Worker& worker = firstWorker(job);
    begin();
    if (isFirstSearch) worker.startQuestion();
    if (workers_.size() == 1) return worker.search(job, audience);
    const Verdict verdict = worker.probe(job);
    const bool isEasy = verdict == Verdict::Satisfiable && (query.modelLimit.value_or(1) == 1 || !splits());
    if (isEasy || verdict == Verdict::Unsatisfiable || question.stop()) return worker.search(job, audience);
  }
  // The cubes are for the query of the inquiry, and a later search has another one.
  if (const std::unique_ptr<CubePool> pool = isFirstSearch ? openPool(question) : nullptr) {
    begin();
    return conquer(input_.inquiry(relay_), *clauses_, question.countsOnly, *pool, audience, relay_, question.stop);
  }
  ClauseExchange exchange;
  const std::vector<Member>& racers = members();
  begin();
  const auto compete = [&](uint32_t position, Audience& lane, Report& report, const Stop& stop) {
    const Job job{query, *clauses_, report, stop, {}, &exchange};
    Worker& worker = *workers_[position];
    // A process ends with the thread that has started it.
    const AtExit cleanUp(&worker,
                         [&](void* /*unused*/) { input_.steps() != nullptr ? worker.endProcess() : worker.stop(); });
    if (worker.member().name != racers[position].name || !worker.catchUp(job)) worker.start(job, racers[position]);
    worker.startQuestion();
    return worker.search(job, lane);
  };
  return race(query, racers, compete, audience, relay_, question.stop);
}

Outcome Driver::answer(const Question& question) {
  members_.clear();
  clauses_.emplace();
  const AtExit cleanUp(this, [&](void* /*unused*/) { clauses_.reset(); });
  Listener listener(*this, question);
  Query query = question.query;
  Outcome outcome = search(query, question, listener, true);

  // A clause may exclude the incumbent, so the optimization starts again, below the costs of that.
  const uint64_t limit = endsAtOptimum(query) ? query.modelLimit.value_or(0) : 0;
  const bool wasInterrupted = listener.isInterrupted;
  while (std::exchange(listener.isInterrupted, false) && listener.heard != limit &&
         !suffices(query, listener.lastCosts)) {
    Query better = query;
    better.optimization = Optimization::Optimum;
    better.costBound = listener.lastCosts;
    --better.costBound.back();
    better.modelLimit = limit > 0 ? limit - listener.heard : 0;
    outcome = search(better, question, listener, false);
    outcome.optimumProven = outcome.exhausted && !outcome.missingOptimum;
  }
  if (wasInterrupted && outcome.optimumProven && !endsAtOptimum(query)) {
    query.optimization = Optimization::None;
    query.costBound = listener.lastCosts;
    query.modelLimit = query.modelLimit.value_or(0);
    listener.listsOptima = true;
    outcome = search(query, question, listener, false);
    outcome.optimumProven = true;
    outcome.optimalModels = outcome.models;
  }
  if (!question.countsOnly) outcome.models = listener.heard;
  if (outcome.optimumProven) refuseEndlessDescent(observedOf(input_.inquiry(relay_).input), listener.lastCosts);
  return outcome;
}

Outcome Driver::solve(Problem problem, const Question& question) && {
  relay_.target = &question.report;
  std::optional<Start> start = question.start != nullptr ? std::optional(*question.start) : std::nullopt;
  input_.setWhole(std::move(problem), question.query, start, relay_);
  Question renumbered = question;
  renumbered.start = start ? &*start : nullptr;
  Outcome outcome = answer(renumbered);
  if (const auto* program = std::get_if<Program>(&input_.inquiry(relay_).input);
      program != nullptr && verdictMayDifferForReals(*program, outcome)) {
    relay_.inform("the variables were taken for integers, as in clingcon; clingo-lpx and --reals take them for reals");
  }
  return outcome;
}

void Driver::takeStep(const ProgramBuilder& program, std::vector<Lit> assumptions, const Question& question) {
  relay_.target = &question.report;
  input_.setStep(program, std::move(assumptions), question.query);
  input_.propagators = question.propagators;
  if (question.propagators != nullptr && workers_.size() > 1) workers_.clear();
}

Outcome Driver::solve(const ProgramBuilder& program, std::vector<Lit> assumptions, const Question& question) {
  takeStep(program, std::move(assumptions), question);
  return answer(question);
}

ShrunkCore Driver::findCore(const ProgramBuilder& program, std::vector<Lit> assumptions, Span<Lit> candidates,
                            const Question& question) {
  takeStep(program, std::move(assumptions), question);
  members_.clear();
  const LateClauses none;
  const Job job{question.query, none, question.report, question.stop};
  Worker& worker = firstWorker(job);
  worker.startQuestion();
  return worker.findCore(job, candidates);
}

void Driver::require(std::vector<Lit> clause) {
  LP2X_ASSERT(takesClauses());
  const Observed& observed = observedOf(input_.inquiry(relay_).input);
  if (observed.reals.objective && !observed.objectives.empty())
    fail(Failure::Usage, "no clause can be added while both #minimize and an objective over reals are at work");
  clauses_->add(std::move(clause));
}

void Driver::endProcesses() {
  for (const std::unique_ptr<Worker>& worker : workers_) worker->endProcess();
}

Outcome solveOnce(Inquiry inquiry, std::vector<Member> members, Report& report, const Stop& stop,
                  const std::function<void(const Answer&)>& announce) {
  const auto onAnswer = [&](const Answer& answer) {
    announce(answer);
    return true;
  };
  return Driver(
             {inquiry.options, {}, [&](const Inquiry& /*amended*/, Report& /*report*/) { return std::move(members); }})
      .solve(std::move(inquiry.input), {inquiry.query, report, stop, onAnswer});
}

}  // namespace lp2x::core
