// A #max, a unit of cost for each threshold that some sum passes, and a guessed limit all come to the same thing: a
// price for each of some nested disjunctions of cases. If the case of one sum lies in a disjunction, it lies in all
// that are wider, so the total is the largest of what each sum would pay alone. Where that is a linear function of
// each sum, or 0, the total is a Maximum. Only the cases that no integrity constraint rules out have to fit.
#include <map>
#include <numeric>

#include "libtranslate/base/tuning.h"
#include "libtranslate/passes/meanings.h"
#include "libtranslate/passes/passes.h"

namespace lp2x::core {
namespace {

/// Nested disjunctions, the widest first, each with a price.
using Chain = std::vector<std::pair<Cases, Weight>>;

bool includesCases(const Cases& wide, const Cases& narrow) {
  return wide == Cases{kAlways} || std::includes(wide.begin(), wide.end(), narrow.begin(), narrow.end());
}

class MaximumFinder {
 public:
  MaximumFinder(Program& program, bool dropsSlack)
      : program_(program), meanings_(program), dropsSlack_(dropsSlack), isDropped_(program.rules.size()) {}

  std::vector<Maximum> run() && {
    for (const Objective& objective : program_.observed.objectives) {
      for (const WeightedLit term : objective.terms) meanings_.meaningOf(term.lit);
    }
    for (const Rule rule : program_.rules) {
      if (!meanings_.spend(1)) return {};
      const std::optional<Meaning> meaning = rule.isConstraint() ? meanings_.meaningOf(rule.body) : std::nullopt;
      if (!meaning || !meaning->none.empty()) continue;
      isImpossible_.resize(meanings_.caseCount());
      for (const uint32_t each : meaning->some) isImpossible_[each] = true;
    }
    findGuessedLimits();
    for (Objective& objective : program_.observed.objectives) findChains(objective);
    rewriteRules();
    return std::move(maxima_);
  }

 private:
  struct Limit {
    Atom atom;
    Weight cost;
    std::vector<uint32_t> constraints{};
    Cases excluded{};
  };

  bool isPossible(uint32_t aCase) const { return aCase >= isImpossible_.size() || !isImpossible_[aCase]; }

  Cases possibleAmong(Cases cases) {
    meanings_.spend(cases.size());
    sortUnique(cases);
    if (!cases.empty() && cases[0] == kAlways) return {kAlways};
    eraseIf(cases, [&](uint32_t each) { return !isPossible(each); });
    return cases;
  }

  /// Says "between two values of one sum" as "at least the first, and not above the second".
  Meaning byThresholds(Meaning meaning) const {
    const Cases& some = meaning.some;
    if (!meaning.none.empty() || some.empty() || some.back() - some[0] + 1 != some.size() ||
        meanings_.sumOf(some[0]) != meanings_.sumOf(some.back()))
      return meaning;
    const Meanings::KnownSum& sum = meanings_.sum(meanings_.sumOf(some[0]));
    for (const uint32_t each : IdRange<uint32_t>(some.back() + 1, sum.firstCase + sum.values.size()))
      meaning.none.push_back(each);
    if (some[0] == sum.firstCase) meaning.some = {kAlways};
    return meaning;
  }

  /// An atom that means "some of A and none of B" costs the price of "A or B", less that of B.
  void findChains(Objective& objective) {
    std::map<Cases, uint32_t> ids{{{}, 0}, {{kAlways}, 1}};
    const auto idOf = [&](Cases cases) {
      return ids.emplace(possibleAmong(std::move(cases)), ids.size()).first->second;
    };
    std::vector<std::pair<uint32_t, uint32_t>> parts;
    for (const WeightedLit term : objective.terms) {
      // The bits of a guessed limit are new, and come last.
      if (index(term.lit.atom()) >= definitions_.size()) break;
      Meaning meaning = byThresholds(meanings_.meaningOf(term.lit));
      meaning.some.insert(meaning.some.end(), meaning.none.begin(), meaning.none.end());
      const uint32_t wide = idOf(std::move(meaning.some));
      parts.emplace_back(wide, idOf(std::move(meaning.none)));
    }
    std::vector<std::pair<const Cases*, uint32_t>> open;
    for (const auto& [cases, id] : ids) {
      if (id > 1) open.emplace_back(&cases, id);
    }
    std::stable_sort(open.begin(), open.end(), [](auto a, auto b) { return a.first->size() > b.first->size(); });

    while (!open.empty() && open[0].first->size() + 1 >= tuning().leastThresholds && meanings_.spend(open.size())) {
      // The first two places are those of "never" and "always".
      Chain chain(2);
      std::map<uint32_t, size_t> placeOf{{0, 0}, {1, 1}};
      eraseIf(open, [&](auto each) {
        if (chain.size() > 2 && !includesCases(chain.back().first, *each.first)) return false;
        placeOf[each.second] = chain.size();
        chain.emplace_back(*each.first, 0);
        return true;
      });
      if (chain.size() < 2 + tuning().leastThresholds || !meanings_.spend(parts.size())) continue;
      std::vector<uint32_t> taken;
      for (const uint32_t i : upTo(parts.size())) {
        if (placeOf.count(parts[i].first) == 0 || placeOf.count(parts[i].second) == 0) continue;
        chain[placeOf[parts[i].first]].second += objective.terms[i].weight;
        chain[placeOf[parts[i].second]].second -= objective.terms[i].weight;
        taken.push_back(i);
      }
      const Weight constant = chain[1].second;
      chain.erase(chain.begin(), chain.begin() + 2);
      const std::optional<std::vector<Expression>> sums = sumsOf(chain);
      if (!sums || !addCost(*sums, chain, objective)) continue;
      objective.constant += constant;
      for (const uint32_t i : taken) objective.terms[i].weight = 0;
    }
    eraseIf(objective.terms, [](WeightedLit term) { return term.weight == 0; });
  }

  /// What each sum would pay alone, where that is above 0. Nothing if one of these is not linear.
  std::optional<std::vector<Expression>> sumsOf(const Chain& chain) {
    std::map<uint32_t, std::vector<Weight>> paid;
    for (const auto& [cases, price] : chain) {
      if (price < 0 || !meanings_.spend(cases.size())) return std::nullopt;
      for (const uint32_t each : price > 0 ? Span(cases) : Span<uint32_t>()) {
        const Meanings::KnownSum& sum = meanings_.sum(meanings_.sumOf(each));
        std::vector<Weight>& prices = paid[meanings_.sumOf(each)];
        prices.resize(sum.values.size());
        prices[each - sum.firstCase] += price;
      }
    }
    std::vector<Expression> sums;
    for (const auto& [id, prices] : paid) {
      std::optional<Expression> line = lineThrough(meanings_.sum(id), prices);
      if (!line) return std::nullopt;
      sums.push_back(std::move(*line));
    }
    return sums;
  }

  /// The line goes through the last two possible cases, and may be below 0 where the price is 0.
  std::optional<Expression> lineThrough(const Meanings::KnownSum& sum, Span<Weight> prices) const {
    std::vector<std::pair<Weight, Weight>> points;
    for (const uint32_t i : upTo(prices.size())) {
      if (isPossible(sum.firstCase + i)) points.emplace_back(sum.values[i], prices[i]);
    }
    if (points.empty() || points.back().second > tuning().largestMaximum) return std::nullopt;
    const auto [lastValue, lastPrice] = points.back();
    const auto [value, price] = points[points.size() - std::min<size_t>(2, points.size())];
    const Weight slope =
        value == lastValue ? 0 : -static_cast<Weight>(divideDown(price - lastPrice, lastValue - value));
    if (std::abs(slope) > tuning().largestMaximum / std::max<Weight>(1, sum.values.back())) return std::nullopt;
    Expression line{lastPrice - slope * lastValue};
    for (const auto& [x, y] : points) {
      if (std::max<Weight>(0, line.constant + slope * x) != y) return std::nullopt;
    }
    for (const WeightedLit term : sum.terms) line.terms.push_back({term.lit, slope * term.weight});
    return line;
  }

  bool addCost(const std::vector<Expression>& sums, const Chain& chain, Objective& objective) {
    // A single sum that is never below 0 is its own maximum.
    if (sums.size() == 1 && sums[0].constant >= 0 && sums[0].terms[0].weight > 0) {
      objective.constant += sums[0].constant;
      objective.terms.insert(objective.terms.end(), sums[0].terms.begin(), sums[0].terms.end());
      return true;
    }
    Weight most = 0;
    for (const auto& link : chain) most += link.second;
    if (most == 0 || most > tuning().largestMaximum) return false;
    Maximum& maximum = maxima_.emplace_back(Maximum{{}, sums});
    for (Weight place = 1; place <= most; place *= 2) maximum.value.push_back({pos(program_.addAtom()), place});
    objective.terms.insert(objective.terms.end(), maximum.value.begin(), maximum.value.end());
    return true;
  }

  /// A guessed limit is exactly one of some free atoms, each with a cost and with constraints against some cases.
  void findGuessedLimits() {
    definitions_ = program_.rules.byHead(program_.atomCount());
    usesOf_ = FlatLists<uint32_t>::grouped(program_.atomCount(), [&](auto emit) {
      for (const uint32_t rule : upTo(program_.rules.size())) {
        for (const Lit lit : program_.rules[rule].body.lits) emit(lit.atom(), rule);
      }
    });
    mentions_ = Table<Atom, uint32_t>(program_.atomCount());
    Program::forEachDirectiveLit(program_, [&](Lit lit) { ++mentions_[lit.atom()]; });
    for (Objective& objective : program_.observed.objectives) {
      std::map<Lit, std::vector<Weight>> costs;
      for (const WeightedLit term : objective.terms) costs[term.lit].push_back(term.weight);
      for (const uint32_t id : upTo(meanings_.sumCount())) {
        if (isExactlyOneFreeAtom(meanings_.sum(id))) takeGuessedLimit(id, costs, objective);
      }
    }
  }

  bool isExactlyOneFreeAtom(const Meanings::KnownSum& sum) const {
    const auto isFree = [&](WeightedLit term) {
      const Span<uint32_t> rules = definitions_[term.lit.atom()];
      return term.weight == 1 && !term.lit.negative() && rules.size() == 1 && !isDropped_[rules[0]] &&
             program_.rules[rules[0]].isChoice() && program_.rules[rules[0]].body.lits.empty();
    };
    for (const uint32_t each : sum.cases()) {
      if (isPossible(each) != (each == sum.firstCase + 1)) return false;
    }
    return sum.terms.size() > tuning().leastThresholds && std::all_of(sum.terms.begin(), sum.terms.end(), isFree);
  }

  void takeGuessedLimit(uint32_t group, const std::map<Lit, std::vector<Weight>>& costs, Objective& objective) {
    std::vector<Limit> limits;
    bool isPrivate = dropsSlack_;
    for (const WeightedLit member : meanings_.sum(group).terms) {
      const auto cost = costs.find(member.lit);
      const Span<Weight> weights = cost == costs.end() ? Span<Weight>() : cost->second;
      limits.push_back({member.lit.atom(), std::accumulate(weights.begin(), weights.end(), Weight{0})});
      isPrivate = isPrivate && mentions_[member.lit.atom()] == weights.size();
    }
    std::sort(limits.begin(), limits.end(), [](const Limit& a, const Limit& b) { return a.cost < b.cost; });
    if (std::adjacent_find(limits.begin(), limits.end(), [](auto& a, auto& b) { return a.cost == b.cost; }) !=
        limits.end())
      return;
    for (Limit& limit : limits) isPrivate = readConstraints(limit, group) && isPrivate;

    // The constraints of the last limit stay, and rule their cases out for all of them.
    const Cases& beyond = limits.back().excluded;
    Chain chain;
    for (const uint32_t i : upTo(limits.size() - 1)) {
      if (!includesCases(limits[i].excluded, limits[i + 1].excluded) || limits[i].excluded == Cases{kAlways}) return;
      chain.emplace_back(limits[i].excluded, limits[i + 1].cost - limits[i].cost);
    }
    if (chain[0].first.size() <= beyond.size()) return;
    isImpossible_.resize(meanings_.caseCount());
    const std::vector<bool> before = isImpossible_;
    for (const uint32_t each : beyond) isImpossible_[each] = true;
    for (auto& link : chain) link.first = possibleAmong(std::move(link.first));
    const std::optional<std::vector<Expression>> sums = sumsOf(chain);
    isImpossible_ = before;
    if (!sums || (isPrivate && !addCost(*sums, chain, objective))) return;
    replaceLimits(limits, *sums, isPrivate, objective);
  }

  /// False if the limit also occurs in other ways than in such constraints and in its group.
  bool readConstraints(Limit& limit, uint32_t group) {
    bool isAll = true;
    for (const uint32_t position : usesOf_[limit.atom]) {
      const Rule rule = program_.rules[position];
      const Span<Weight> weights = rule.body.weights;
      const bool isCount = std::adjacent_find(weights.begin(), weights.end(), std::not_equal_to()) == weights.end();
      if (isCount && meanings_.sumComparedBy(rule.body) == group) continue;
      std::vector<Lit> rest(rule.body.lits.begin(), rule.body.lits.end());
      eraseIf(rest, [&](Lit lit) { return lit == pos(limit.atom); });
      const bool fits = rule.isConstraint() && !rule.body.weighted && rest.size() == 1 && !isDropped_[position];
      const std::optional<Meaning> meaning = fits ? std::optional(meanings_.meaningOf(rest[0])) : std::nullopt;
      if (!meaning || !meaning->none.empty() || rule.body.lits.size() != 2 || dependsOnLimits(*meaning, group)) {
        isAll = false;
        continue;
      }
      limit.constraints.push_back(position);
      limit.excluded.insert(limit.excluded.end(), meaning->some.begin(), meaning->some.end());
    }
    limit.excluded = possibleAmong(std::move(limit.excluded));
    return isAll;
  }

  bool dependsOnLimits(const Meaning& meaning, uint32_t group) {
    const std::vector<WeightedLit>& members = meanings_.sum(group).terms;
    const auto isMember = [&](WeightedLit term) {
      const auto precedes = [](WeightedLit a, WeightedLit b) { return a.lit.atom() < b.lit.atom(); };
      return std::binary_search(members.begin(), members.end(), term, precedes);
    };
    uint32_t last = kNone;
    return std::any_of(meaning.some.begin(), meaning.some.end(), [&](uint32_t each) {
      if (std::exchange(last, meanings_.sumOf(each)) == meanings_.sumOf(each)) return false;
      const std::vector<WeightedLit>& terms = meanings_.sum(last).terms;
      return !meanings_.spend(terms.size()) || std::any_of(terms.begin(), terms.end(), isMember);
    });
  }

  void replaceLimits(const std::vector<Limit>& limits, const std::vector<Expression>& sums, bool isPrivate,
                     Objective& objective) {
    for (const Limit& limit : limits) {
      for (const uint32_t constraint : limit.constraints) isDropped_[constraint] = true;
    }
    for (const uint32_t constraint : limits.back().constraints) {
      const Span<Lit> lits = program_.rules[constraint].body.lits;
      forbidden_.push_back(lits[lits[0] == pos(limits.back().atom) ? 1 : 0]);
    }
    if (!isPrivate) {
      Maximum& maximum = maxima_.emplace_back(Maximum{{}, sums, false});
      for (const Limit& limit : limits) maximum.value.push_back({pos(limit.atom), limit.cost - limits[0].cost});
      return;
    }
    // The last limit always holds from here on, and the maximum is paid in place of its cost.
    for (const Limit& limit : Span(limits).first(limits.size() - 1)) isDropped_[definitions_[limit.atom][0]] = true;
    objective.constant += limits[0].cost;
    std::vector<Lit> members;
    for (const Limit& limit : limits) members.push_back(pos(limit.atom));
    sortUnique(members);
    eraseIf(objective.terms,
            [&](WeightedLit term) { return std::binary_search(members.begin(), members.end(), term.lit); });
  }

  void rewriteRules() {
    if (maxima_.empty() && std::find(isDropped_.begin(), isDropped_.end(), true) == isDropped_.end()) return;
    const Rules rules = std::exchange(program_.rules, {});
    for (const uint32_t position : upTo(rules.size())) {
      if (!isDropped_[position]) program_.rules.add(rules[position].kind, rules[position].head, rules[position].body);
    }
    for (const Lit lit : forbidden_) program_.rules.addConstraint({lit});
    for (const Maximum& maximum : maxima_) {
      for (const WeightedLit bit : maximum.hasBits ? Span(maximum.value) : Span<WeightedLit>())
        program_.rules.addChoice(bit.lit.atom(), {});
    }
  }

  Program& program_;
  Meanings meanings_;
  const bool dropsSlack_;
  std::vector<bool> isImpossible_;  ///< for each case
  std::vector<bool> isDropped_;     ///< for each rule
  std::vector<Lit> forbidden_;
  FlatLists<uint32_t> definitions_;
  FlatLists<uint32_t> usesOf_;
  Table<Atom, uint32_t> mentions_;
  std::vector<Maximum> maxima_;
};

/// Whether several costs are on derived atoms, or on atoms that a constraint pairs with one other literal.
bool mayHaveMaximum(const Program& program) {
  Table<Atom, bool> isCandidate(program.atomCount());
  for (const Rule rule : program.rules) {
    if (!rule.isChoice() && !rule.head.empty()) isCandidate[rule.head[0]] = true;
    for (const Lit lit : rule.isConstraint() && rule.body.lits.size() == 2 ? rule.body.lits : Span<Lit>())
      isCandidate[lit.atom()] = isCandidate[lit.atom()] || !lit.negative();
  }
  const std::vector<Objective>& objectives = program.observed.objectives;
  return std::any_of(objectives.begin(), objectives.end(), [&](const Objective& objective) {
    const auto counts = [&](WeightedLit term) { return isCandidate[term.lit.atom()]; };
    return static_cast<size_t>(std::count_if(objective.terms.begin(), objective.terms.end(), counts)) >=
           tuning().leastThresholds;
  });
}

}  // namespace

std::vector<Maximum> takeMaxima(Program& program, bool dropsSlack) {
  if (program.observed.objectives.empty() || program.hasTheory() || program.rules.litCount() > tuning().thresholdLits ||
      !mayHaveMaximum(program))
    return {};
  return MaximumFinder(program, dropsSlack).run();
}

}  // namespace lp2x::core
