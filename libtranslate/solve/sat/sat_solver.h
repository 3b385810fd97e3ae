// SatSolver finds models of a formula that only ever grows. A model comes back only after it has passed the lazy
// checks.
//
// Two searchers that win on different problems take turns at it. The native one goes first, and CaDiCaL is started only
// for a hard question, which is one that outlasts the first turn. The searcher that has answered more of the hard
// questions gets the longer turns. Turns are measured in visits and not in time, so that runs repeat.
#pragma once

#include "libtranslate/solve/sat/clausal_searcher.h"
#include "libtranslate/solve/sat/refinement.h"
#include "libtranslate/solve/sat/searcher_plan.h"
#include "libtranslate/solve/sat/turns.h"
#include "libtranslate/solve/search/clause_exchange.h"
#include "lp2x/statistics.h"

namespace lp2x::core {

class SatSolver {
 public:
  SatSolver(GrowingFormula formula, LazyChecks checks, SatOptions options);
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver() = default;

  const SatOptions& options() const { return options_; }
  GrowingFormula formula() const { return formula_; }
  /// Returns the native search, for what only that can do.
  SteerableCdcl& native() { return native_.loaded(); }

  /// Takes the checks of what a further step has added to the formula. A step adds no arcs.
  void addStep(LazyChecks checks);
  /// Leaves all further questions to the native searcher, and opens that to a hook.
  HookSite openToHook();
  bool hasLoops() const { return !loops_.empty(); }
  bool hasHook() const { return hasHook_; }

  /// Makes both searchers exchange clauses through this port, or through none.
  void setPort(ExchangePort* port);
  ExchangePort* port() const { return port_; }
  /// Offers the other threads a clause that no searcher has learnt, such as a core.
  void share(Span<Lit> clause) const {
    if (nativePeer_ != nullptr) nativePeer_->give(clause);
  }
  /// Makes the solver's limit and its statistics count from here.
  void startQuestion();

  /// Searches for a model. With a limit on conflicts, it asks only the searcher that is ahead.
  Verdict solve(Span<Lit> assumptions = {}, Budget budget = {});
  /// Asks only the native searcher, for a question that is too small to be worth CaDiCaL's setting up.
  Verdict solveNatively(Span<Lit> assumptions, Budget budget);
  /// True if CaDiCaL should get the next question: it has answered more hard ones, the native searcher has given up, or
  /// the user chose it.
  bool cadicalHasWonMore() const;
  bool putsCadicalFirst() const { return searchers_ == SatOptions::Searchers::CadicalFirst; }
  const Model& model() const { return refinement_.model(); }
  bool hasFoundModel() const { return hasFoundModel_; }
  bool modelIsNative() const { return answerer_ == Turns::Native; }
  /// After Unsatisfiable, this tells whether the assumption is in the core.
  bool failed(Lit assumption) const { return std::binary_search(core_.begin(), core_.end(), assumption); }

  /// Makes every later decision on the literal's variable take the literal.
  void prefer(Lit lit);
  /// Makes the native searcher try the values of this model first.
  void startFrom(const Model& model);
  /// Follows the #heuristic directives. `images` has the literals of the program's atoms. Unless there are costs, each
  /// model is then one that the heuristics lead to.
  void follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images) { native_.follow(heuristics, images); }
  bool followsHeuristics() const { return native_.followsHeuristics(); }
  bool steers(Atom variable) const { return native_.steers(variable); }

  /// Adds a limit on the costs, and returns the number by which `tighten` knows it.
  uint32_t addLimit(CostLimit limit);
  void tighten(uint32_t limit, Weight upperBound) {
    limits_[limit].upperBound = std::min(limits_[limit].upperBound, upperBound);
  }

  uint64_t visits() const { return native_.spent().visits + refinement_.visits(); }
  SearchStatistics statistics() const;
  /// Returns the number of visits that make a short turn on this formula.
  uint64_t firstTurn() const { return firstTurnOn(*formula_); }
  bool interrupted() const { return options_.shouldStop(); }

 private:
  SatOptions withLimit(SatOptions options) const;
  void retireClausal();
  uint64_t cadicalConflicts() const { return clausal_ ? clausal_->spent().conflicts : retiredConflicts_; }
  bool hasChoice() const { return searchers_ != SatOptions::Searchers::Native; }
  Turns::Side sideFor(bool isHard) const;
  Verdict takeClausalTurn(Span<Lit> assumptions, Budget budget);
  ClausalSearcher& startedClausal();
  Verdict ask(Searcher& searcher, Span<Lit> assumptions, Budget budget);

  const GrowingFormula formula_;
  const SatOptions options_;
  std::vector<CostLimit> limits_;
  std::vector<Lit> preferred_;
  LoopsOfSteps loops_;
  NativeSearcher native_;
  std::optional<ClausalSearcher> clausal_;
  Refinement refinement_;
  SatOptions::Searchers searchers_;  ///< the planned searchers, until CaDiCaL retires
  bool hasHook_ = false;
  bool hasFoundModel_ = false;
  ExchangePort* port_ = nullptr;
  ClausePeer* nativePeer_ = nullptr;
  Turns turns_;
  Turns::Side answerer_ = Turns::Clausal;
  uint64_t retiredConflicts_ = 0;
  SearchStatistics earlier_;  ///< the statistics of the questions before this one
  std::vector<Lit> core_;
  std::optional<std::vector<Lit>> open_;  ///< the assumptions of the last hard question, while it has no answer
};

}  // namespace lp2x::core
