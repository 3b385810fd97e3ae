// The task decomposition of Schutt et al.: the use of a resource is highest at the start of some task, so it is
// compared with the capacity there. Two tasks that do not fit together simply come one after the other. The helpers can
// always be given values, so the models stay as far as they are observed.
#include "libtranslate/formula/resources.h"

namespace lp2x::core {
namespace {

using Task = Resource::Task;

Lit impliedByBoth(Lit first, Lit second, Formula& formula) {
  if (first == kTrue || second == kTrue) return first == kTrue ? second : first;
  const Lit both = formula.addVariable();
  formula.addClause({~first, ~second, both});
  return both;
}

class Decomposition {
 public:
  Decomposition(const Resource& resource, Formula& formula)
      : resource_(resource), tasks_(resource.tasks), formula_(formula) {}

  void forbidOverload() {
    std::vector<std::vector<WeightedLit>> runningAtStart(tasks_.size());
    for (const uint32_t j : upTo(tasks_.size())) {
      for (const uint32_t i : upTo(j)) {
        if (excludeEachOther(tasks_[i], tasks_[j])) {
          separate(tasks_[i], tasks_[j]);
        } else {
          const auto [firstAtSecond, secondAtFirst] = mayRunAtEachOthersStart(tasks_[i], tasks_[j]);
          runningAtStart[j].push_back({firstAtSecond, tasks_[i].use});
          runningAtStart[i].push_back({secondAtFirst, tasks_[j].use});
        }
      }
    }
    for (const uint32_t j : upTo(tasks_.size())) {
      if (runningAtStart[j].empty() && resource_.hasFixedCapacity() && tasks_[j].use <= resource_.capacity.constant)
        continue;
      compareUse(impliedByBoth(resource_.condition, tasks_[j].isPresent, formula_), tasks_[j],
                 std::move(runningAtStart[j]), Relation::AtMost);
    }
  }

  void requireOverload(Lit condition) {
    std::vector<Lit> some{~condition, formula_.addVariable()};
    formula_.addInequality(some.back(), resource_.capacity.numberTerms, -resource_.capacity.constant - 1);
    for (const Task& starting : tasks_) {
      const Lit overloads = some.emplace_back(formula_.addVariable());
      formula_.addClause({~overloads, starting.isPresent});
      std::vector<WeightedLit> running;
      for (const Task& other : tasks_) {
        if (&other == &starting) continue;
        const Lit runs = running.emplace_back(WeightedLit{formula_.addVariable(), other.use}).lit;
        formula_.addClause({~runs, other.isPresent});
        requireDistance(runs, other, starting, 0);
        requireDistance(runs, starting, other, 1 - other.length);
      }
      compareUse(overloads, starting, std::move(running), Relation::AtLeast);
    }
    formula_.addClause(some);
  }

 private:
  bool excludeEachOther(const Task& first, const Task& second) const {
    return resource_.hasFixedCapacity() && first.use + second.use > resource_.capacity.constant;
  }

  /// If the condition holds, `later` starts at least so long after `earlier` does.
  void requireDistance(Lit condition, const Task& earlier, const Task& later, Weight distance) {
    std::vector<NumberTerm> terms = negated(later.start.numberTerms);
    terms.insert(terms.end(), earlier.start.numberTerms.begin(), earlier.start.numberTerms.end());
    formula_.addInequality(condition, std::move(terms), later.start.constant - earlier.start.constant - distance);
  }

  void separate(const Task& first, const Task& second) {
    const bool areCertain = resource_.condition == kTrue && first.isPresent == kTrue && second.isPresent == kTrue;
    const Lit isBefore = formula_.addVariable();
    const Lit isAfter = areCertain ? ~isBefore : formula_.addVariable();
    requireDistance(isBefore, first, second, first.length);
    requireDistance(isAfter, second, first, second.length);
    formula_.addClause({~resource_.condition, ~first.isPresent, ~second.isPresent, isBefore, isAfter});
  }

  /// Each literal holds if its task is present and runs when the other starts. Of tasks that start together, only the
  /// last counts them all, which is enough.
  std::pair<Lit, Lit> mayRunAtEachOthersStart(const Task& first, const Task& second) {
    const Lit startsFirst = formula_.addVariable();
    requireDistance(startsFirst, first, second, 0);
    requireDistance(~startsFirst, second, first, 1);
    const auto mayRun = [&](const Task& earlier, const Task& later, Lit isEarlier) {
      const Lit hasEnded = formula_.addVariable();
      const Lit runs = formula_.addVariable();
      requireDistance(hasEnded, earlier, later, earlier.length);
      formula_.addClause({~isEarlier, ~earlier.isPresent, hasEnded, runs});
      return runs;
    };
    return {mayRun(first, second, startsFirst), mayRun(second, first, ~startsFirst)};
  }

  /// If the condition holds, the task and the others use at most the capacity, or else more than it.
  void compareUse(Lit condition, const Task& task, std::vector<WeightedLit> others, Relation relation) {
    const bool isAtMost = relation == Relation::AtMost;
    const Weight limit = resource_.capacity.constant - task.use + (isAtMost ? 0 : 1);
    if (resource_.hasFixedCapacity()) return formula_.addLinear(condition, formula_.addSum(others), relation, limit);
    std::vector<NumberTerm> excess = negated(resource_.capacity.numberTerms);
    for (const auto [runs, use] : others) {
      const Number counted = formula_.ranges.add({0, 1});
      isAtMost ? formula_.addInequality(runs, {{counted, -1}}, -1) : formula_.addInequality(~runs, {{counted, 1}}, 0);
      excess.push_back({counted, use});
    }
    formula_.addInequality(condition, isAtMost ? excess : negated(excess), isAtMost ? limit : -limit);
  }

  const Resource& resource_;
  const std::vector<Task>& tasks_;
  Formula& formula_;
};

}  // namespace

void requireOverload(Lit condition, const Resource& resource, Formula& formula) {
  Decomposition(resource, formula).requireOverload(condition);
}

void decomposeResources(Formula& formula) {
  for (const Resource& resource : std::exchange(formula.resources, {})) {
    if (resource.condition != kFalse) Decomposition(resource, formula).forbidOverload();
  }
}

void moveConditionsToTasks(Formula& formula) {
  for (Resource& resource : std::exchange(formula.resources, {})) {
    eraseIf(resource.tasks, [](const Task& task) { return task.isPresent == kFalse; });
    if (resource.condition == kFalse || resource.tasks.empty()) continue;
    // Even without tasks, a solver would keep such a capacity from being negative.
    if (resource.condition != kTrue && (!resource.hasFixedCapacity() || resource.capacity.constant < 0)) {
      Decomposition(resource, formula).forbidOverload();
      continue;
    }
    for (Task& task : resource.tasks) task.isPresent = impliedByBoth(resource.condition, task.isPresent, formula);
    resource.condition = kTrue;
    formula.resources.push_back(std::move(resource));
  }
}

}  // namespace lp2x::core
