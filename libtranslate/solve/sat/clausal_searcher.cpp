#include "libtranslate/solve/sat/clausal_searcher.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/solve/sat/cadical.h"

namespace lp2x::core {
namespace {

bool isBroken(const Linear& linear, Span<WeightedLit> terms, const Model& model) {
  if (!model.holds(linear.condition)) return false;
  const Weight value = valueIn(model, terms);
  return linear.relation == Relation::AtLeast ? value < linear.bound : value > linear.bound;
}

}  // namespace

ClausalSearcher::ClausalSearcher(const Formula& formula, const LoopsOfSteps& loops,
                                 const std::vector<CostLimit>& limits, const SatOptions& options)
    : formula_(formula),
      loops_(loops),
      limits_(limits),
      options_(options),
      cadical_(std::make_unique<Cadical>(formula, options.arguments, options.seed, options.shouldStop)),
      clausesLeft_(tuning().cadicalSpareClauses + static_cast<double>(formula.clauseCount())),
      forbidsCycles_(!options.checksArcsLazily) {
  if (formula.hasNumbers()) startIntegers();
  loadVariables();
  if (formula.packed) formula.packed->forEach([&](Span<Lit> clause) { loadClause(clause); });
  load();
  if (!options.checksArcsLazily) {
    copy_.acyclic = formula_.acyclic;
    for (Arc& arc : copy_.acyclic.arcs) arc.lit = copyOf(arc.lit);
    eliminateArcs();
  }
  flush();
}

ClausalSearcher::~ClausalSearcher() = default;

void ClausalSearcher::startIntegers() {
  copy_.ranges = formula_.ranges;
  IntegerEncoder& encoder = integers_.emplace(copy_, widestOrderedIn(formula_));
  for (const Number variable : formula_.ranges.ids())
    encoder.replaceNumbers(values_[values_.add({0, {}, {{variable, 1}}})], false);
}

void ClausalSearcher::loadVariables() {
  while (images_.size() < formula_.atomCount) images_.add(copy_.addVariable());
  cadical_->declareVariables(copy_.atomCount);
}

void ClausalSearcher::loadClause(Span<Lit> clause) {
  lits_.clear();
  for (const Lit lit : clause) lits_.push_back(copyOf(lit));
  cadical_->addClause(lits_);
}

void ClausalSearcher::load() {
  loadVariables();
  while (loaded_.clauses < formula_.clauses.size()) loadClause(formula_.clauses[loaded_.clauses++]);
  if (loaded_.linears < formula_.linears.size()) loadLinears();
  for (; integers_ && loaded_.inequalities < formula_.inequalities.size(); ++loaded_.inequalities) {
    const auto& [condition, terms, bound] = formula_.inequalities[loaded_.inequalities];
    integers_->encode(Inequality{copyOf(condition), terms, bound});
  }
}

/// The counters of a limit slow every question down, so they wait for one that assumes its guard.
void ClausalSearcher::loadLimits(Span<Lit> assumptions) {
  for (const uint32_t number : upTo(limits_.size())) {
    const CostLimit& limit = limits_[number];
    auto counter = counters_.find(number);
    if (limit.isNativeOnly || (counter == counters_.end() && !assumptions.contains(limit.guard))) continue;
    if (counter == counters_.end()) {
      std::vector<Counter> ladders = limit.ladders;
      for (Counter& ladder : ladders) {
        for (WeightedLit& rung : ladder) rung.lit = copyOf(rung.lit);
      }
      counter = counters_.try_emplace(number, copy_, std::move(ladders), copyOf(limit.guard)).first;
    }
    counter->second.tighten(limit.upperBound);
  }
}

void ClausalSearcher::loadLinears() {
  const Span<Linear> gained = Span(formula_.linears).after(std::exchange(loaded_.linears, formula_.extent().linears));
  waiting_.insert(waiting_.end(), gained.begin(), gained.end());
  std::stable_sort(waiting_.begin(), waiting_.end(), [](const Linear& a, const Linear& b) { return a.sum < b.sum; });
  double all = 0;
  encodeWaiting([&](uint32_t sum, Span<Linear> linears) {
    all += estimateClauses(formula_.sums[sum], linears);
    return false;
  });
  growth_ += all / static_cast<double>(formula_.clauseCount() + formula_.linears.size());
  const bool allFit = all <= clausesLeft_;
  encodeWaiting([&](uint32_t sum, Span<Linear> linears) {
    const double clauses = estimateClauses(formula_.sums[sum], linears);
    if (clauses <= tuning().cheapSumClauses * static_cast<double>(formula_.sums[sum].size())) return true;
    if (allFit) clausesLeft_ -= clauses;
    return allFit;
  });
}

void ClausalSearcher::encodeWaiting(const std::function<bool(uint32_t, Span<Linear>)>& isWanted) {
  const std::vector<Linear> all = std::exchange(waiting_, {});
  std::vector<WeightedLit> terms;
  for (size_t first = 0, last = 0; first < all.size(); first = last) {
    while (last < all.size() && all[last].sum == all[first].sum) ++last;
    const Span<Linear> linears = Span(all).slice(first, last);
    if (!isWanted(all[first].sum, linears)) {
      waiting_.insert(waiting_.end(), linears.begin(), linears.end());
      continue;
    }
    terms.clear();
    for (const auto [lit, weight] : formula_.sums[all[first].sum]) terms.push_back({copyOf(lit), weight});
    const Sum sum = copy_.addSum(terms);
    for (const Linear& linear : linears) copy_.addLinear(copyOf(linear.condition), sum, linear.relation, linear.bound);
  }
}

/// Encodes the arcs that the copy has, and those of the loops that it has not seen yet.
void ClausalSearcher::eliminateArcs() {
  for (; loadedLoops_ < loops_.size(); ++loadedLoops_) {
    Loops copy = *loops_[loadedLoops_];
    for (std::vector<Lit>* lits : {&copy.images, &copy.bodies}) {
      for (Lit& lit : *lits) lit = copyOf(lit);
    }
    encodeWellSupport(copy, copy_);
  }
  for (const Arc& arc : copy_.acyclic.arcs) {
    if (arc.from == arc.to) copy_.addClause({~arc.lit});
  }
  eraseIf(copy_.acyclic.arcs, [](const Arc& arc) { return arc.from == arc.to; });
  Report silent;
  encodeAcyclicity(
      copy_, {Acyclicity::Auto, options_.order, 0, tuning().trianglesPerArc, tuning().cadicalSpareTriangles, true},
      silent);
  forbidsCycles_ = std::exchange(copy_.acyclic, {}).arcs.empty() && forbidsCycles_;
}

void ClausalSearcher::flush() {
  if (!copy_.linears.empty()) encodeLinears(copy_, nullptr, {}, 0);
  copy_.sums = {};
  cadical_->declareVariables(copy_.atomCount);
  for (const Span<Lit> clause : copy_.clauses) cadical_->addClause(clause);
  copy_.clauses = {};
}

bool ClausalSearcher::refutesModel() {
  bool refuted = false;
  if (!counters_.empty()) {
    Model model(copy_.atomCount);
    for (const Atom atom : copy_.variables()) model.set(pos(atom).flippedIf(!cadical_->holds(pos(atom))));
    for (auto& [number, counter] : counters_) refuted = counter.refute(model) || refuted;
  }
  if (waiting_.empty()) return refuted;
  Model model;
  readModel(model);
  encodeWaiting([&](uint32_t sum, Span<Linear> linears) {
    const Span<WeightedLit> terms = formula_.sums[sum];
    if (std::none_of(linears.begin(), linears.end(),
                     [&](const Linear& linear) { return isBroken(linear, terms, model); })) {
      return false;
    }
    clausesLeft_ -= estimateClauses(terms, linears);
    return refuted = true;
  });
  return refuted;
}

Verdict ClausalSearcher::solve(Span<Lit> assumptions, Budget budget) {
  load();
  loadLimits(assumptions);
  if (loadedLoops_ < loops_.size() && !options_.checksArcsLazily) eliminateArcs();
  if (peer_ != nullptr) {
    for (const Span<Lit> clause : peer_->take()) loadClause(clause);
  }
  std::vector<Lit> copies;
  for (const Lit lit : assumptions) copies.push_back(copyOf(lit));
  const Budget start = spent();
  while (!isOverBudget() && !options_.shouldStop()) {
    const Budget used = spent().less(start);
    if (used.visits > budget.visits || used.conflicts > budget.conflicts) break;
    flush();
    const uint64_t visitsPerConflict = cadical_->visitsPerConflict();
    const uint64_t conflicts =
        std::min(budget.conflicts - used.conflicts, (budget.visits - used.visits) / visitsPerConflict);
    const uint64_t conflictsBefore = cadical_->conflicts();
    const Verdict verdict = cadical_->solve(copies, conflicts + 1);
    visits_ +=
        tuning().cadicalCallCost * copy_.atomCount + visitsPerConflict * (cadical_->conflicts() - conflictsBefore);
    if (verdict != Verdict::Satisfiable || !refutesModel()) return verdict;
  }
  return Verdict::Unknown;
}

void ClausalSearcher::readModel(Model& model) {
  model = Model(images_.size());
  for (const Atom atom : IdRange<Atom>(1, images_.size())) {
    if (cadical_->holds(images_[atom])) model.set(pos(atom));
  }
  for (const Number variable : values_.ids()) {
    Weight value = values_[variable].constant;
    for (const auto [lit, weight] : values_[variable].terms) value += cadical_->holds(lit) ? weight : 0;
    model.setValue(variable, value);
  }
}

std::vector<Lit> ClausalSearcher::coreOf(Span<Lit> assumptions) {
  std::vector<Lit> core(assumptions.begin(), assumptions.end());
  eraseIf(core, [&](Lit lit) { return !cadical_->failed(copyOf(lit)); });
  return core;
}

void ClausalSearcher::prefer(Lit lit) {
  load();
  cadical_->prefer(copyOf(lit));
}

void ClausalSearcher::setPeer(ClausePeer* peer) {
  peer_ = peer;
  cadical_->passShortClausesTo(peer == nullptr ? Cadical::OnClause() : [this](Span<Lit> copies) { share(copies); });
}

/// The images ascend, so a binary search leads back from them. A clause with a helper of an encoding stays here.
void ClausalSearcher::share(Span<Lit> copies) {
  lits_.clear();
  for (const Lit copy : copies) {
    const Lit* const first = &images_[Atom{0}];
    const Lit* const image = std::lower_bound(first, first + images_.size(), pos(copy.atom()));
    if (image == first + images_.size() || image->atom() != copy.atom()) return;
    lits_.push_back(pos(Atom{static_cast<uint32_t>(image - first)}).flippedIf(copy.negative()));
  }
  peer_->give(lits_);
}

Budget ClausalSearcher::spent() const { return {visits_, cadical_->conflicts()}; }

}  // namespace lp2x::core
