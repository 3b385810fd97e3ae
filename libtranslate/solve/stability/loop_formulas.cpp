#include "libtranslate/solve/stability/loop_formulas.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {

class LoopFormulas::Marked {
 public:
  Marked(LoopFormulas& owner, Span<Atom> set) : atoms(set), owner_(owner) {
    for (const Atom atom : atoms) owner.inSet_[atom] = true;
    for (const Atom atom : atoms) {
      for (const uint32_t rule : owner.definitions_[atom]) {
        if (owner.canSupport(owner.loops_.rules[rule])) externalRules.push_back(rule);
      }
    }
    sortUnique(externalRules);
  }

  Marked(const Marked&) = delete;
  Marked& operator=(const Marked&) = delete;

  ~Marked() {
    for (const Atom atom : atoms) owner_.inSet_[atom] = false;
  }

  bool isUnfounded(const Model& model) const {
    return std::none_of(externalRules.begin(), externalRules.end(),
                        [&](uint32_t rule) { return owner_.supports(owner_.loops_.rules[rule], model); });
  }

  Span<Atom> atoms;
  std::vector<uint32_t> externalRules;

 private:
  LoopFormulas& owner_;
};

LoopFormulas::LoopFormulas(Loops loops)
    : loops_(std::move(loops)),
      isDisjunctive_(loops_.rules.hasDisjunction()),
      definitions_(loops_.rules.byHead(loops_.atomCount())),
      inSet_(loops_.atomCount()) {}

/// The fewer rules can support a set, the more its formula refutes. Its loops have fewer as a rule, but with
/// disjunctions the whole set may.
FlatLists<Atom> LoopFormulas::bestPartsOf(const std::vector<Atom>& unfounded, const Model& model) {
  const size_t mostRules = isDisjunctive_ ? Marked(*this, unfounded).externalRules.size() : SIZE_MAX;
  FlatLists<Atom> parts;
  for (const Span<Atom> atoms : loopsAmong(unfounded, model)) {
    const Marked loop(*this, atoms);
    if (loop.externalRules.size() <= mostRules && loop.isUnfounded(model)) parts.add(atoms);
  }
  if (parts.empty()) parts.add(unfounded);
  return parts;
}

void LoopFormulas::refute(const std::vector<Atom>& unfounded, const Model& model, GrowingFormula formula) {
  for (const Span<Atom> part : bestPartsOf(unfounded, model)) {
    const Marked set(*this, part);
    LP2X_ASSERT(set.isUnfounded(model));
    std::vector<Lit> atoms;
    for (const Atom atom : part) atoms.push_back(loops_.imageOf(pos(atom)));
    formula.derive(
        Inference::LoopFormula, [&](Formula& grown) { addLoopFormula(set, model, grown); }, atoms);
  }
}

/// The SCCs of the unfounded atoms under the rules that could support them.
FlatLists<Atom> LoopFormulas::loopsAmong(const std::vector<Atom>& unfounded, const Model& model) {
  const auto holds = [&](Lit lit) { return model.holds(lit); };
  for (const Atom atom : unfounded) inSet_[atom] = true;
  std::vector<Link> links;
  for (const uint32_t from : upTo(unfounded.size())) {
    for (const uint32_t position : definitions_[unfounded[from]]) {
      const Rule rule = loops_.rules[position];
      const Span<Lit> lits = rule.body.lits;
      if (hasTrueHeadOutside(rule, model) || (!rule.body.weighted && !std::all_of(lits.begin(), lits.end(), holds)))
        continue;
      for (const Lit lit : lits) {
        if (isExternal(lit)) continue;
        const auto to = std::lower_bound(unfounded.begin(), unfounded.end(), lit.atom());
        links.push_back({from, static_cast<uint32_t>(to - unfounded.begin())});
      }
    }
  }
  for (const Atom atom : unfounded) inSet_[atom] = false;
  const Components loops = findComponents(static_cast<uint32_t>(unfounded.size()), std::move(links));
  return FlatLists<Atom>::grouped(loops.sizes.size(), [&](auto emit) {
    for (const uint32_t i : upTo(unfounded.size())) {
      if (loops.isCyclic(i)) emit(loops.of[i], unfounded[i]);
    }
  });
}

bool LoopFormulas::hasTrueHeadOutside(const Rule& rule, const Model& model) const {
  return std::any_of(rule.head.begin(), rule.head.end(),
                     [&](Atom atom) { return !inSet_[atom] && model.holds(pos(atom)); });
}

bool LoopFormulas::canSupport(const Rule& rule) const {
  Weight possible = 0;
  for (const uint32_t i : upTo(rule.body.lits.size()))
    possible += isExternal(rule.body.lits[i]) ? rule.body.weight(i) : 0;
  return possible >= rule.body.bound();
}

bool LoopFormulas::supports(const Rule& rule, const Model& model) const {
  Weight present = 0;
  for (const uint32_t i : upTo(rule.body.lits.size())) {
    if (isExternal(rule.body.lits[i]) && model.holds(rule.body.lits[i])) present += rule.body.weight(i);
  }
  return present >= rule.body.bound() && !hasTrueHeadOutside(rule, model);
}

void LoopFormulas::addLoopFormula(const Marked& set, const Model& model, Formula& formula) {
  std::vector<Lit> supports;
  for (const uint32_t rule : set.externalRules) addSupports(loops_.rules[rule], model, formula, supports);
  const auto isFact = [&](Atom atom) { return loops_.imageOf(pos(atom)) == kTrue; };
  const Lit entered = std::any_of(set.atoms.begin(), set.atoms.end(), isFact) ? kTrue : formula.addVariable();
  for (const Atom atom : set.atoms) formula.addClause({loops_.imageOf(neg(atom)), entered});
  supports.push_back(~entered);
  formula.addClause(supports);
}

/// Adds literals that the model falsifies, and of which one can be made true wherever the rule supports the set.
void LoopFormulas::addSupports(const Rule& rule, const Model& model, Formula& formula, std::vector<Lit>& supports) {
  const Body& body = rule.body;
  std::vector<Lit> lits;
  if (!body.weighted) {
    for (const Lit lit : body.lits) lits.push_back(loops_.imageOf(lit));
    for (const Atom atom : rule.head) {
      if (!inSet_[atom]) lits.push_back(loops_.imageOf(neg(atom)));
    }
    return supports.push_back(conjunctions_.implying(std::move(lits), formula));
  }
  LP2X_ASSERT(rule.head.size() == 1);
  std::vector<WeightedLit> terms;
  for (const uint32_t i : upTo(body.lits.size())) {
    if (!isExternal(body.lits[i])) continue;
    terms.push_back({loops_.imageOf(body.lits[i]), body.weight(i)});
    if (!model.holds(body.lits[i])) lits.push_back(terms.back().lit);
  }
  // The body falls short until a false literal changes. On a head cycle, where a test costs more, the whole sum pays.
  if (!isDisjunctive_) return void(supports.insert(supports.end(), lits.begin(), lits.end()));
  supports.push_back(formula.addVariable());
  formula.addLinear(supports.back(), formula.addSum(terms), Relation::AtLeast, body.bound());
}

}  // namespace lp2x::core
