#pragma once

#include <set>

#include "libtranslate/solve/search/solving.h"
#include "libtranslate/solve/steps/cores.h"
#include "libtranslate/solve/steps/kept_solver.h"

namespace lp2x::core {

/// One question about a program at the end of a step.
struct Shot {
  const ProgramBuilder& program;
  const Query& query;            ///< whose assumptions are among the following
  std::vector<Lit> assumptions;  ///< over the program's atoms; they give each open external its value too
  Report& report;
  Stop stop;
};

/// Multi-shot solving: answers questions about a program that grows, with one solver that keeps what it learns. It
/// translates only what the program has gained, unless that is no module or the solver cannot take it; then it starts
/// anew. Open externals are free in the formula, and get their values as assumptions.
class MultiShot {
 public:
  struct Setup {
    Options options;
    InputSettings theoryOptions;
    std::function<Backend(const Inquiry&, Report&)> chooseSolver;
  };

  using OnAnswer = std::function<bool(const Answer&)>;

  explicit MultiShot(Setup setup) : setup_(std::move(setup)) {}

  /// The query is not Ranked. With `leavesHardOnes`, it gives nothing for an optimization or after some conflicts.
  std::optional<Outcome> solve(const Shot& shot, const OnAnswer& onAnswer, bool leavesHardOnes);
  /// From within `onAnswer`: the later answers of that question satisfy this clause over the program's atoms.
  void require(Span<Lit> clause);
  bool isSolving() const { return scope_ != nullptr; }
  /// An external solver starts anew at the next question.
  void endProcess();
  /// Of further assumptions.
  ShrunkCore findCore(const Shot& shot, Span<Lit> candidates);

 private:
  /// Leads to the current shot, since the solver outlives each. It passes a message on only once.
  class Relay : public Report {
   public:
    void warn(const std::string& message) override;
    void inform(const std::string& message) override;
    void bounded(uint32_t rank, int64_t bound) override { shot->report.bounded(rank, bound); }
    void finished(std::string_view stage, std::initializer_list<Size> sizes) override {
      shot->report.finished(stage, sizes);
    }
    Urgency urgency();

    const Shot* shot = nullptr;
    std::optional<uint64_t> pollsLeft;

   private:
    std::set<std::string> told_;
  };

  /// The program so far as a query needs it, against which every answer is checked.
  struct Whole {
    Whole(const Shot& shot, const Setup& setup, Report& report, const Stop& stop);

    Inquiry inquiry;
    std::optional<Verifier> verifier;
    uint64_t revision;
    bool isObserved = false;
  };

  template <class Ask>
  auto inScope(const Shot& shot, Ask ask);
  void catchUp(const Shot& shot);
  bool fits(const Shot& shot) const;
  bool addModule(const Shot& shot);
  void startAnew(const Shot& shot);
  bool linksTheory(const ProgramBuilder& program) const;
  Whole& wholeOf(const Shot& shot);
  Whole& observe(const Shot& shot);
  Outcome listAnswers(const Shot& shot, Model first, const OnAnswer& onAnswer);

  const Setup setup_;
  Relay relay_;
  const Stop stop_{[this] { return relay_.urgency(); }};
  std::optional<Whole> whole_;
  std::optional<ModuleCutter> cutter_;
  std::optional<KeptSolver> solver_;
  Scope* scope_ = nullptr;

  // Of the solver.
  Query firstQuery_;
  Assignments assignments_ = Assignments::All;
  uint64_t revision_ = 0;
  size_t heuristicCount_ = 0;
  double neededSize_ = 0;
  double sizeOfLimits_ = 0;  ///< which the formula does not hold
};

}  // namespace lp2x::core
