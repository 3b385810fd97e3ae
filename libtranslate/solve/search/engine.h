// An Engine is a solver for a formula that may gain variables and constraints between calls. The built-in solver and
// every outside solver implement it, and enumeration, consequences and priorities are written once on top of it.
#pragma once

#include "libtranslate/base/verdict.h"
#include "libtranslate/formula/formula.h"
#include "libtranslate/program/program.h"
#include "libtranslate/solve/cdcl/cdcl.h"
#include "libtranslate/solve/search/clause_exchange.h"
#include "libtranslate/solve/search/guiding_path.h"
#include "libtranslate/solve/search/incumbent.h"

namespace lp2x::core {

class Engine {
 public:
  virtual ~Engine() = default;

  /// Searches for a model. The assumptions hold for this call only.
  virtual Verdict solve(Model& model, Span<Lit> assumptions) = 0;

  /// Does as `solve`, but an engine that can do so finds a model in which the objective over reals is low.
  virtual Verdict solveForLeastReals(Model& model, Span<Lit> assumptions) { return solve(model, assumptions); }

  /// Asks an engine that calculates in floating point to go on exactly. Returns false if it cannot.
  virtual bool turnExact() { return false; }

  /// True if the engine has been told to stop.
  virtual bool isStopped() const = 0;

  /// After Unsatisfiable, this returns some of the assumptions that cannot all hold.
  virtual std::vector<Lit> coreOf(Span<Lit> assumptions) const { return {assumptions.begin(), assumptions.end()}; }

  /// Tells the engine that the program has gained #heuristic directives. It gets all of them, and the literals of the
  /// program's atoms.
  virtual void follow(Span<Heuristic> /*heuristics*/, const Table<Atom, Lit>& /*images*/) {}

  /// True if #heuristic directives decide which model the engine finds.
  virtual bool followsHeuristics() const { return false; }

  /// Returns the search in which the user's propagators can run, or nothing if the engine has none.
  virtual std::optional<HookSite> openToHook() { return std::nullopt; }

  /// Makes the engine try these literals first, until it has a model. Returns false if it takes no hints.
  virtual bool takeHint(Span<Lit> /*lits*/) { return false; }

  /// Returns how many of the first variables mean the same in all threads with this translation. It is 0 for an engine
  /// that exchanges no clauses.
  virtual uint32_t commonAtomCount() const { return 0; }
  /// Makes the engine exchange clauses through this port, or through none.
  virtual void setPort(ExchangePort* /*port*/) {}
  /// Is called before each of several questions. Limits and statistics count from here.
  virtual void startQuestion() {}

  /// Requires the clause, and finds a model. An engine that can do so finds one with many of the literals.
  virtual Verdict solveWithSome(Scope& scope, Span<Lit> lits, Model& model) {
    scope.catchUp();
    scope.require(lits);
    return solve(model, scope.assumptions());
  }

  /// Makes one step of an enumeration, which must be the last part of a question. It replaces the model by one that
  /// differs from it and from all before it. `different` gives the clause that says so, each time over the same
  /// variables unless it adds inequalities.
  virtual Verdict solveAnother(Scope& scope, const std::function<Span<Lit>()>& different, Model& model) {
    return Engine::solveWithSome(scope, different(), model);
  }

  /// After `solveAnother` has returned Unknown, this returns where the models are that are still to come, within the
  /// assumptions. It returns nothing if the engine keeps no such account.
  virtual std::optional<GuidingPath> guidingPath() const { return std::nullopt; }

  /// Returns the position of a candidate that halves the search under the assumptions, if it knows of one.
  virtual std::optional<uint32_t> chooseBranch(Span<Lit> /*assumptions*/, Span<Lit> /*candidates*/) {
    return std::nullopt;
  }

  /// Improves the incumbent, which may have no model yet. It is proven that there is no better one if this
  /// returns true, or if the incumbent then meets its bound. Models that cost more than the incumbent may be lost.
  virtual bool minimize(Incumbent& incumbent) = 0;

  /// Returns nothing for an engine that keeps no statistics.
  virtual std::optional<SearchStatistics> statistics() const { return std::nullopt; }

 protected:
  /// Implements `minimize` by nothing but `solve`, under ever lower limits on the costs.
  bool minimizeByLimits(Incumbent& incumbent);

  /// Gives the incumbent any model if it has none.
  Verdict findFirstModel(Incumbent& incumbent) {
    if (incumbent.model()) return Verdict::Satisfiable;
    Model model;
    const Verdict verdict = solve(model, incumbent.scope().assumptions());
    if (verdict == Verdict::Satisfiable) incumbent.offer(model);
    return verdict;
  }
};

/// Adds the constraint that the objective costs at most `cost` if the condition holds.
inline void limitCost(GrowingFormula formula, const Objective& objective, Weight cost, Lit condition = kTrue,
                      Inference inference = Inference::Question) {
  formula.derive(inference, [&](Formula& grown) {
    if (!objective.numberTerms.empty())
      return grown.addInequality(condition, objective.numberTerms, cost - objective.offset());
    std::vector<WeightedLit> terms = objective.terms;
    grown.addLinear(condition, grown.addSum(terms), Relation::AtMost, cost - objective.constant);
  });
}

}  // namespace lp2x::core
