// The first variables are the atoms of the loops, as the model has them. The next say which members stay in a smaller
// model of the reduct. The true members that do not stay are an unfounded set.
#include "libtranslate/engine/head_cycle_test.h"

namespace lp2x::core {
namespace {

/// The calls that strengthen one loop formula may together read this many literals.
constexpr size_t kLitsToStrengthen = 400'000;
constexpr Budget kToStrengthen{Budget::kEndless, 30};

/// The literals over other atoms than members that stand in bodies, while their negations do not.
std::vector<Lit> helpfulLits(const Loops& loops) {
  Table<Lit, bool> occurs(2 * size_t{loops.atomCount()});
  for (const Rule rule : loops.rules) {
    for (const Lit lit : rule.body.lits) occurs[lit] = true;
  }
  std::vector<Lit> helpful;
  for (const Lit lit : IdRange<Lit>(2 * size_t{loops.memberCount + 1}, occurs.size())) {
    if (occurs[lit] && !occurs[~lit]) helpful.push_back(lit);
  }
  return helpful;
}

}  // namespace

HeadCycleTest::HeadCycleTest(Loops loops, const std::function<bool()>& shouldStop)
    : loopFormulas_(std::move(loops)),
      loops_(loopFormulas_.loops()),
      helpful_(helpfulLits(loops_)),
      solver_(reduct_, {}, {{"--lucky=0"}, shouldStop}) {
  reduct_.atomCount = checkedCount(size_t{loops_.atomCount()} + loops_.memberCount);
  std::vector<Lit> someGoes;
  for (const Atom member : loops_.members()) {
    someGoes.push_back(reduct_.addVariable());
    reduct_.addClause({~someGoes.back(), holds(pos(member))});
    reduct_.addClause({~someGoes.back(), ~stays(pos(member))});
    reduct_.addClause({~stays(pos(member)), holds(pos(member))});
  }
  reduct_.addClause(someGoes);
  for (const Rule rule : loops_.rules) addReduct(rule);
  // Under saturation a member always holds, and a smaller model is nothing to suggest.
  if (Span(loops_.images).slice(1, loops_.memberCount + 1).contains(kTrue)) return;
  for (const Atom member : loops_.members()) solver_.prefer(~stays(pos(member)));
}

Lit HeadCycleTest::holds(Lit lit) const { return loops_.imageOf(lit).constant() ? loops_.imageOf(lit) : lit; }

Lit HeadCycleTest::stays(Lit lit) const {
  return loops_.isInternal(lit) ? pos(Atom{loops_.atomCount() + index(lit.atom()) - 1}) : holds(lit);
}

void HeadCycleTest::addReduct(const Rule& rule) {
  std::vector<Lit> clause;
  for (const Atom atom : rule.head) {
    clause.push_back(stays(pos(atom)));
    if (rule.isChoice()) clause.push_back(~holds(pos(atom)));
  }
  if (rule.body.weighted) {
    std::vector<WeightedLit> terms;
    rule.body.copyTerms(terms);
    for (WeightedLit& term : terms) term.lit = stays(term.lit);
    clause.push_back(reduct_.addVariable());
    reduct_.addLinear(clause.back(), reduct_.addSum(terms), Relation::AtMost, rule.body.bound() - 1);
  } else {
    for (const Lit lit : rule.body.lits) clause.push_back(~stays(lit));
  }
  reduct_.addClause(clause);
}

std::vector<Lit> HeadCycleTest::assumptionsFor(const Model& local) const {
  std::vector<Lit> assumptions;
  for (const Atom atom : loops_.atoms()) {
    if (!holds(pos(atom)).constant()) assumptions.push_back(pos(atom).flippedIf(!local.holds(pos(atom))));
  }
  return assumptions;
}

std::vector<Atom> HeadCycleTest::droppedFrom(const Model& local) const {
  std::vector<Atom> dropped;
  for (const Atom member : loops_.members()) {
    if (local.holds(pos(member)) && !solver_.model().holds(stays(pos(member)))) dropped.push_back(member);
  }
  return dropped;
}

bool HeadCycleTest::accepts(const Model& model) {
  unfounded_.clear();
  const Model local = loops_.restrict(model);
  std::vector<Lit> assumptions = assumptionsFor(local);
  if (assumptions == accepted_) return true;
  const Verdict verdict = solver_.solve(assumptions);
  if (verdict == Verdict::Unsatisfiable) accepted_ = std::move(assumptions);
  if (verdict == Verdict::Satisfiable) unfounded_ = droppedFrom(local);
  return verdict == Verdict::Unsatisfiable;
}

/// Tries to do without each obstacle in turn: is there still an unfounded set if that literal is true, and with it all
/// others that help the rules and are no obstacle? This makes a minimal cut of any cut, for one.
void HeadCycleTest::strengthen(const Model& local) {
  std::vector<Lit> obstacles = *loopFormulas_.obstacles(unfounded_, local);
  std::vector<Lit> tried;
  for (size_t calls = kLitsToStrengthen / reduct_.clauses.items().size(); calls > 0; --calls) {
    const auto next =
        std::find_if(obstacles.begin(), obstacles.end(), [&](Lit lit) { return !Span(tried).contains(lit); });
    if (next == obstacles.end()) return;
    Model harder = local;
    for (const Lit lit : helpful_) harder.set(lit);
    for (const Lit lit : obstacles) harder.set(~lit);
    harder.set(tried.emplace_back(*next));
    if (solver_.solve(assumptionsFor(harder), kToStrengthen) != Verdict::Satisfiable) continue;
    std::vector<Atom> set = droppedFrom(local);
    std::optional<std::vector<Lit>> others = loopFormulas_.obstacles(set, local);
    if (!others || others->size() >= obstacles.size()) continue;
    obstacles = std::move(*others);
    unfounded_ = std::move(set);
  }
}

bool HeadCycleTest::refute(const Model& model, Formula& formula) {
  const bool accepted = accepts(model);
  suggestion_.clear();
  for (const Atom member : loops_.members()) {
    const Lit image = loops_.imageOf(pos(member));
    const bool remains = model.holds(image) && !std::binary_search(unfounded_.begin(), unfounded_.end(), member);
    if (image != kTrue.flippedIf(!remains)) suggestion_.push_back(image.flippedIf(!remains));
  }
  if (accepted) return false;
  if (unfounded_.empty()) return true;
  const Model local = loops_.restrict(model);
  strengthen(local);
  loopFormulas_.refute(unfounded_, local, formula);
  return true;
}

std::vector<std::unique_ptr<HeadCycleTest>> takeHeadCycleTests(Formula& formula,
                                                               const std::function<bool()>& shouldStop) {
  std::vector<std::unique_ptr<HeadCycleTest>> tests;
  for (Loops& loops : std::exchange(formula.headCycles, {})) {
    tests.push_back(std::make_unique<HeadCycleTest>(std::move(loops), shouldStop));
  }
  return tests;
}

}  // namespace lp2x::core
