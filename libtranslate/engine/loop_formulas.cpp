#include "libtranslate/engine/loop_formulas.h"

#include "libtranslate/program/dependencies.h"

namespace lp2x::core {

LoopFormulas::LoopFormulas(const Program& program)
    : components_(positiveComponents(program)), inLoop_(program.atomCount()) {
  for (const Atom atom : program.atoms()) {
    if (components_.isCyclic(atom)) cyclicAtoms_.push_back(atom);
  }
  for (const Rule rule : program.rules) {
    if (!rule.isConstraint() && components_.isCyclic(rule.head[0])) rules_.add(rule.kind, rule.head, rule.body);
  }
  definitions_ = rules_.byHead(program.atomCount());
  internalUses_ = FlatLists<BodyUse>::grouped(2 * size_t{program.atomCount()}, [&](auto emit) {
    for (const uint32_t position : upTo(rules_.size())) {
      const Rule rule = rules_[position];
      for (const uint32_t i : upTo(rule.body.lits.size())) {
        if (isInternal(rule, rule.body.lits[i])) {
          emit(rule.body.lits[i], BodyUse{position, static_cast<int32_t>(rule.body.weight(i))});
        }
      }
    }
  });
  bodyLits_.resize(rules_.size());
}

bool LoopFormulas::refute(const Model& model, Formula& formula) {
  const std::vector<Atom> unfounded = unfoundedAtoms(model);
  if (unfounded.empty()) return false;
  bool refuted = false;
  for (const Span<Atom> loop : loopsAmong(unfounded, model)) refuted = addLoopFormula(loop, model, formula) || refuted;
  // The loops are only the likely culprits. The unfounded set as a whole is sure to be one.
  return refuted || addLoopFormula(unfounded, model, formula);
}

std::vector<Atom> LoopFormulas::unfoundedAtoms(const Model& model) const {
  const auto holds = [&](Lit lit) { return model.holds(imageOf(images_, lit)); };
  std::vector<OpenRule> rules;
  for (const Rule rule : rules_) {
    OpenRule& open = rules.emplace_back(OpenRule{rule.head[0], static_cast<int32_t>(rule.body.bound())});
    for (const uint32_t i : upTo(rule.body.lits.size())) {
      if (holds(rule.body.lits[i]) && !isInternal(rule, rule.body.lits[i]))
        open.gain(static_cast<int32_t>(rule.body.weight(i)));
    }
  }
  const Table<Atom, bool> founded =
      leastModel(std::move(rules), internalUses_, {}, [&](Atom atom) { return holds(pos(atom)); });
  std::vector<Atom> unfounded = cyclicAtoms_;
  eraseIf(unfounded, [&](Atom atom) { return founded[atom] || !holds(pos(atom)); });
  return unfounded;
}

/// The SCCs of the unfounded atoms under the rules whose bodies hold.
FlatLists<Atom> LoopFormulas::loopsAmong(const std::vector<Atom>& unfounded, const Model& model) const {
  const auto holds = [&](Lit lit) { return model.holds(imageOf(images_, lit)); };
  std::vector<Link> links;
  for (const uint32_t from : upTo(unfounded.size())) {
    for (const uint32_t position : definitions_[unfounded[from]]) {
      const Body body = rules_[position].body;
      if (!body.weighted && !std::all_of(body.lits.begin(), body.lits.end(), holds)) continue;
      for (const Lit lit : body.lits) {
        const auto to = std::lower_bound(unfounded.begin(), unfounded.end(), lit.atom());
        if (to != unfounded.end() && pos(*to) == lit) {
          links.push_back({from, static_cast<uint32_t>(to - unfounded.begin())});
        }
      }
    }
  }
  const Components loops = findComponents(static_cast<uint32_t>(unfounded.size()), std::move(links));
  return FlatLists<Atom>::grouped(loops.sizes.size(), [&](auto emit) {
    for (const uint32_t i : upTo(unfounded.size())) {
      if (loops.isCyclic(i)) emit(loops.of[i], unfounded[i]);
    }
  });
}

/// Does nothing, and returns false, if the model gives the loop an external support.
bool LoopFormulas::addLoopFormula(Span<Atom> loop, const Model& model, Formula& formula) {
  for (const Atom atom : loop) inLoop_[atom] = true;
  std::vector<uint32_t> plainSupports;
  std::vector<Lit> supports;
  bool supported = false;
  for (const Atom atom : loop) {
    for (const uint32_t position : definitions_[atom]) {
      const Body body = rules_[position].body;
      Weight possible = 0;
      Weight present = 0;
      for (const uint32_t i : upTo(body.lits.size())) {
        const Lit lit = body.lits[i];
        if (!lit.negative() && inLoop_[lit.atom()]) continue;
        possible += body.weight(i);
        if (model.holds(imageOf(images_, lit))) {
          present += body.weight(i);
        } else if (body.weighted) {
          supports.push_back(imageOf(images_, lit));  // A weight body falls short until one of these changes.
        }
      }
      supported = supported || present >= body.bound();
      if (!body.weighted && possible >= body.bound()) plainSupports.push_back(position);
    }
  }
  for (const Atom atom : loop) inLoop_[atom] = false;
  if (supported) return false;

  for (const uint32_t rule : plainSupports) supports.push_back(bodyLit(rule, formula));
  const bool forced = std::any_of(loop.begin(), loop.end(), [&](Atom atom) { return images_[atom] == kTrue; });
  const Lit entered = forced ? kTrue : formula.addVariable();
  for (const Atom atom : loop) formula.addClause({~images_[atom], entered});
  supports.push_back(~entered);
  formula.addClause(supports);
  return true;
}

/// A literal that implies the rule's body.
Lit LoopFormulas::bodyLit(uint32_t rule, Formula& formula) {
  if (bodyLits_[rule]) return *bodyLits_[rule];
  std::vector<Lit> lits;
  for (const Lit lit : rules_[rule].body.lits) {
    if (imageOf(images_, lit) != kTrue) lits.push_back(imageOf(images_, lit));
  }
  const Lit body = lits.size() == 1 ? lits[0] : formula.addVariable();
  for (const Lit lit : lits) formula.addClause({~body, lit});
  return bodyLits_[rule].emplace(body);
}

}  // namespace lp2x::core
