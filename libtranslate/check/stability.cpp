#include "libtranslate/check/stability.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

template <class Items, class Namer>
std::string listed(const Items& items, std::string_view separator, Namer name) {
  constexpr size_t kMostListed = 20;
  std::string text;
  for (const uint32_t i : upTo(std::min(items.size(), kMostListed))) {
    text.append(i > 0 ? separator : "").append(name(items[i]));
  }
  return items.size() > kMostListed ? fmt::format("{} and {} more", text, items.size() - kMostListed) : text;
}

}  // namespace

StabilityChecker::StabilityChecker(const Program& program, Stop stop)
    : program_(program),
      minimality_(std::move(stop)),
      hasDisjunction_(program.rules.hasDisjunction()),
      firstUse_(program.atomCount(), kNone),
      isDerived_(program.atomCount()) {
  Table<Atom, ExternalValue> values(program.atomCount(), ExternalValue::False);
  for (const External external : program.externals) {
    if (values[external.atom] != ExternalValue::Released) values[external.atom] = external.value;
  }
  for (const Atom atom : program.atoms()) {
    if (values[atom] == ExternalValue::True || values[atom] == ExternalValue::Free)
      externals_.push_back({atom, values[atom]});
  }
}

Flaw StabilityChecker::check(const Model& model) {
  const bool isStable = changes_ && changes_->staysStable(model);
  if (Flaw flaw = isStable ? std::nullopt : checkRules(model)) return flaw;
  if (Flaw flaw = checkGivenValues(model)) return flaw;
  if (Flaw flaw = isStable ? std::nullopt : checkMinimality(model)) return flaw;
  if (!isStable && ++checks_ > tuning().wholeChecks && !hasDisjunction_)
    (changes_ ? *changes_ : changes_.emplace(program_, externals_)).startFrom(model, derived_);
  if (Flaw flaw = checkEdges(model)) return flaw;
  return checkTheory(program_, model);
}

inline void StabilityChecker::derive(Atom atom, const Model& model) {
  if (model.holds(pos(atom)) && std::exchange(isDerived_[atom], 1) == 0) derived_.push_back(atom);
}

/// A disjunction derives a sole true head atom.
inline void StabilityChecker::fire(const Rule& rule, const Model& model) {
  if (rule.isDisjunctive()) {
    const auto isTrue = [&](Atom atom) { return model.holds(pos(atom)); };
    const Atom* first = std::find_if(rule.head.begin(), rule.head.end(), isTrue);
    if (std::any_of(first, rule.head.end(), [&](Atom atom) { return isTrue(atom) && atom != *first; })) return;
  }
  for (const Atom atom : rule.head) derive(atom, model);
}

/// Fires a rule whose body holds, or else lets it wait for those of its positive atoms that are not derived yet.
inline void StabilityChecker::await(uint32_t position, Weight missing, const Model& model) {
  const Rule rule = program_.rules[position];
  const Body& body = rule.body;
  for (const uint32_t i : upTo(body.lits.size()))
    missing -= !body.lits[i].negative() && isDerived_[body.lits[i].atom()] != 0 ? body.weight(i) : 0;
  if (missing <= 0) return fire(rule, model);
  for (const uint32_t i : upTo(body.lits.size())) {
    const Lit lit = body.lits[i];
    if (lit.negative() || isDerived_[lit.atom()] != 0 || !model.holds(lit)) continue;
    const uint32_t next = std::exchange(firstUse_[lit.atom()], checkedCount(uses_.size()));
    uses_.push_back({checkedCount(waiting_.size()), next, body.weight(i)});
  }
  waiting_.push_back({position, missing});
}

/// On the way, it derives what one pass over the rules can.
Flaw StabilityChecker::checkRules(const Model& model) {
  for (const Atom atom : derived_) isDerived_[atom] = 0;
  derived_.clear();
  waiting_.clear();
  uses_.clear();
  for (const Atom atom : firstUse_.ids()) firstUse_[atom] = kNone;
  for (const uint32_t position : upTo(program_.rules.size())) {
    const Rule rule = program_.rules[position];
    const Weight missing = missingIn(rule.body, model);
    if (missing == kNever) continue;
    bool isSatisfied = rule.isChoice();
    for (const Atom atom : rule.head) isSatisfied = isSatisfied || model.holds(pos(atom));
    if (!isSatisfied) return "violated rule: " + Names(program_).of(program_.rules[position]);
    await(position, missing, model);
  }
  for (const External external : externals_) derive(external.atom, model);
  return std::nullopt;
}

Flaw StabilityChecker::checkGivenValues(const Model& model) const {
  for (const Lit lit : program_.assumptions) {
    if (!model.holds(lit)) return "violated assumption: " + Names(program_).of(lit);
  }
  for (const auto [atom, value] : externals_) {
    if (value == ExternalValue::True && !model.holds(pos(atom)))
      return "missing true external: " + Names(program_).of(atom);
  }
  return std::nullopt;
}

/// Any model of the reduct within `model` has the atoms that are derived.
Flaw StabilityChecker::checkMinimality(const Model& model) {
  for (size_t next = 0; next < derived_.size(); ++next) {
    for (uint32_t use = firstUse_[derived_[next]]; use != kNone; use = uses_[use].next) {
      auto& [rule, missing] = waiting_[uses_[use].waiting];
      if (missing > 0 && (missing -= uses_[use].weight) <= 0) fire(program_.rules[rule], model);
    }
  }
  size_t trueAtoms = 0;
  for (const Atom atom : program_.atoms()) trueAtoms += model.holds(pos(atom)) ? 1 : 0;
  if (trueAtoms == derived_.size()) return std::nullopt;

  Table<Atom, bool> derived(program_.atomCount());
  std::vector<Atom> unfounded;
  for (const Atom atom : program_.atoms()) {
    derived[atom] = isDerived_[atom] != 0;
    if (model.holds(pos(atom)) && !derived[atom]) unfounded.push_back(atom);
  }
  const auto namesOf = [&](const std::vector<Atom>& atoms) {
    const Names names(program_);
    return listed(atoms, " ", [&](Atom atom) { return names.of(atom); });
  };
  if (!hasDisjunction_) return "unfounded set: " + namesOf(unfounded);

  const std::optional<Model> smaller = minimality_.smallerModel(program_.rules, model, derived);
  if (!smaller) return std::nullopt;
  eraseIf(unfounded, [&](Atom atom) { return smaller->holds(pos(atom)); });
  std::vector<Atom> rest;
  for (const Atom atom : program_.atoms()) {
    if (smaller->holds(pos(atom)) && program_.origins[atom].kind == Origin::Input) rest.push_back(atom);
  }
  return fmt::format("unfounded set: {}; the reduct has the smaller model {{{}}}", namesOf(unfounded), namesOf(rest));
}

Flaw StabilityChecker::checkEdges(const Model& model) const {
  if (program_.edges.arcs.empty()) return std::nullopt;
  const std::vector<Arc> cycle = someCycle(program_.edges, model);
  if (cycle.empty()) return std::nullopt;
  const Names names(program_);
  return "cycle of the edges under: " + listed(cycle, " -> ", [&](const Arc& edge) { return names.of(edge.lit); });
}

}  // namespace lp2x::core
