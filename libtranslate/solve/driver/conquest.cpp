// At all times, each answer that is still of interest lies in a cube that is waiting, running or lost. So a search is
// exhausted once no cube waits or runs, unless one has been lost.
//
// Cubes can make a problem harder, since each has to find the cores and lemmas of the others again. So one worker of a
// cluster races them on the whole problem. For a first answer, a part of the short tasks do so too, as a portfolio that
// shares its clauses. None of them is a share of the search: nothing is lost if they fail or lag.
#include "libtranslate/solve/driver/conquest.h"

#include <deque>
#include <map>
#include <set>
#include <unordered_set>

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/driver/cube_clauses.h"
#include "libtranslate/solve/search/query.h"

namespace lp2x::core {
namespace {

[[noreturn]] void failForOtherProgram() { fail(Failure::Solver, "a worker has answered another program"); }

class Conquest {
 public:
  Conquest(const Inquiry& inquiry, const LateClauses& clauses, CubePool& pool, Audience& audience, Report& report,
           const Stop& stop)
      : inquiry_(inquiry),
        query_(inquiry.query),
        observed_(observedOf(inquiry.input)),
        clauses_(clauses),
        pool_(pool),
        audience_(audience),
        report_(report),
        stop_(stop),
        costBound_(query_.costBound) {
    if (pool.isRemote()) verifier_.emplace(inquiry.input, stop);
  }

  Outcome run(bool countsOnly) {
    const bool optimizes = core::optimizes(query_, observed_);
    if (optimizes) {
      outcome_.exhausted = exhaust(CubeTask::Optimize, endsAtOptimum(query_) ? query_.modelLimit.value_or(0) : 0);
      outcome_.optimumProven = outcome_.exhausted && !best_.empty();
      if (outcome_.missingOptimum) outcome_.exhausted = true;
      if (!outcome_.exhausted) outcome_.lowerBounds = shownBounds();
      if (!outcome_.optimumProven || endsAtOptimum(query_)) return outcome_;
      costBound_ = best_;
    }
    outcome_.exhausted =
        exhaust(countsOnly ? CubeTask::Count : CubeTask::List, query_.modelLimit.value_or(optimizes ? 0 : 1));
    if (optimizes) outcome_.optimalModels = found_;
    if (countsOnly) outcome_.models = found_;
    return outcome_;
  }

 private:
  using Listed = std::unordered_set<std::vector<bool>>;
  static constexpr uint32_t kMostFailures = 3;

  struct Share {
    GuidingPath path;
    std::shared_ptr<Listed> listed{};  ///< the answers in these cubes that have been listed already
    std::vector<Weight> lowerBounds{};
    uint32_t failures = 0;
  };

  /// Returns whether all cubes have been finished.
  bool exhaust(CubeTask::Goal goal, uint64_t limit) {
    goal_ = goal;
    limit_ = limit;
    found_ = 0;
    waiting_ = {Share{}};
    try {
      while (wantsMore_ && !(waiting_.empty() && running_.empty()) && !stop_()) {
        submitTasks();
        if (std::optional<CubePool::Reply> reply = pool_.await()) {
          if (reply->first == stretchedTicket_) stretchedTicket_.reset();
          wholeTickets_.erase(reply->first) > 0 ? takeWhole(reply->second) : take(reply->first, reply->second);
        }
      }
    } catch (const Stopped&) {
      outcome_.gaveUp = true;
      return false;
    }
    const bool isExhausted = waiting_.empty() && running_.empty() && lost_.empty() && !hasDropped_;
    outcome_.gaveUp = !isExhausted && wantsMore_;
    return isExhausted;
  }

  /// The time for a task grows with the time so far. That keeps a long run from splitting ever finer, while its last
  /// cubes leave the other workers idle only for a small part of it.
  double taskSeconds() const {
    return std::max(leastSeconds(), tuning().cubeTimeShare * busySeconds_ / pool_.workerCount());
  }

  double leastSeconds() const { return pool_.isRemote() ? tuning().remoteCubeSeconds : tuning().cubeSeconds; }

  void submitTasks() {
    if (!stretchedTicket_ && racesCubes()) stretchedTicket_ = submitWhole(tuning().wholeSearchStretch);
    // A second task for each worker hides the time that tasks and results take to travel.
    const size_t most = size_t{2} * pool_.workerCount();
    const size_t portfolio =
        hasPortfolio() ? static_cast<size_t>(tuning().portfolioShare * static_cast<double>(most)) : 0;
    while (!waiting_.empty() && running_.size() < most - portfolio) submitNext();
    while (wholeTickets_.size() < portfolio) submitWhole(1);
  }

  void submitNext() {
    const size_t open = waiting_.size() + running_.size();
    // A cluster knows only those of its workers that have answered.
    const uint32_t most = std::min(tuning().mostCubePieces, pool_.isRemote() ? kNone : 4 * pool_.workerCount());
    const uint32_t pieces = open <= pool_.workerCount() ? most : open <= size_t{3} * pool_.workerCount() ? 2 : 1;
    const uint64_t ticket =
        submit({waiting_.front().path, goal_, limit_, costBound_, taskSeconds(), leastSeconds(), pieces});
    running_[ticket] = std::move(waiting_.front());
    waiting_.pop_front();
  }

  /// Adds what every task carries, and returns its ticket.
  uint64_t submit(CubeTask task) {
    task.clauses = recent_.all();
    task.seed = static_cast<uint32_t>(lastTicket_);
    pool_.submit(++lastTicket_, std::move(task));
    return lastTicket_;
  }

  /// Only a search that ends the run can be raced, since the loser's tasks cannot be called back before that.
  bool racesCubes() const {
    if (!pool_.isRemote() || wholeFailures_ >= kMostFailures) return false;
    if (goal_ == CubeTask::Optimize) return endsAtOptimum(query_) && pool_.workerCount() > 1;
    return goal_ == CubeTask::List && limit_ == 1 && pool_.workerCount() >= tuning().workersToRaceCubes;
  }

  /// Short searches of the whole problem add up only through their clauses, so the workers must have sent some. An
  /// optimization would begin each of them without its cores.
  bool hasPortfolio() const { return racesCubes() && goal_ == CubeTask::List && !recent_.empty(); }

  /// Returns the ticket. The task does not get the best cost as its bound, since a search needs an answer before it
  /// turns to cores.
  uint64_t submitWhole(double stretch) {
    const std::vector<Weight>& bound = goal_ == CubeTask::Optimize ? query_.costBound : costBound_;
    CubeTask task{{}, goal_, limit_, bound, taskSeconds(), taskSeconds()};
    task.stretch = stretch;
    const uint64_t ticket = submit(std::move(task));
    wholeTickets_.insert(ticket);
    return ticket;
  }

  void takeWhole(const CubeResult& result) {
    // A failure that is no chance comes in the cubes as well.
    if (result.failure) return void(++wholeFailures_);
    if (result.rest.empty()) {
      waiting_.clear();
      running_.clear();
      lost_.clear();
    }
    wholeBounds_ = std::max(wholeBounds_, result.lowerBounds);
    takeFindings(result, nullptr);
  }

  void take(uint64_t ticket, CubeResult& result) {
    Share share = std::move(running_.at(ticket));
    running_.erase(ticket);
    if (result.failure) return retry(std::move(share), result.failure->first, result.failure->second);
    if (result.repeatsModels && !share.listed) share.listed = std::make_shared<Listed>();
    share.lowerBounds = std::max(share.lowerBounds, result.lowerBounds);
    for (GuidingPath& path : result.rest) waiting_.push_back({std::move(path), share.listed, share.lowerBounds});
    takeFindings(result, share.listed.get());
  }

  void takeFindings(const CubeResult& result, Listed* listed) {
    busySeconds_ += result.seconds;
    addSearchStatistics(result.statistics, outcome_.statistics.search);
    for (const std::string& warning : result.warnings) report_.warn(warning);
    takeClauses(result.clauses);
    if (goal_ == CubeTask::Count) found_ += result.count;
    for (const Model& model : result.models) {
      const bool isListed = listed != nullptr && (result.repeatsModels ? !listed->insert(keyOf(model)).second
                                                                       : listed->count(keyOf(model)) > 0);
      // The user may have added a clause while the task was running.
      if (isListed || !clauses_.areSatisfiedBy(model)) continue;
      hasDropped_ = hasDropped_ || !wantsMore_;
      if (wantsMore_) pass(model);
    }
    if (result.isUnbounded) {
      outcome_.missingOptimum.emplace();
      wantsMore_ = false;
      hasDropped_ = true;
    }
    if (goal_ == CubeTask::Optimize) reviewBounds();
  }

  void takeClauses(const FlatLists<Lit>& clauses) {
    for (const Lit lit : clauses.items()) {
      if (index(lit.atom()) >= atomCountOf(inquiry_.input)) failForOtherProgram();
    }
    recent_.add(clauses, pool_.workerCount());
  }

  /// A solver or a worker may fail by chance. Any other failure would come again.
  void retry(Share share, Failure failure, const std::string& message) {
    if (failure != Failure::Solver) fail(failure, "{}", message);
    if (++share.failures < kMostFailures) return waiting_.push_back(std::move(share));
    report_.warn(fmt::format("a cube could not be finished, so the result is incomplete: {}", message));
    lost_.push_back(std::move(share));
  }

  void pass(const Model& model) {
    const bool listsTerms = query_.listsTerms;
    if (model.size() != atomCountOf(inquiry_.input)) failForOtherProgram();
    Answer answer =
        verifier_ ? verifier_->verify(model, observed_, model, listsTerms) : answerOf(observed_, model, listsTerms);
    if (query_.listsAtoms) listAtoms(std::get<Program>(inquiry_.input), model, answer);
    if (exceeds(answer.costs, costBound_)) {
      // The bound may have fallen while the task was running.
      if (goal_ == CubeTask::Optimize) return;
      fail(Failure::Solver, "a worker has listed an answer that costs too much");
    }
    if (goal_ == CubeTask::Optimize) {
      costBound_ = best_ = answer.costs;
      --costBound_.back();
      audience_.improve(answer);
      wantsMore_ = audience_.wantsBetter() && !suffices(query_, best_);
    } else {
      answer.isProvenBest = outcome_.optimumProven;
      wantsMore_ = audience_.list(answer);
    }
    wantsMore_ = ++found_ != limit_ && wantsMore_;
  }

  /// Returns what tells an answer from all others, as bits.
  std::vector<bool> keyOf(const Model& model) const {
    std::vector<bool> key;
    if (query_.projection != Projection::None) {
      for (const Lit lit : observed_.projected()) key.push_back(model.holds(lit));
      return key;
    }
    for (const Atom atom : upTo<Atom>(model.size())) key.push_back(model.holds(pos(atom)));
    for (const uint32_t i : upTo(observed_.valueStyle == ValueStyle::Assignment ? observed_.values.size() : 0)) {
      const auto value = static_cast<uint64_t>(model.value(Number{i}));
      for (const uint32_t bit : upTo(std::numeric_limits<uint64_t>::digits)) key.push_back((value >> bit & 1U) != 0);
    }
    return key;
  }

  /// Returns the least bounds of all open cubes, for the first priorities. They are empty if none are known.
  std::vector<Weight> lowerBounds() const {
    std::optional<std::vector<Weight>> least;
    const auto lower = [&](const Share& share) {
      if (!least || share.lowerBounds < *least) least = share.lowerBounds;
    };
    for (const Share& share : waiting_) lower(share);
    for (const Share& share : lost_) lower(share);
    for (const auto& [ticket, share] : running_) lower(share);
    if (least) least = std::max(*least, wholeBounds_);
    return least && *least < best_ ? *least : std::vector<Weight>();
  }

  /// Only the first priority's bound holds for all answers, unless the earlier priorities are proven optimal.
  std::vector<Weight> shownBounds() const {
    std::vector<Weight> bounds = lowerBounds();
    if (bounds.empty()) return bounds;
    const auto differing = std::mismatch(bounds.begin(), bounds.end(), best_.begin()).first;
    if (differing != bounds.end()) bounds.erase(differing + 1, bounds.end());
    for (const Objective& later : Span(observed_.objectives).after(bounds.size())) {
      Weight least = later.numberTerms.empty() ? later.constant : -kUnbounded;
      for (const WeightedLit term : later.terms) least = saturated(Wide{least} + std::min<Weight>(term.weight, 0));
      bounds.push_back(least);
    }
    return bounds;
  }

  void reviewBounds() {
    const std::vector<Weight> bounds = shownBounds();
    if (bounds.empty()) return;
    audience_.exchangeBounds(0, bounds[0]);
    const std::optional<double> gap = relativeGap(bounds, best_);
    outcome_.isWithinGap = query_.gap > 0 && gap && *gap <= query_.gap;
    wantsMore_ = wantsMore_ && !outcome_.isWithinGap;
  }

  const Inquiry& inquiry_;
  const Query& query_;
  const Observed& observed_;
  const LateClauses& clauses_;
  CubePool& pool_;
  Audience& audience_;
  Report& report_;
  const Stop& stop_;
  std::optional<Verifier> verifier_;

  CubeTask::Goal goal_ = CubeTask::List;
  uint64_t limit_ = 0;
  uint64_t found_ = 0;
  std::vector<Weight> costBound_;
  std::vector<Weight> best_;
  bool wantsMore_ = true;
  bool hasDropped_ = false;  ///< an answer has come after the audience had enough
  std::deque<Share> waiting_;
  std::map<uint64_t, Share> running_;
  std::vector<Share> lost_;
  RecentClauses recent_;
  std::set<uint64_t> wholeTickets_;          ///< of the tasks that race the cubes
  std::optional<uint64_t> stretchedTicket_;  ///< of the one among them that keeps its worker for long
  std::vector<Weight> wholeBounds_;
  uint32_t wholeFailures_ = 0;
  uint64_t lastTicket_ = 0;
  double busySeconds_ = 0;
  Outcome outcome_;
};

}  // namespace

std::optional<std::string_view> obstacleToCubes(const Inquiry& inquiry) {
  const Query& query = inquiry.query;
  if (!std::holds_alternative<Program>(inquiry.input)) return "a graph formula";
  // A clause that the user adds may refute the answer that a worker has found, but not all that this one stands for.
  if (inquiry.isInSteps && (query.projection != Projection::None || optimizes(query, observedOf(inquiry.input))))
    return "several calls and either costs or a projection";
  if (query.goal != Goal::Models) return "consequences";
  if (query.subsetMinimal) return "subset-minimal answer sets";
  if (query.optimization == Optimization::Ranked) return "--best";
  if (query.start) return "a start";
  if (query.gap > 0 && !endsAtOptimum(query)) return "a gap without the search for one optimum";
  if (observedOf(inquiry.input).reals.objective) return "an objective over reals";
  return std::nullopt;
}

Outcome conquer(const Inquiry& inquiry, const LateClauses& clauses, bool countsOnly, CubePool& pool, Audience& audience,
                Report& report, const Stop& stop) {
  LP2X_ASSERT(!obstacleToCubes(inquiry));
  return Conquest(inquiry, clauses, pool, audience, report, stop).run(countsOnly);
}

}  // namespace lp2x::core
