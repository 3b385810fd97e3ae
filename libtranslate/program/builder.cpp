#include "libtranslate/program/builder.h"

#include <fmt/format.h>

#include "libtranslate/program/provenance.h"

namespace lp2x::core {
namespace {

constexpr size_t kSlackOfNumbers = 1U << 18U;

/// Such as p/2 for p(1,(2,3)).
std::string signatureOf(std::string_view name) {
  size_t arity = 0;
  int depth = 0;
  bool inString = false;
  for (size_t at = 0; at < name.size(); ++at) {
    const char c = name[at];
    if (inString && c == '\\') ++at;
    if (c == '"') inString = !inString;
    if (inString) continue;
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    arity += depth == 1 && (c == '(' || c == ',') ? 1 : 0;
  }
  return fmt::format("{}/{}", name.substr(0, name.find('(')), arity);
}

}  // namespace

Atom ProgramBuilder::findOrAdd(uint32_t number) {
  if (!bySparseNumber_.empty()) {
    if (const auto known = bySparseNumber_.find(number); known != bySparseNumber_.end()) return known->second;
  }
  const Atom atom = program_.addAtom({Origin::Input, number});
  // The direct table grows with the number of atoms, so a huge number costs no more than a small one.
  if (number < kSlackOfNumbers + 8 * (program_.atomCount() + heldFactCount_)) {
    if (number >= byNumber_.size()) byNumber_.resize(number + number / 4 + 1);
    byNumber_[number] = atom;
  } else {
    bySparseNumber_.emplace(number, atom);
  }
  if (number < isHeldFact_.size() && isHeldFact_[number]) {
    isHeldFact_[number] = false;
    --heldFactCount_;
    rules().addNormal(atom, {});
  }
  // The grounder shows an atom only once.
  if (const auto shown = forgottenTerms_.find(number); shown != forgottenTerms_.end())
    show(std::string(asText(terms_[shown->second])), {pos(atom)});
  return atom;
}

bool ProgramBuilder::holdBackFact(uint32_t number) {
  if (!holdsBackFacts_ || number >= kSlackOfNumbers + 8 * (program_.atomCount() + heldFactCount_) || findAtom(number))
    return false;
  if (number >= isHeldFact_.size()) isHeldFact_.resize(number + number / 4 + 1);
  heldFactCount_ += isHeldFact_[number] ? 0 : 1;
  isHeldFact_[number] = true;
  return true;
}

void ProgramBuilder::addHeldFacts() {
  for (uint32_t number = 1; heldFactCount_ > 0; ++number) {
    if (isHeldFact_[number]) atom(number);
  }
  dropHeldFacts();
}

void ProgramBuilder::dropHeldFacts() {
  holdsBackFacts_ = false;
  isHeldFact_ = std::vector<bool>();
  heldFactCount_ = 0;
}

std::optional<Atom> ProgramBuilder::findAtom(uint32_t number) const {
  if (number < byNumber_.size() && byNumber_[number] != Atom{0}) return byNumber_[number];
  const auto known = bySparseNumber_.find(number);
  return known == bySparseNumber_.end() ? std::nullopt : std::optional(known->second);
}

std::string ProgramBuilder::describe(Atom atom) const {
  const std::vector<Lit>& shown = program_.observed.shown;
  const auto term = std::find(shown.begin(), shown.end(), pos(atom));
  return term == shown.end() ? std::to_string(program_.origins[atom].first)
                             : std::string(asText(terms_[static_cast<uint32_t>(term - shown.begin())]));
}

/// clingo accepts a rule for a closed atom only if it knows that the rule cannot change that atom's value. The rule
/// then means the same with the atom negated in its body.
void ProgramBuilder::replaceClosedHead(HeadKind& kind, std::vector<Atom>& head) {
  const Atom applies = program_.addAtom();
  std::vector<Lit> body{pos(applies)};
  eraseIf(head, [&](Atom atom) {
    if (!closed_.contains(atom)) return false;
    if (!followsClingo_) {
      fail(Failure::Input, "{}: redefinition of atom {}: only an external atom of an earlier step can get a rule",
           program_.source, describe(atom));
    }
    if (kind == HeadKind::Disjunction) body.push_back(neg(atom));
    return true;
  });
  rules().add(kind, head, body);
  kind = HeadKind::Disjunction;
  head = {applies};
}

void ProgramBuilder::external(Atom atom, ExternalValue value) { closed_.addExternal({atom, value}, program_); }

void ProgramBuilder::endStep() {
  addHeldFacts();
  const size_t openBefore = openExternals().size();
  const std::vector<Atom> falseAtoms = closed_.endStep(program_);
  if (const std::optional<Atom> atom = closed_.undecidableExternal()) {
    fail(Failure::Input,
         "{}: the external atom {} also heads a rule, and its value in clingo depends on whether preprocessing removes "
         "that rule; give the external an atom of its own",
         program_.source, describe(*atom));
  }
  otherChanges_ += falseAtoms.size() + (openExternals().size() != openBefore ? 1 : 0);
  if (!forgetsFalseAtoms_) return;
  for (const Atom atom : falseAtoms) forget(atom);
}

void ProgramBuilder::forget(Atom atom) {
  const uint32_t number = program_.origins[atom].first;
  if (number < byNumber_.size()) byNumber_[number] = Atom{0};
  bySparseNumber_.erase(number);
  if (index(atom) < termOf_.size() && termOf_[atom] != kNone) forgottenTerms_[number] = termOf_[atom];
}

void ProgramBuilder::removeMinimize() {
  ++otherChanges_;
  objectives_.clear();
}

void ProgramBuilder::removeProjection() {
  ++otherChanges_;
  program_.observed.projection.reset();
}

std::vector<int32_t> ProgramBuilder::priorities() const {
  std::set<int32_t, std::greater<>> all;
  for (const auto& [priority, objective] : objectives_) all.insert(priority);
  if (theoryCost_) all.insert(0);
  return {all.begin(), all.end()};
}

bool ProgramBuilder::isDefined(uint32_t number) {
  isDefined_.resize(program_.atomCount());
  for (; scannedRules_ < program_.rules.size(); ++scannedRules_) {
    for (const Atom atom : program_.rules[scannedRules_].head) isDefined_[atom] = true;
  }
  while (scannedExternals_ < program_.externals.size()) isDefined_[program_.externals[scannedExternals_++].atom] = true;
  const std::optional<Atom> atom = findAtom(number);
  return atom && isDefined_[*atom];
}

uint64_t ProgramBuilder::revision() const {
  return otherChanges_ + program_.atomCount() + program_.rules.size() + program_.edges.arcs.size() +
         program_.heuristics.size() + program_.theory.atoms.size() + program_.theory.realAtoms.size() +
         program_.observed.shown.size() + variables_.size();
}

void ProgramBuilder::minimize(int32_t priority, Span<WeightedLit> terms) {
  ++otherChanges_;
  Objective& objective = objectives_[priority];
  objective.priority = priority;
  objective.terms.insert(objective.terms.end(), terms.begin(), terms.end());
  checkedCount(objective.terms.size());
}

void ProgramBuilder::refuseIntegers() const {
  if (hasReals()) fail(Failure::Usage, "a program with reals takes its theory atoms only as aspif or source");
}

void ProgramBuilder::theoryAtom(TheoryAtom atom) {
  refuseIntegers();
  program_.theory.atoms.push_back(std::move(atom));
}

void ProgramBuilder::useReals(const std::string& cause) {
  if (hasReals()) return;
  if (variables_.size() > 0 || !program_.theory.atoms.empty()) {
    fail(Failure::Input, "{}: {} needs real variables, but those of earlier steps are integers; give --reals",
         program_.source, cause);
  }
  ++otherChanges_;
  program_.observed.valueStyle = ValueStyle::Real;
  program_.theory.causeOfReals = cause;
}

void ProgramBuilder::optimize(const RealSum& sum, bool maximizes) {
  ++otherChanges_;
  std::optional<RealObjective>& known = program_.observed.reals.objective;
  RealObjective& objective = known ? *known : known.emplace(RealObjective{{}, true});
  objective.sum.add(sum, maximizes ? -1 : 1);
  objective.isMaximum = objective.isMaximum && maximizes;
}

void ProgramBuilder::declareWhole(Span<std::string> names) {
  ++otherChanges_;
  wholeVariables_.insert(names.begin(), names.end());
}

void ProgramBuilder::minimize(const Expression& cost) {
  refuseIntegers();
  ++otherChanges_;
  Expression& all = theoryCost_ ? *theoryCost_ : theoryCost_.emplace();
  all.terms.insert(all.terms.end(), cost.terms.begin(), cost.terms.end());
  if (cost.constant != 0) all.terms.push_back({kTrue, cost.constant});
  all.numberTerms.insert(all.numberTerms.end(), cost.numberTerms.begin(), cost.numberTerms.end());
}

void ProgramBuilder::showVariables(Span<std::string> names) {
  ++otherChanges_;
  (shownVariables_ ? *shownVariables_ : shownVariables_.emplace()).insert(names.begin(), names.end());
}

void ProgramBuilder::declareVariables() {
  for (const uint32_t variable : upTo(variables_.size())) {
    const std::string_view name = asText(variables_[variable]);
    const bool isShown =
        !shownVariables_ || shownVariables_->count(name) + shownVariables_->count(signatureOf(name)) > 0;
    if (hasReals()) {
      program_.observed.reals.variables.add(
          {std::string(name), isShown, wholeVariables_.count(name) + wholeVariables_.count(signatureOf(name)) > 0});
      continue;
    }
    program_.observed.values.push_back(
        {std::string(name), {0, {}, {{Number{variable}, 1}}}, {isShown ? kTrue : kFalse}});
  }
}

void ProgramBuilder::enumerateAssignments() {
  refuseIntegers();
  program_.observed.valueStyle = ValueStyle::Assignment;
}

/// Such an atom needs no rule, and says whether its constraint holds. A rule for it then only demands that it does.
void ProgramBuilder::freeTheoryAtomsOfBodies() {
  if (program_.theory.atoms.empty() && program_.theory.realAtoms.empty()) return;
  Table<Atom, uint64_t> mentions(program_.atomCount());
  Table<Atom, bool> hasRule(program_.atomCount());
  for (const Rule rule : program_.rules) {
    for (const Lit lit : rule.body.lits) ++mentions[lit.atom()];
    for (const Atom atom : rule.head) hasRule[atom] = true;
  }
  // Each theory atom mentions its own literal once.
  Program::forEachDirectiveLit(program_, [&](Lit lit) { ++mentions[lit.atom()]; });
  const auto freeIfMentioned = [&](auto& atom) {
    atom.isExact = atom.lit != kTrue && (atom.isExact || mentions[atom.lit.atom()] > 1);
    // clingo's solver takes such an atom for false unless a rule derives it, and the grounder believes that.
    if (atom.isExact && hasRule[atom.lit.atom()] && followsClingo_) {
      fail(Failure::Input,
           "{}: a theory atom stands both in a head and in a body; leave out the #theory, and give the statements to "
           "add, load or add_statements",
           program_.source);
    }
    if (atom.isExact) rules().addChoice(atom.lit.atom(), {});
  };
  for (TheoryAtom& atom : program_.theory.atoms) freeIfMentioned(atom);
  for (RealAtom& atom : program_.theory.realAtoms) freeIfMentioned(atom);
}

/// clingo-dl prints a variable only where a constraint on it is in force.
void ProgramBuilder::showConstrainedVariables() {
  std::vector<Value>& values = program_.observed.values;
  for (Value& value : values) value.shownIf.clear();
  for (const TheoryAtom& atom : program_.theory.atoms) {
    for (const NumberTerm& term : atom.elements[0].value.numberTerms)
      values[index(term.variable)].shownIf.push_back(atom.isExact ? kTrue : atom.lit);
  }
}

void ProgramBuilder::project(Span<Atom> atoms) {
  ++otherChanges_;
  auto& projection = program_.observed.projection;
  if (!projection) projection.emplace();
  for (const Atom atom : atoms) projection->push_back(pos(atom));
}

bool ProgramBuilder::takeOwnTerm(std::string_view term, Span<Lit> condition) {
  const std::string_view function = term.substr(0, term.find('('));
  if (function == kMarkFunction) return true;
  if ((function != kNameFunction && function != kShowFunction) || term.back() != ')') return false;
  const std::string_view atom = term.substr(0, term.rfind(',')).substr(function.size() + 1);
  if (function == kShowFunction) {
    show(atom, condition);
  } else {
    names_[std::string(atom)] = conjunction(condition);
  }
  return true;
}

void ProgramBuilder::show(std::string_view term, Span<Lit> condition) {
  if (takesNames_ && takeOwnTerm(term, condition)) return;
  std::vector<Lit>& shown = program_.observed.shown;
  const auto [id, isNew] = terms_.intern(asSpan(term));
  if (forgetsFalseAtoms_ && condition.size() == 1 && !condition[0].negative()) {
    termOf_.resize(program_.atomCount(), kNone);
    if (termOf_[condition[0].atom()] == kNone) termOf_[condition[0].atom()] = id;
  }
  if (isNew) {
    shown.push_back(conjunction(condition));
    hasOwnAtom_.push_back(condition.size() > 1);
    return;
  }
  if (shown[id] == kTrue || (condition.size() == 1 && condition[0] == shown[id])) return;
  if (!hasOwnAtom_[id] || closed_.contains(shown[id].atom())) {
    const Atom either = program_.addAtom({Origin::Condition});
    rules().addNormal(either, {shown[id]});
    shown[id] = pos(either);
    hasOwnAtom_[id] = true;
  }
  rules().addNormal(shown[id].atom(), condition);
}

void ProgramBuilder::edge(std::string_view from, std::string_view to, Span<Lit> condition) {
  const Node source{nodes_.intern(asSpan(from)).id};
  const Node target{nodes_.intern(asSpan(to)).id};
  program_.edges.arcs.push_back({source, target, conjunction(condition)});
}

Lit ProgramBuilder::conjunction(Span<Lit> lits) {
  if (lits.empty()) return kTrue;
  if (lits.size() == 1) return lits[0];
  const Atom all = program_.addAtom({Origin::Condition});
  rules().addNormal(all, lits);
  return pos(all);
}

Lit ProgramBuilder::disjunction(Span<Lit> lits) {
  if (lits.contains(kTrue)) return kTrue;
  if (lits.size() == 1) return lits[0];
  const Atom any = program_.addAtom({Origin::Condition});
  for (const Lit lit : lits) rules().addNormal(any, {lit});
  return pos(any);
}

std::optional<Lit> ProgramBuilder::findShown(std::string_view term) const {
  const uint32_t id = terms_.find(asSpan(term));
  return id == kNone ? std::nullopt : std::optional(program_.observed.shown[id]);
}

std::optional<Lit> ProgramBuilder::findNamed(std::string_view name) const {
  const auto named = names_.find(name);
  return named == names_.end() ? findShown(name) : named->second;
}

Program ProgramBuilder::programOfStep() const {
  Program program = ProgramBuilder(*this).finish();
  program.externals.clear();
  for (const auto& [atom, value] : openExternals()) program.externals.push_back({atom, ExternalValue::Free});
  return program;
}

Program ProgramBuilder::finish() && {
  addHeldFacts();
  if (!program_.externals.empty() || closed_.undecidableExternal()) endStep();
  if (theoryCost_) {
    minimize(0, theoryCost_->terms);
    objectives_[0].numberTerms = std::move(theoryCost_->numberTerms);
  }
  program_.edges.nodeCount = nodes_.size();
  program_.observed.terms = std::move(terms_).release();
  for (auto& [priority, objective] : objectives_) program_.observed.objectives.push_back(std::move(objective));
  eraseIf(program_.externals, [&](External external) { return closed_.contains(external.atom); });
  declareVariables();
  freeTheoryAtomsOfBodies();
  if (program_.observed.valueStyle == ValueStyle::Difference) showConstrainedVariables();
  return std::move(program_);
}

}  // namespace lp2x::core
