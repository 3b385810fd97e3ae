#include "libtranslate/solve/proof/plain_formula.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {

void PlainFormula::clause(Span<Lit> lits) {
  if (!isTaken_) return formula_.addClause(lits);
  if (!growing_) return;
  std::vector<Lit> images;
  for (const Lit lit : lits) images.push_back(imageFor(lit));
  growing_->addClause(Inference::LoopFormula, images);
}

void PlainFormula::row(uint32_t number, Lit condition, Span<WeightedLit> terms, Weight bound) {
  Row row{{terms.begin(), terms.end()}, bound, -Step{number}};
  eraseIf(row.terms, [](WeightedLit term) { return term.weight == 0; });
  std::vector<WeightedLit> sum = row.terms;
  row.terms.push_back({~condition, condition == kTrue ? 0 : std::max<Weight>(bound, 1)});
  if (!isTaken_) {
    rows_.push_back(std::move(row));
    return formula_.addLinear(condition, formula_.addSum(sum), Relation::AtLeast, bound);
  }
  if (!growing_) return void(lemma_ = std::move(row));
  rewrite(row);
  for (WeightedLit& term : sum) term.lit = imageFor(term.lit);
  condition = imageFor(condition);
  setStepOfLinear(checkedCount((*growing_)->linears.size()), row.step);
  growing_->derive(Inference::LoopFormula,
                   [&](Formula& grown) { grown.addLinear(condition, grown.addSum(sum), Relation::AtLeast, bound); });
}

Step PlainFormula::stepOfLinear(uint32_t linear) {
  if (linear >= rowsOfLinears_.size()) return laterLinears_.count(linear) > 0 ? laterLinears_.at(linear) : 0;
  Row& row = rows_[rowsOfLinears_[linear]];
  rewrite(row);
  return row.step;
}

/// The lemma is over the variables of the axioms, and may have literals that the reason leaves out as false at level 0.
/// One with a helper for a weight body needs more than these hints.
Step PlainFormula::deriveFromLemma(Span<Lit> clause) {
  std::vector<Lit> lits = inProof(clause);
  sortUnique(lits);
  std::vector<Step> hints;
  for (const WeightedLit term : lemma_.terms) {
    if (index(term.lit.atom()) >= images_.size()) return log_.clause(lits);
    const Lit representative = representativeOf(term.lit);
    if (term.weight == 0 || representative == kTrue) continue;
    if (representative != kFalse && !std::binary_search(lits.begin(), lits.end(), representative))
      hints.push_back(log_.stepFor({~representative}));
    if (representative != term.lit || representative == kFalse) hints.push_back(implicationFrom(term.lit));
  }
  hints.push_back(lemma_.step);
  return log_.clause(lits, hints);
}

Lit PlainFormula::imageFor(Lit lit) {
  if (index(lit.atom()) < images_.size()) return inSolver(lit);
  const auto [entry, isNew] = laterImages_.try_emplace(index(lit.atom()));
  if (isNew) name(entry.value() = growing_.value().addVariable(), pos(lit.atom()));
  return entry->second.flippedIf(lit.negative());
}

void PlainFormula::passOn(GrowingFormula formula, const std::function<void()>& add) {
  growing_.emplace(formula);
  add();
  growing_.reset();
}

std::vector<Lit> PlainFormula::inProof(Span<Lit> lits) const {
  std::vector<Lit> named(lits.size());
  std::transform(lits.begin(), lits.end(), named.begin(), [&](Lit lit) { return inProof(lit); });
  return named;
}

void PlainFormula::name(Lit variable, Lit lit) {
  if (index(variable.atom()) >= names_.size()) names_.resize(size_t{index(variable.atom())} + 1, kTrue);
  names_[variable.atom()] = lit.flippedIf(variable.negative());
}

Formula PlainFormula::take(bool simplifies) {
  isTaken_ = true;
  formula_.atomCount = axioms_.atomCount();
  for (const Atom variable : upTo<Atom>(formula_.atomCount)) representatives_.add(pos(variable));
  const bool isSimplified = simplifies && simplify();
  restateRows();
  if (isSimplified) {
    mergeExclusivePairs(formula_, Cliques::Disjoint);
    removeSubsumedClauses(formula_);
    applyPigeonholePrinciple(formula_, [&](const FlatLists<Lit>& pigeons, const FlatLists<Lit>& holes, bool isTight) {
      count(pigeons, holes, isTight);
    });
  }
  const size_t linearCount = formula_.linears.size();
  for (const Atom variable : representatives_.ids()) {
    const Lit representative = representatives_[variable];
    images_.add(representative == pos(variable) ? pos(names_.add(representative)) : inSolver(representative));
  }
  substitute(formula_, images_, names_.size());
  LP2X_ASSERT(formula_.linears.size() == linearCount);
  return std::move(formula_);
}

/// Substitutes units and equivalent literals. Returns false if the formula has turned out to have no model.
bool PlainFormula::simplify() {
  for (int round = 0; round < tuning().reduceRounds; ++round) {
    Equivalences units;
    findUnits(formula_, units);
    if (!apply(units)) return false;
    if (round > 0 && units.empty()) break;
    Equivalences equivalent;
    if (round < 2) findEquivalentLits(equivalent);
    if (!apply(equivalent)) return false;
  }
  return true;
}

bool PlainFormula::apply(Equivalences& found) {
  if (found.contradictory()) formula_.addClause({});
  if (found.contradictory() || found.empty()) return !found.contradictory();
  Table<Atom, Lit> images;
  bool mergesLits = false;
  for (const Atom variable : representatives_.ids()) {
    const Lit image = images[images.add(found.find(pos(variable)))];
    mergesLits = mergesLits || (image != pos(variable) && !image.constant());
    representatives_[variable] = found.find(representatives_[variable]);
  }
  if (mergesLits) justifyMergedLits(images);
  substitute(formula_, images, formula_.atomCount);
  return true;
}

/// The literals on a cycle of binary clauses are equivalent, and each leads to the others by propagation.
void PlainFormula::findEquivalentLits(Equivalences& found) {
  std::vector<Link> links;
  for (const Span<Lit> lits : formula_.clauses) {
    for (const uint32_t i : upTo(lits.size() == 2 ? 2 : 0)) links.push_back({index(~lits[i]), index(lits[1 - i])});
  }
  const Components components = findComponents(2 * formula_.atomCount, std::move(links));
  std::vector<std::optional<Lit>> firsts(components.sizes.size());
  for (const Lit lit : upTo<Lit>(components.of.size())) {
    if (!components.isCyclic(lit)) continue;
    if (components.together(lit, ~lit)) {
      log_.clause({lit});
      return found.merge(lit, ~lit);
    }
    std::optional<Lit>& first = firsts[components.of[index(lit)]];
    first ? found.merge(lit, *first) : void(first = lit);
  }
}

void PlainFormula::justifyMergedLits(const Table<Atom, Lit>& images) {
  std::vector<Lit> lits;
  const auto haveMet = [&] {
    eraseIf(lits, [](Lit lit) { return lit.constant(); });
    std::sort(lits.begin(), lits.end());
    return std::adjacent_find(lits.begin(), lits.end(), [](Lit a, Lit b) { return a.atom() == b.atom(); }) !=
           lits.end();
  };
  for (const Span<Lit> clause : formula_.clauses) {
    lits.clear();
    for (const Lit lit : clause) lits.push_back(imageOf(images, lit));
    if (!haveMet()) continue;
    if (const Lit* end = normalizeClause(lits.data(), lits.data() + lits.size()))
      log_.clause(Span(lits).first(static_cast<size_t>(end - lits.data())));
  }
  for (Row& row : rows_) {
    lits.clear();
    for (const WeightedLit term : row.terms) lits.push_back(representativeOf(term.lit));
    if (haveMet()) rewrite(row);
  }
}

Step PlainFormula::implicationFrom(Lit lit) { return log_.stepFor({~lit, representativeOf(lit)}); }

void PlainFormula::rewrite(Row& row) {
  std::vector<Multiple> multiples{{row.step, 1}};
  for (auto& [lit, weight] : row.terms) {
    const Lit representative = representativeOf(lit);
    if (weight == 0 || representative == kTrue || (representative == lit && lit != kFalse)) continue;
    multiples.push_back({implicationFrom(lit), weight});
    lit = representative;
    if (lit == kFalse) weight = 0;
  }
  if (multiples.size() > 1) row.step = log_.combine(multiples);
}

/// Makes the linear constraints anew, so that each is known by its row.
void PlainFormula::restateRows() {
  formula_.linears.clear();
  formula_.sums = {};
  std::vector<WeightedLit> terms;
  for (const uint32_t position : upTo(rows_.size())) {
    terms = rows_[position].terms;
    for (WeightedLit& term : terms) term.lit = representativeOf(term.lit);
    const Lit condition = ~terms.back().lit;
    terms.pop_back();
    formula_.addLinear(condition, formula_.addSum(terms), Relation::AtLeast, rows_[position].bound);
    rowsOfLinears_.resize(formula_.linears.size(), position);
  }
}

Step PlainFormula::withLimits(Step sum, Span<Step> limits) {
  std::vector<Multiple> multiples{{sum, 1}};
  for (const Step limit : limits) {
    if (limit != 0) multiples.push_back({limit, 1});
  }
  return log_.combine(multiples);
}

/// `sum` has all demands, and the limits of the holes outside the range. Halving the range keeps the proof from growing
/// with the square of the holes.
void PlainFormula::fillEach(const FlatLists<Lit>& holes, Span<Step> limits, uint32_t first, uint32_t end, Step sum) {
  if (end - first == 1) return void(log_.clause(holes[first], {sum}));
  const uint32_t middle = first + (end - first) / 2;
  const Step left = withLimits(sum, limits.slice(middle, end));
  fillEach(holes, limits, first, middle, left);
  log_.forget(left);
  const Step right = withLimits(sum, limits.slice(first, middle));
  fillEach(holes, limits, middle, end, right);
  log_.forget(right);
}

/// The clauses and the groups add up to a contradiction (Cook, Coullard and Turán). Where they are just as many, the
/// sum without one group says that it has a true member.
void PlainFormula::count(const FlatLists<Lit>& pigeons, const FlatLists<Lit>& holes, bool isTight) {
  std::vector<Multiple> demands;
  for (const Span<Lit> pigeon : pigeons) demands.push_back({log_.clause(pigeon), 1});
  std::vector<Step> limits;
  for (const Span<Lit> hole : holes) limits.push_back(hole.size() > 1 ? log_.atMostOne(hole) : 0);
  const Step demanded = log_.combine(demands);
  if (isTight) {
    fillEach(holes, limits, 0, holes.size(), demanded);
  } else {
    log_.clause({}, {withLimits(demanded, limits)});
  }
  log_.forget(demanded);
  for (const Multiple demand : demands) log_.forget(demand.step);
  for (const Step limit : limits) {
    if (limit != 0) log_.forget(limit);
  }
}

}  // namespace lp2x::core
