#include "libtranslate/search/search.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

class Search {
 public:
  Search(Engine& engine, Formula& formula, const SearchOptions& options,
         const std::function<Answer(const Model&)>& verify, const std::function<void(const Answer&)>& announce)
      : engine_(engine),
        formula_(formula),
        observed_(formula.observed),
        options_(options),
        verify_(verify),
        announce_(announce) {}

  Outcome run() {
    const bool wantsModels = options_.goal == Goal::Models;
    if (observed_.objectives.empty()) {
      if (!next()) return outcome_;
    } else {
      const bool goesOn = options_.allOptimal || !wantsModels;
      optimize(goesOn ? 0 : options_.modelLimit.value_or(0), goesOn);
      if (!outcome_.optimumProven || !goesOn) return outcome_;
    }
    if (wantsModels) {
      enumerate(options_.modelLimit.value_or(options_.allOptimal ? 0 : 1));
    } else {
      findConsequences(options_.goal == Goal::Brave);
    }
    return outcome_;
  }

 private:
  bool next() {
    const Verdict verdict = engine_.solve(model_);
    outcome_.exhausted = verdict == Verdict::Unsatisfiable;
    outcome_.gaveUp = verdict == Verdict::Unknown;
    return verdict == Verdict::Satisfiable;
  }

  /// Whether there is a further model with one of these literals.
  bool nextWithSome(std::vector<Lit>& lits, bool wanted) {
    eraseIf(lits, [](Lit lit) { return lit == kFalse; });
    outcome_.exhausted = lits.empty();
    if (lits.empty() || !wanted) return false;
    formula_.addClause(lits);
    return next();
  }

  void announce(const Answer& answer) {
    ++outcome_.models;
    announce_(answer);
  }

  void optimize(uint64_t limit, bool keepOptimum) {
    bool goOn = true;
    const auto improved = [&](const Model& model) {
      const Answer answer = verify_(model);
      if (options_.goal == Goal::Models) announce(answer);
      return goOn = limit == 0 || outcome_.models < limit;
    };
    std::optional<Model> best;
    for (const uint32_t rank : upTo(observed_.objectives.size())) {
      const Objective& objective = observed_.objectives[rank];
      const bool isLast = !keepOptimum && rank + 1 == observed_.objectives.size();
      Incumbent incumbent(objective, best, isLast, improved);
      const bool proven = !incumbent.meetsBound() && goOn && engine_.minimize(incumbent);
      if (!proven && !incumbent.meetsBound()) {
        outcome_.gaveUp = goOn;
        if (incumbent.bound()) noteBounds(rank, *incumbent.bound(), best);
        return;
      }
      if (!best) break;
      if (!isLast) limitCost(formula_, objective, incumbent.cost());
    }
    outcome_.optimumProven = best.has_value();
    outcome_.exhausted = !best || !keepOptimum;
    if (best) model_ = std::move(*best);
  }

  /// The priorities before this one are at their optimum, and nothing is known of those after it.
  void noteBounds(uint32_t rank, Weight bound, const std::optional<Model>& best) {
    LP2X_ASSERT(rank == 0 || best);
    for (const uint32_t other : upTo(observed_.objectives.size())) {
      const Objective& objective = observed_.objectives[other];
      outcome_.lowerBounds.push_back(other < rank    ? objective.costIn(*best)
                                     : other == rank ? bound
                                                     : objective.constant);
    }
  }

  void enumerate(uint64_t limit) {
    std::vector<Lit> different;
    uint64_t found = 0;
    do {
      announce(verify_(model_));
      ++found;
      different.clear();
      for (const Lit lit : options_.projection != Projection::None ? observed_.projected() : observed_.tracked) {
        different.push_back(lit.flippedIf(model_.holds(lit)));
      }
      if (observed_.valueStyle == ValueStyle::Assignment && options_.projection == Projection::None) {
        for (const Value& value : observed_.values) addOtherValues(value.expression, different);
      }
    } while (nextWithSome(different, found != limit));
    if (outcome_.optimumProven) outcome_.optimalModels = found;
  }

  /// Adds literals of which one can hold exactly if the value is not that of the model.
  void addOtherValues(const Expression& value, std::vector<Lit>& different) {
    for (const WeightedLit term : value.terms) different.push_back(term.lit.flippedIf(model_.holds(term.lit)));
    for (const NumberTerm& term : value.numberTerms) {
      const Weight now = model_.value(term.variable);
      for (const Weight side : {-1, 1}) {
        if (!formula_.ranges[term.variable].contains(now + side)) continue;
        different.push_back(formula_.addVariable());
        formula_.addInequality(different.back(), {{term.variable, -side}}, -side * now - 1);
      }
    }
  }

  /// Brave consequences grow by the terms that some model shows, cautious ones shrink by those that some model hides.
  void findConsequences(bool brave) {
    std::vector<bool> witnessed(observed_.shown.size());
    std::vector<Lit> open;
    do {
      Answer answer{{}, verify_(model_).costs};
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
      announce(answer);
    } while (nextWithSome(open, true));
  }

  Engine& engine_;
  Formula& formula_;
  const Observed& observed_;
  const SearchOptions& options_;
  const std::function<Answer(const Model&)>& verify_;
  const std::function<void(const Answer&)>& announce_;
  Model model_;
  Outcome outcome_;
};

}  // namespace

Outcome search(Engine& engine, Formula& formula, const SearchOptions& options,
               const std::function<Answer(const Model&)>& verify, const std::function<void(const Answer&)>& announce) {
  return Search(engine, formula, options, verify, announce).run();
}

}  // namespace lp2x::core
