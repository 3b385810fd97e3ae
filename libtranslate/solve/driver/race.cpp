// While they optimize, all members contribute. Whatever is listed after that, or without costs, comes from the one
// member that gets there first, so that no answer is listed twice.
#include "libtranslate/solve/driver/race.h"

#include <atomic>
#include <mutex>
#include <thread>

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/driver/scoreboard.h"

namespace lp2x::core {
namespace {

class Race {
 public:
  Race(const Query& query, const std::vector<Member>& members, const Compete& compete, Audience& audience,
       Report& report, const Stop& stop)
      : query_(query), members_(members), compete_(compete), audience_(audience), report_(report), stop_(stop) {}

  Outcome run() {
    std::vector<std::thread> threads;
    try {
      for (const uint32_t member : upTo(members_.size())) threads.emplace_back([this, member] { compete(member); });
    } catch (const std::system_error&) {
      const std::scoped_lock lock(mutex_);
      abort(std::current_exception());
    }
    for (std::thread& thread : threads) thread.join();
    if (fatal_) std::rethrow_exception(fatal_);
    refuseContradiction();
    reportFailures();
    return outcome();
  }

 private:
  class Lane;

  struct Failed {
    uint32_t member;
    std::string message;
    std::exception_ptr error;
  };

  void compete(uint32_t member);

  Urgency urgencyFor(uint32_t member) const {
    const uint32_t lister = lister_;
    return isOver_ || (lister != kNone && lister != member) ? Urgency::Now : stop_.urgency();
  }

  // From here on, the caller holds the lock or is the only thread.

  void abort(std::exception_ptr error) {
    if (!fatal_) fatal_ = std::move(error);
    isOver_ = true;
  }

  /// Passes an answer on through `pass`, and returns what that does.
  template <class Pass>
  bool announce(Pass pass) {
    ++models_;
    try {
      return !fatal_ && pass();
    } catch (...) {
      abort(std::current_exception());
      return false;
    }
  }

  bool improve(const Answer& answer) {
    const uint64_t limit = endsAtOptimum(query_) ? query_.modelLimit.value_or(0) : 0;
    if (lister_ != kNone || !audience_.wantsBetter() ||
        (models_ > 0 && (models_ == limit || answer.costs >= announcedCosts_)))
      return false;
    announcedCosts_ = answer.costs;
    if (models_ + 1 == limit || suffices(query_, answer.costs)) isOver_ = true;
    const bool counts = announce([&] { return audience_.improve(answer); });
    if (!audience_.wantsBetter()) isOver_ = true;
    return counts;
  }

  bool list(uint32_t member, const Answer& answer) {
    if (lister_ == kNone && !isOver_) lister_ = member;
    return lister_ == member && !board_.refutedMember() && announce([&] { return audience_.list(answer); });
  }

  void review() {
    if (board_.refutedMember() || (endsAtOptimum(query_) && board_.provesOptimum())) isOver_ = true;
  }

  void finish(uint32_t member, const Outcome& outcome) {
    if (outcome.exhausted && outcome.models == 0 && !outcome.optimumProven && !outcome.missingOptimum) {
      board_.noteNoAnswer(member);
      if (!winner_) winner_ = {member, outcome};
      isOver_ = true;
    } else if (outcome.missingOptimum || outcome.isWithinGap) {
      if (!winner_) winner_ = {member, outcome};
      isOver_ = true;
    } else if (lister_ == member) {
      winner_ = {member, outcome};
    }
    addSearchStatistics(outcome.statistics.search, statistics_.search);
    lowerBounds_ = std::max(lowerBounds_, outcome.lowerBounds);
  }

  void refuseContradiction() const {
    const std::optional<uint32_t> refuted = board_.refutedMember();
    if (!refuted) return;
    fail(Failure::Solver,
         "the solvers contradict each other: {} denies an answer that {} found, and that passed the check",
         members_[*refuted].name, members_[board_.best()->member].name);
  }

  void reportFailures() const {
    for (const Failed& failed : failures_) {
      if (failed.member == lister_ || failures_.size() == members_.size()) std::rethrow_exception(failed.error);
    }
    for (const Failed& failed : failures_) {
      report_.warn(fmt::format("{} left the race: {}", members_[failed.member].name, failed.message));
    }
  }

  Outcome outcome() const {
    Outcome outcome;
    if (winner_) {
      outcome = winner_->second;
      outcome.winner = winner_->first;
      report_.inform(fmt::format("{} won", members_[winner_->first].name));
    } else if (endsAtOptimum(query_) && board_.provesOptimum() && announcedCosts_ == board_.best()->costs) {
      outcome.optimumProven = outcome.exhausted = true;
      outcome.winner = board_.bounds().back().member;
      const std::string& finder = members_[board_.best()->member].name;
      const std::string& prover = members_[board_.bounds().back().member].name;
      report_.inform(finder == prover ? finder + " won"
                                      : fmt::format("{} won with its answer, and {} with its bound", finder, prover));
    } else {
      outcome.gaveUp = !isOver_;
      if (announcedCosts_.empty() || lowerBounds_ < announcedCosts_) outcome.lowerBounds = lowerBounds_;
    }
    outcome.models = models_;
    outcome.statistics = statistics_;
    return outcome;
  }

  const Query& query_;
  const std::vector<Member>& members_;
  const Compete& compete_;
  Audience& audience_;
  Report& report_;
  const Stop& stop_;
  const Tuning& tuning_ = tuning();

  std::atomic<bool> isOver_{false};
  std::atomic<uint32_t> lister_{kNone};
  std::mutex mutex_;  ///< for all below, for writing the two above, and for the calls of `report_` and `audience_`
  Scoreboard board_;
  uint64_t models_ = 0;
  std::vector<Weight> announcedCosts_;
  std::vector<Weight> lowerBounds_;
  Statistics statistics_;
  std::optional<std::pair<uint32_t, Outcome>> winner_;
  std::optional<uint32_t> narrator_;  ///< the member whose stages are reported, which is the first to finish one
  std::vector<Failed> failures_;
  std::exception_ptr fatal_;
};

/// The race as one member sees it.
class Race::Lane : public Audience, public Report {
 public:
  Lane(Race& race, uint32_t member) : race_(race), member_(member) {}

  bool improve(const Answer& answer) override {
    const std::scoped_lock lock(race_.mutex_);
    return race_.improve(answer);
  }

  bool list(const Answer& answer) override {
    const std::scoped_lock lock(race_.mutex_);
    return race_.list(member_, answer);
  }

  Weight exchangeBounds(uint32_t rank, Weight bound) override {
    const std::scoped_lock lock(race_.mutex_);
    const Weight best = race_.board_.noteBound(member_, rank, bound);
    if (rank + 1 == race_.board_.bounds().size()) race_.report_.bounded(rank, best);
    race_.review();
    return best;
  }

  void share(const Model& original, const Answer& answer) override {
    const std::scoped_lock lock(race_.mutex_);
    race_.board_.noteAnswer(member_, original, answer.costs);
    race_.review();
  }

  std::optional<Model> answerBelow(Span<Weight> costs) override {
    const std::scoped_lock lock(race_.mutex_);
    const std::optional<Scoreboard::Best>& best = race_.board_.best();
    if (!best || best->costs == offered_) return std::nullopt;
    if (!costs.empty() && !exceeds(costs, best->costs)) return std::nullopt;
    offered_ = best->costs;
    return best->original;
  }

  bool validates() const override { return race_.report_.validates(); }

  void warn(const std::string& message) override {
    const std::scoped_lock lock(race_.mutex_);
    race_.report_.warn(message);
  }

  void finished(std::string_view stage, std::initializer_list<Size> sizes) override {
    if (race_.urgencyFor(member_) != Urgency::None) throw Stopped{};
    const std::scoped_lock lock(race_.mutex_);
    if (race_.narrator_.value_or(member_) != member_) return;
    race_.narrator_ = member_;
    race_.report_.finished(stage, sizes);
  }

 private:
  Race& race_;
  const uint32_t member_;
  std::vector<Weight> offered_;
};

void Race::compete(uint32_t member) {
  const TuningScope scope(tuning_);
  Lane lane(*this, member);
  try {
    const Outcome outcome = compete_(member, lane, lane, {[this, member] { return urgencyFor(member); }});
    const std::scoped_lock lock(mutex_);
    finish(member, outcome);
  } catch (const Stopped&) {
    return;
  } catch (const std::exception& error) {
    const std::scoped_lock lock(mutex_);
    failures_.push_back({member, error.what(), std::current_exception()});
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    abort(std::current_exception());
  }
}

}  // namespace

Outcome race(const Query& query, const std::vector<Member>& members, const Compete& compete, Audience& audience,
             Report& report, const Stop& stop) {
  return Race(query, members, compete, audience, report, stop).run();
}

}  // namespace lp2x::core
