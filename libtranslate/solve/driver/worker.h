// A Worker is one solver of a Driver. It keeps its translation and what it has learnt from one question to the next
// where it can, and checks every answer against the input before it passes that on.
#pragma once

#include <atomic>
#include <mutex>
#include <set>

#include "libtranslate/check/verifier.h"
#include "libtranslate/solve/driver/cores.h"
#include "libtranslate/solve/driver/driver_input.h"
#include "libtranslate/solve/driver/running_solver.h"

namespace lp2x::core {

/// The clauses that the user has added during the current question, over the atoms of the program.
class LateClauses {
 public:
  void add(std::vector<Lit> clause) {
    const std::scoped_lock lock(mutex_);
    clauses_.push_back(std::move(clause));
    size_ = clauses_.size();
  }
  std::vector<Lit> at(size_t position) const {
    const std::scoped_lock lock(mutex_);
    return clauses_[position];
  }
  size_t size() const { return size_; }
  bool areSatisfiedBy(const Model& model) const {
    const std::scoped_lock lock(mutex_);
    return std::all_of(clauses_.begin(), clauses_.end(), [&](const std::vector<Lit>& clause) {
      return std::any_of(clause.begin(), clause.end(), [&](Lit lit) { return model.holds(lit); });
    });
  }

 private:
  mutable std::mutex mutex_;
  std::vector<std::vector<Lit>> clauses_;
  std::atomic<size_t> size_{0};
};

/// One search that a worker is to make.
struct Job {
  const Query& query;
  const LateClauses& clauses;
  Report& report;
  const Stop& stop;
  Span<Lit> cube{};                    ///< further assumptions, for a kept solver
  ClauseExchange* exchange = nullptr;  ///< is that of the race, if there is one
};

/// Adds what an answer has for a query that lists atoms.
void listAtoms(const Program& program, const Model& original, Answer& answer);

/// Passes on the messages of something that outlives each question to the current one, and each message only once.
class Relay : public Report {
 public:
  bool validates() const override { return target->validates(); }
  void warn(const std::string& message) override {
    if (told_.insert(message).second) target->warn(message);
  }
  void inform(const std::string& message) override {
    if (told_.insert(message).second) target->inform(message);
  }
  void bounded(uint32_t rank, int64_t bound) override { target->bounded(rank, bound); }
  void finished(std::string_view stage, std::initializer_list<Size> sizes) override { target->finished(stage, sizes); }

  Report* target = nullptr;

 private:
  std::set<std::string> told_;
};

class Worker {
 public:
  explicit Worker(DriverInput& input) : input_(input) {}

  /// Translates only what the program has gained since the last question. Returns false if that is not possible, or if
  /// there is no solver yet; the caller must then call `start`.
  bool catchUp(const Job& job);
  /// Translates the whole input, and starts the member's solver on it.
  void start(const Job& job, const Member& member);
  /// Ends the solver if it is a process of its own.
  void endProcess();
  /// Ends the solver and frees its translation.
  void stop() { solver_.reset(); }
  const Member& member() const { return member_; }

  // The next functions need a solver that is up to date.

  /// Lets the solver's limits and statistics count from here.
  void startQuestion() { solver_->engine().startQuestion(); }
  /// Returns what a few conflicts show of the assumptions. It is Unknown as well if there is a model to optimize.
  Verdict probe(const Job& job);
  Outcome search(const Job& job, Audience& audience);
  /// Finds a subset-minimal set of the candidates that leaves no model under the input's assumptions.
  ShrunkCore findCore(const Job& job, Span<Lit> candidates);
  /// Returns one of the candidates by which the job's cube falls into two of like size, unless none is open.
  std::optional<Lit> chooseBranch(const Job& job, Span<Lit> candidates);
  /// After a list of answers has been stopped, this returns where in its cube the remaining answers are.
  /// It returns nothing if the solver cannot tell.
  std::optional<GuidingPath> guidingPath() const;

 private:
  template <class Work>
  auto attend(const Job& job, Work work);
  template <class Work>
  auto inScope(const Job& job, Work work);
  std::optional<ExchangePort> openPort(const Job& job);
  Urgency urgency();
  bool fits(const Query& query);
  bool addModule();
  void translate(const Query& query);
  const Inquiry& observe();
  Outcome searchOnce(const Job& job, Query query, Audience& audience);
  std::optional<Model> takeStart(const Job& job, Span<Lit> assumptions);
  Outcome rank(const Job& job, Audience& audience);
  Answer checkedAnswer(const Inquiry& inquiry, const Model& model, Audience& audience);

  DriverInput& input_;
  Member member_;
  Relay relay_;
  const Stop* stopOfJob_ = nullptr;
  std::optional<uint64_t> pollsLeft_;  ///< the solver polls once for each conflict
  const Stop stop_{[this] { return urgency(); }};
  std::optional<RunningSolver> solver_;
  std::optional<Verifier> verifier_;
  /// The generation of the inquiry that the verifier and the formula's Observed are for.
  uint64_t observedGeneration_ = 0;
  std::vector<Model> listed_;  ///< the models that a Ranked search has listed
  bool isHeard_ = true;

  // These describe the translation of a kept solver.
  std::optional<ModuleCutter> cutter_;
  Query firstQuery_;
  Assignments assignments_ = Assignments::All;
  uint64_t revision_ = 0;
  size_t heuristicCount_ = 0;
  double neededSize_ = 0;    ///< what the program's own constraints add to `RunningSolver::size`
  double sizeOfLimits_ = 0;  ///< the size of the cost limits of past questions, which the formula does not hold
};

}  // namespace lp2x::core
