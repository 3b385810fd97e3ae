#include "libtranslate/solve/driver/cube_solver.h"

#include <deque>

#include "libtranslate/base/stopwatch.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/search/clause_exchange.h"
#include "libtranslate/solve/search/query.h"

namespace lp2x::core {

/// Gathers what the searches of one task find, and stops them when the time is up.
class CubeSolver::Collector : public Audience, public Report {
 public:
  Collector(const CubeTask& task, const Stop& outer, bool reportsEarly, CubeResult& result)
      : outer(outer), costBound(task.costBound), task_(task), reportsEarly_(reportsEarly), result_(result) {}

  void share(const Model& original, const Answer& /*answer*/) override {
    if (task_.goal != CubeTask::Count) checked_ = original;
  }

  bool improve(const Answer& answer) override {
    if (exceeds(answer.costs, costBound)) return true;
    costBound = answer.costs;
    --costBound.back();
    // The answers of a task come all at once, so the worse ones would only cost their transfer and their check.
    result_.models.clear();
    return list(answer);
  }

  bool list(const Answer& /*answer*/) override {
    if (result_.count++ == 0 && reportsEarly_ && task_.goal != CubeTask::Count)
      deadline = std::min(deadline, clock.seconds() + task_.secondsToReport);
    if (task_.goal != CubeTask::Count) result_.models.push_back(std::move(checked_));
    return true;
  }

  Weight exchangeBounds(uint32_t rank, Weight bound) override {
    LP2X_ASSERT(rank <= lowerBounds.size());
    lowerBounds.resize(rank);
    lowerBounds.push_back(bound);
    isRefuted = isRefuted || exceeds(lowerBounds, costBound);
    return bound;
  }

  void passOn(const FlatLists<Lit>& learnt) {
    for (const Span<Lit> clause : learnt) result_.clauses.add(clause);
  }

  void warn(const std::string& message) override { result_.warnings.push_back(message); }

  const Stop& outer;
  const Stopwatch clock;
  double deadline = 0;
  FlatLists<Lit> imports;           ///< are for the next search
  std::vector<Weight> costBound;    ///< is just below the best answer so far
  std::vector<Weight> lowerBounds;  ///< of the current search
  bool isRefuted = false;           ///< a lower bound has passed `costBound`
  const Stop stop{[this] { return isRefuted || clock.seconds() > deadline ? Urgency::Soon : outer.urgency(); }};

 private:
  const CubeTask& task_;
  const bool reportsEarly_;
  CubeResult& result_;
  Model checked_;
};

const Inquiry& CubeSolver::inquiry() {
  Report silent;
  return input_.inquiry(silent);
}

void CubeSolver::prepare(Report& report, const Stop& stop) {
  const Job job{inquiry().query, clauses_, report, stop};
  if (worker_.member().name != member_.name || !worker_.catchUp(job)) worker_.start(job, member_);
}

/// The time for a translation does not count towards the deadline, since a cube could otherwise never be finished.
Outcome CubeSolver::ask(const Query& query, const Cube& cube, Collector& collector) {
  Outcome outcome;
  try {
    const Stopwatch translating;
    prepare(collector, collector.outer);
    collector.deadline += translating.seconds();
    worker_.startQuestion();
    ClauseExchange exchange(std::exchange(collector.imports, {}), tuning().cubeClauseSize);
    outcome = worker_.search({query, clauses_, collector, collector.stop, cube, &exchange}, collector);
    collector.passOn(known_.sift(exchange.kept()));
  } catch (const Stopped&) {
    outcome.gaveUp = true;
  }
  if (outcome.gaveUp && !collector.stop()) fail(Failure::Solver, "{} gave up", member_.name);
  return outcome;
}

double CubeSolver::secondsFor(const CubeTask& task) const {
  return std::max(task.seconds, member_.isBuiltIn ? 0 : tuning().outsideCubeFactor * task.secondsToReport);
}

/// Lists the answers in the cube of all literals of the path. Returns true if the path is to advance beyond that cube,
/// since it is finished or has gone into the rest. Otherwise the path now has what is left of it.
bool CubeSolver::list(const CubeTask& task, GuidingPath& path, Collector& collector, CubeResult& result) {
  Query query = inquiry().query;
  query.optimization = Optimization::None;
  query.modelLimit = task.modelLimit;
  query.costBound = task.costBound;
  const uint64_t before = result.count;
  const Outcome outcome = ask(query, path.lits, collector);
  addSearchStatistics(outcome.statistics.search, result.statistics);
  if (outcome.exhausted) return true;
  if (result.count > before) {
    if (const std::optional<GuidingPath> left = outcome.gaveUp ? worker_.guidingPath() : std::nullopt) {
      path.append(*left);
      return false;
    }
    result.repeatsModels = true;
    if (task.goal == CubeTask::Count) result.count = before;
  }
  // The next task can go on with a path, and has its other cubes to give away.
  if (!outcome.gaveUp || (!path.open.empty() && !result.repeatsModels)) return false;
  result.rest = split(path.lits, task, collector.outer);
  return true;
}

/// Goes along the path until the time is up, and then gives its largest cubes away.
void CubeSolver::follow(const CubeTask& task, Collector& collector, CubeResult& result) {
  GuidingPath path = task.path;
  while (list(task, path, collector, result)) {
    if (path.open.empty()) return;
    path.advance();
    if (!result.rest.empty() || collector.stop()) break;
  }
  while (result.rest.size() + 1 < task.pieces && !path.open.empty()) result.rest.push_back(path.splitOff());
  result.rest.push_back(std::move(path));
}

/// A search below the best cost is quick to find better answers. One without that bound gets a model to start from, and
/// can then raise the lower bound by cores. Each has half of the time.
void CubeSolver::optimize(const CubeTask& task, Collector& collector, CubeResult& result) {
  LP2X_ASSERT(task.path.open.empty());
  const Cube& cube = task.path.lits;
  Query query = inquiry().query;
  query.optimization = Optimization::Optimum;
  query.modelLimit = 0;
  query.gap = 0;
  query.sufficientCosts.clear();
  for (const bool isBound : {true, false}) {
    query.costBound = isBound ? collector.costBound : inquiry().query.costBound;
    collector.deadline = collector.clock.seconds() + secondsFor(task) / 2;
    collector.lowerBounds.clear();
    const Outcome outcome = ask(query, cube, collector);
    addSearchStatistics(outcome.statistics.search, result.statistics);
    // A later priority is unbounded only for the best costs of this cube, which need not be the best of all.
    if (outcome.missingOptimum && observedOf(inquiry().input).objectives.size() > 1)
      fail(Failure::Input, "an objective with several priorities is unbounded in some cube; solve without cubes");
    result.isUnbounded = outcome.missingOptimum.has_value();
    result.lowerBounds = std::max(result.lowerBounds, collector.lowerBounds);
    if (outcome.exhausted || collector.isRefuted) return;
    if (result.count > 0 || collector.outer()) break;
  }
  result.rest = split(cube, task, collector.outer);
}

/// Projections stay disjoint only if the atoms to split on are projected. An outside solver would begin the same cube
/// from nothing again, so for it every cube is split.
std::vector<GuidingPath> CubeSolver::split(const Cube& cube, const CubeTask& task, const Stop& stop) {
  const uint32_t pieces = std::max(task.pieces, member_.isBuiltIn ? 1U : 2U);
  if (pieces == 1 || stop()) return {GuidingPath{cube}};
  const auto& program = std::get<Program>(inquiry().input);
  std::vector<Lit> candidates;
  if (task.goal != CubeTask::Optimize && inquiry().query.projection != Projection::None) {
    candidates = program.observed.projected();
  } else {
    for (const Atom atom : program.atoms()) candidates.push_back(pos(atom));
  }
  Report silent;
  const Job job{inquiry().query, clauses_, silent, stop};
  Worker& worker = member_.isBuiltIn ? worker_ : splitter_;
  if (!worker.catchUp(job)) worker.start(job, builtIn_);
  std::vector<GuidingPath> rest;
  std::deque<Cube> open{cube};
  for (; !open.empty(); open.pop_front()) {
    const Cube& next = open.front();
    const std::optional<Lit> lit = rest.size() + open.size() < pieces
                                       ? worker.chooseBranch({job.query, clauses_, silent, stop, next}, candidates)
                                       : std::nullopt;
    if (!lit) {
      rest.push_back({next});
      continue;
    }
    for (const Lit side : {*lit, ~*lit}) open.emplace_back(next).push_back(side);
  }
  return rest;
}

CubeResult CubeSolver::solve(const CubeTask& task, const Stop& stop) try {
  // A list can go on from any answer only if the solver knows which part of the cube is left.
  const auto& program = std::get<Program>(inquiry().input);
  const bool canGoOn = task.goal == CubeTask::Optimize ||
                       (program.observed.valueStyle != ValueStyle::Assignment && program.heuristics.empty());
  CubeResult result;
  Collector collector(task, stop, member_.isBuiltIn && canGoOn, result);
  collector.imports = known_.sift(task.clauses);
  collector.deadline = secondsFor(task);
  task.goal == CubeTask::Optimize ? optimize(task, collector, result) : follow(task, collector, result);
  result.seconds = collector.clock.seconds();
  return result;
} catch (const Stopped&) {
  CubeResult result;
  result.rest = {task.path};
  return result;
}

}  // namespace lp2x::core
