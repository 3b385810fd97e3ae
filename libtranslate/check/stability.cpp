#include "libtranslate/check/checker.h"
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

template <class Predicate>
Weight weightWhere(const Body& body, Predicate counts) {
  Weight sum = 0;
  for (const uint32_t i : upTo(body.lits.size())) sum += counts(body.lits[i]) ? body.weight(i) : 0;
  return sum;
}

}  // namespace

StabilityChecker::StabilityChecker(const Program& program)
    : program_(program),
      hasDisjunction_(program.rules.hasDisjunction()),
      externals_(program.atomCount(), ExternalValue::False) {
  for (const External external : program.externals) {
    if (externals_[external.atom] != ExternalValue::Released) externals_[external.atom] = external.value;
  }
  for (const Rule rule : program.rules) {
    for (const Atom atom : rule.head) externals_[atom] = ExternalValue::False;
  }
  positiveUses_ = FlatLists<Use>::grouped(program.atomCount(), [&](auto emit) {
    for (const uint32_t rule : upTo(program.rules.size())) {
      const Span<Lit> lits = program.rules[rule].body.lits;
      for (const uint32_t i : upTo(lits.size())) {
        if (!lits[i].negative()) emit(lits[i].atom(), Use{rule, i});
      }
    }
  });
}

Flaw StabilityChecker::check(const Model& model) const {
  if (Flaw flaw = checkRules(model)) return flaw;
  if (Flaw flaw = checkMinimality(model)) return flaw;
  if (Flaw flaw = checkEdges(model)) return flaw;
  return checkTheory(program_, model);
}

Flaw StabilityChecker::checkRules(const Model& model) const {
  for (const Rule rule : program_.rules) {
    if (rule.isChoice() || weightWhere(rule.body, [&](Lit lit) { return model.holds(lit); }) < rule.body.bound()) {
      continue;
    }
    if (std::none_of(rule.head.begin(), rule.head.end(), [&](Atom atom) { return model.holds(pos(atom)); })) {
      return "violated rule: " + Names(program_).of(rule);
    }
  }
  for (const Lit lit : program_.assumptions) {
    if (!model.holds(lit)) return "violated assumption: " + Names(program_).of(lit);
  }
  for (const Atom atom : program_.atoms()) {
    if (externals_[atom] == ExternalValue::True && !model.holds(pos(atom))) {
      return "missing true external: " + Names(program_).of(atom);
    }
  }
  return std::nullopt;
}

/// The atoms that any model of the reduct within `model` must have. A disjunction derives a sole true head atom.
Table<Atom, bool> StabilityChecker::derivedAtoms(const Model& model) const {
  Table<Atom, bool> derived(program_.atomCount());
  std::vector<Atom> queue;
  const auto derive = [&](Atom atom) {
    if (derived[atom] || !model.holds(pos(atom))) return;
    derived[atom] = true;
    queue.push_back(atom);
  };
  const auto fire = [&](const Rule& rule) {
    const auto isTrue = [&](Atom atom) { return model.holds(pos(atom)); };
    const Atom* first = std::find_if(rule.head.begin(), rule.head.end(), isTrue);
    const bool sole = std::none_of(first, rule.head.end(), [&](Atom atom) { return isTrue(atom) && atom != *first; });
    if (rule.isChoice() || sole) std::for_each(first, rule.head.end(), derive);
  };

  for (const Atom atom : program_.atoms()) {
    if (externals_[atom] == ExternalValue::True || externals_[atom] == ExternalValue::Free) derive(atom);
  }
  std::vector<Weight> missing;
  for (const Rule rule : program_.rules) {
    missing.push_back(rule.body.bound() -
                      weightWhere(rule.body, [&](Lit lit) { return lit.negative() && model.holds(lit); }));
    if (missing.back() <= 0) fire(rule);
  }
  for (size_t next = 0; next < queue.size(); ++next) {
    for (const Use use : positiveUses_[queue[next]]) {
      const Rule rule = program_.rules[use.rule];
      if (missing[use.rule] > 0 && (missing[use.rule] -= rule.body.weight(use.position)) <= 0) fire(rule);
    }
  }
  return derived;
}

Flaw StabilityChecker::checkMinimality(const Model& model) const {
  const Table<Atom, bool> derived = derivedAtoms(model);
  std::vector<Atom> unfounded;
  for (const Atom atom : program_.atoms()) {
    if (model.holds(pos(atom)) && !derived[atom]) unfounded.push_back(atom);
  }
  if (unfounded.empty()) return std::nullopt;
  const auto namesOf = [&](const std::vector<Atom>& atoms) {
    const Names names(program_);
    return listed(atoms, " ", [&](Atom atom) { return names.of(atom); });
  };
  if (!hasDisjunction_) return "unfounded set: " + namesOf(unfounded);

  const std::optional<Model> smaller = smallerModel(program_.rules, model, derived);
  if (!smaller) return std::nullopt;
  eraseIf(unfounded, [&](Atom atom) { return smaller->holds(pos(atom)); });
  std::vector<Atom> rest;
  for (const Atom atom : program_.atoms()) {
    if (smaller->holds(pos(atom)) && program_.origins[atom].kind == Origin::Input) rest.push_back(atom);
  }
  return fmt::format("unfounded set: {}; the reduct has the smaller model {{{}}}", namesOf(unfounded), namesOf(rest));
}

Flaw StabilityChecker::checkEdges(const Model& model) const {
  const std::vector<Arc> cycle = someCycle(program_.edges, model);
  if (cycle.empty()) return std::nullopt;
  const Names names(program_);
  return "cycle of the edges under: " + listed(cycle, " -> ", [&](const Arc& edge) { return names.of(edge.lit); });
}

}  // namespace lp2x::core
