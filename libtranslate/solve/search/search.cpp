#include "libtranslate/solve/search/search.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/solve/search/real_optimum.h"

namespace lp2x::core {
namespace {

class Search {
 public:
  Search(Engine& engine, Scope& scope, const Query& query, Reporter& reporter, std::vector<Model>& listed)
      : engine_(engine),
        scope_(scope),
        formula_(scope.formula()),
        observed_(formula_->observed),
        query_(query),
        reporter_(reporter),
        listed_(listed),
        optimizes_(optimizes(query, observed_)),
        ranks_(optimizes_ && query.optimization == Optimization::Ranked) {}

  Outcome run(std::optional<Model> first) {
    try {
      answer(std::move(first));
    } catch (const Stopped&) {
      note(Verdict::Unknown);
    }
    outcome_.models = reporter_.answerCount();
    outcome_.statistics.search = engine_.statistics();
    return outcome_;
  }

 private:
  void answer(std::optional<Model> first) {
    LP2X_ASSERT(!first || (query_.costBound.empty() && listed_.empty()));
    boundCosts(query_.costBound, scope_);
    for (const Model& model : listed_) scope_.require(differentFrom(model));
    if (optimizes_) {
      if (query_.gap > 0 && (observed_.reals.objective || !endsAtOptimum(query_)))
        fail(Failure::Usage, "--gap goes only with the search for one optimum, and not with an objective over reals");
      if (!observed_.objectives.empty()) optimize(first);
      if (observed_.reals.objective) optimizeReals(first);
      if (!outcome_.optimumProven || endsAtOptimum(query_)) return;
      // The optimum has come from strategies that follow no heuristic, so it need not be the first to be listed.
      // A propagator must be in the state of the model that is listed, since the user may read that state.
      if ((engine_.followsHeuristics() || scope_.hasPropagators()) && listed_.empty() &&
          !note(engine_.solve(model_, scope_.assumptions())))
        return;
    } else if (first) {
      model_ = std::move(*first);
    } else if (!note(engine_.solve(model_, scope_.assumptions()))) {
      return;
    }
    if (query_.goal != Goal::Models) {
      findConsequences(query_.goal == Goal::Brave);
    } else {
      const bool listsAll = optimizes_ && (query_.optimization == Optimization::AllOptimal || ranks_);
      enumerate(query_.modelLimit.value_or(listsAll ? 0 : 1));
    }
  }

  bool note(Verdict verdict) {
    outcome_.exhausted = verdict == Verdict::Unsatisfiable;
    outcome_.gaveUp = verdict == Verdict::Unknown;
    return verdict == Verdict::Satisfiable;
  }

  /// Whether there may be a further model with one of these literals.
  bool mayHaveSome(std::vector<Lit>& lits) {
    eraseIf(lits, [](Lit lit) { return lit == kFalse; });
    outcome_.exhausted = lits.empty();
    return !lits.empty();
  }

  bool nextWithSome(Span<Lit> lits) { return note(engine_.Engine::solveWithSome(scope_, lits, model_)); }

  void optimize(const std::optional<Model>& first) {
    const bool endsHere = endsAtOptimum(query_);
    std::optional<Model> best;
    for (const uint32_t rank : upTo(observed_.objectives.size())) {
      const Objective& objective = observed_.objectives[rank];
      const bool isLast = endsHere && rank + 1 == observed_.objectives.size() && !observed_.reals.objective;
      Incumbent incumbent(scope_, objective, rank, best, isLast, reporter_);
      if (first && !best) incumbent.offer(*first);
      const bool proven = !incumbent.meetsBound() && reporter_.wantsMore() && engine_.minimize(incumbent);
      if (incumbent.isUnbounded()) {
        outcome_.missingOptimum.emplace();
        outcome_.exhausted = true;
        return;
      }
      if (!proven && !incumbent.meetsBound()) {
        outcome_.isWithinGap = incumbent.isWithinGap();
        outcome_.gaveUp = reporter_.wantsMore() && !outcome_.isWithinGap;
        if (const std::optional<Weight> bound = incumbent.shownBound()) {
          outcome_.lowerBounds = boundsAt(rank, std::min(std::max(*bound, incumbent.bound()), incumbent.cost() - 1),
                                          reporter_.bestCosts());
        }
        return;
      }
      if (!best) break;
      reporter_.exchangeBounds(rank, incumbent.cost());
      if (formula_.tracer() != nullptr) formula_.tracer()->settles(rank, *best);
      if (!isLast) limitCost(formula_, objective, incumbent.cost(), scope_.guard(), Inference::CostBound);
    }
    outcome_.optimumProven = best.has_value();
    outcome_.exhausted = !best || endsHere;
    if (best) model_ = std::move(*best);
  }

  /// They come after all priorities.
  void optimizeReals(const std::optional<Model>& first) {
    if (!observed_.objectives.empty()) {
      if (!outcome_.optimumProven) return;
    } else if (first) {
      model_ = *first;
    } else if (!note(engine_.solveForLeastReals(model_, scope_.assumptions()))) {
      return;
    }
    const RealOptimum optimum =
        reporter_.wantsMore()
            ? minimizeReals(engine_, scope_, reporter_, model_, !observed_.objectives.empty(), endsAtOptimum(query_))
            : RealOptimum();
    outcome_.missingOptimum = optimum.missing;
    outcome_.optimumProven = optimum.isProven && !optimum.missing;
    outcome_.exhausted = optimum.isProven && (optimum.missing || endsAtOptimum(query_));
    outcome_.gaveUp = !optimum.isProven && reporter_.wantsMore();
  }

  /// The priorities before this one are at their optimum, and nothing is known of those after it.
  std::vector<Weight> boundsAt(uint32_t rank, Weight bound, const std::vector<Weight>& costs) const {
    LP2X_ASSERT(rank <= costs.size());
    std::vector<Weight> bounds(costs.begin(), costs.begin() + rank);
    bounds.push_back(bound);
    for (const Objective& later : Span(observed_.objectives).after(rank + 1)) bounds.push_back(later.constant);
    return bounds;
  }

  void enumerate(uint64_t limit) {
    uint64_t found = 0;
    for (bool hasModel = true; hasModel;) {
      if (query_.subsetMinimal && !shrink()) break;
      Answer answer = reporter_.verify(model_);
      ++found;
      if (optimizes_) outcome_.optimalModels = found;
      answer.isProvenBest = optimizes_;
      if (!reporter_.list(answer)) break;
      if (ranks_) listed_.push_back(model_);
      if (query_.subsetMinimal) {
        hasModel = mayHaveSome(lackingSomeOf(model_)) && found != limit && nextWithSome(lits_);
      } else {
        // Where there is nothing to differ in, that shows at the first model.
        if (found == 1 && !mayHaveSome(differentFrom(model_))) break;
        outcome_.exhausted = false;
        hasModel = found != limit && note(engine_.solveAnother(
                                         scope_, [&] { return Span(differentFrom(model_)); }, model_));
      }
    }
  }

  /// Goes on to ever smaller models. Those that it leaves have a smaller one, so their supersets may go for good.
  bool shrink() {
    for (std::vector<Lit> absent;; absent.clear()) {
      for (const Lit lit : observed_.projected()) {
        if (!model_.holds(lit) && !lit.constant()) absent.push_back(~lit);
      }
      if (!mayHaveSome(lackingSomeOf(model_))) return true;
      scope_.require(lits_);
      absent.insert(absent.begin(), scope_.assumptions().begin(), scope_.assumptions().end());
      Model smaller;
      const Verdict verdict = engine_.solve(smaller, absent);
      if (verdict == Verdict::Unknown) return note(verdict);
      if (verdict == Verdict::Unsatisfiable) return true;
      model_ = std::move(smaller);
    }
  }

  std::vector<Lit>& lackingSomeOf(const Model& model) {
    lits_.clear();
    for (const Lit lit : observed_.projected()) {
      if (model.holds(lit)) lits_.push_back(~lit);
    }
    return lits_;
  }

  std::vector<Lit>& differentFrom(const Model& model) {
    lits_.clear();
    for (const Lit lit : query_.projection != Projection::None ? observed_.projected() : observed_.tracked) {
      lits_.push_back(lit.flippedIf(model.holds(lit)));
    }
    for (const Lit lit : query_.projection == Projection::None ? scope_.litsOfPropagators() : Span<Lit>())
      lits_.push_back(lit.flippedIf(model.holds(lit)));
    if (observed_.valueStyle == ValueStyle::Assignment && query_.projection == Projection::None) {
      for (const Value& value : observed_.values) addOtherValues(value.expression, model);
    }
    return lits_;
  }

  /// Adds literals of which one can hold exactly if the value is not that of the model.
  void addOtherValues(const Expression& value, const Model& model) {
    for (const WeightedLit term : value.terms) lits_.push_back(term.lit.flippedIf(model.holds(term.lit)));
    for (const NumberTerm& term : value.numberTerms) {
      const Weight now = model.value(term.variable);
      for (const Weight side : {-1, 1}) {
        if (!formula_->ranges[term.variable].contains(now + side)) continue;
        lits_.push_back(formula_.addVariable());
        formula_.derive(Inference::Definition, [&](Formula& formula) {
          formula.addInequality(lits_.back(), {{term.variable, -side}}, -side * now - 1);
        });
      }
    }
  }

  /// Brave consequences grow by the terms that some model shows, cautious ones shrink by those that some model hides.
  void findConsequences(bool brave) {
    std::vector<bool> witnessed(observed_.shown.size());
    std::vector<Lit> open;
    do {
      Answer answer{{}, reporter_.verify(model_).costs};
      open.clear();
      for (const uint32_t term : upTo(witnessed.size())) {
        const Lit witness = observed_.shown[term].flippedIf(!brave);
        witnessed[term] = witnessed[term] || model_.holds(witness);
        if (!witnessed[term]) open.push_back(witness);
        if (witnessed[term] == brave) answer.terms.push_back(observed_.term(term));
      }
      const auto openCount =
          static_cast<uint64_t>(std::count_if(open.begin(), open.end(), [](Lit lit) { return lit != kFalse; }));
      answer.consequences = {answer.terms.size() - (brave ? 0 : openCount), openCount};
      if (!reporter_.list(answer)) return;
    } while (mayHaveSome(open) && note(engine_.solveWithSome(scope_, open, model_)));
  }

  Engine& engine_;
  Scope& scope_;
  const GrowingFormula formula_;
  const Observed& observed_;
  const Query& query_;
  Reporter& reporter_;
  std::vector<Model>& listed_;
  const bool optimizes_;
  const bool ranks_;
  Model model_;
  std::vector<Lit> lits_;
  Outcome outcome_;
};

}  // namespace

/// A rank is held to its bound unless an earlier one stays below its own.
void boundCosts(Span<Weight> bounds, Scope& scope) {
  const GrowingFormula formula = scope.formula();
  const size_t count = std::min(bounds.size(), formula->observed.objectives.size());
  Lit isHeld = count > 0 ? scope.guard() : kTrue;
  for (const uint32_t rank : upTo(count)) {
    const Objective& objective = formula->observed.objectives[rank];
    const Weight bound = saturated(bounds[rank]);
    limitCost(formula, objective, bound, isHeld);
    if (rank + 1 == count) return;
    const Lit wasHeld = std::exchange(isHeld, formula.addVariable());
    const Lit isBelow = formula.addVariable();
    limitCost(formula, objective, bound - 1, isBelow);
    formula.addClause(Inference::Question, {~wasHeld, isBelow, isHeld});
  }
}

Outcome search(Engine& engine, Scope& scope, const Query& query, Reporter& reporter, std::vector<Model>& listed,
               std::optional<Model> first) {
  return Search(engine, scope, query, reporter, listed).run(std::move(first));
}

Outcome search(Engine& engine, Formula& formula, const Query& query, const Observed& observed,
               const std::function<void(const Answer&)>& announce) {
  Report silent;
  SoleAudience audience(announce, silent);
  Reporter reporter(query, audience, [&](const Model& model) { return answerOf(observed, model); });
  Scope scope(formula);
  std::vector<Model> listed;
  return search(engine, scope, query, reporter, listed);
}

}  // namespace lp2x::core
