#include "libtranslate/program/modules.h"

#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

/// Marks the atoms that depend positively on marked ones.
void spreadToHeads(const Program& program, Table<Atom, bool>& isMarked) {
  std::vector<Atom> pending;
  for (const Atom atom : program.atoms()) {
    if (isMarked[atom]) pending.push_back(atom);
  }
  if (pending.empty()) return;
  const auto uses = FlatLists<uint32_t>::grouped(program.atomCount(), [&](auto emit) {
    for (const uint32_t position : upTo(program.rules.size())) {
      for (const Lit lit : program.rules[position].body.lits) {
        if (!lit.negative()) emit(lit.atom(), position);
      }
    }
  });
  std::vector<bool> hasFired(program.rules.size());
  for (size_t next = 0; next < pending.size(); ++next) {
    for (const uint32_t position : uses[pending[next]]) {
      if (hasFired[position]) continue;
      hasFired[position] = true;
      for (const Atom head : program.rules[position].head) {
        if (!isMarked[head]) pending.push_back(head);
        isMarked[head] = true;
      }
    }
  }
}

}  // namespace

/// Copies statements into a module. That numbers the new atoms first, in their order.
class ModuleCutter::Cut {
 public:
  Cut(const ModuleCutter& earlier, const ProgramBuilder& whole, const Table<Atom, Lit>& images)
      : earlier_(earlier), whole_(whole), images_(images), builder_(whole.unfinished().source) {
    atoms_.add(Atom{0});
    for (const Atom atom : IdRange<Atom>(earlier.atomCount_, whole.unfinished().atomCount())) add(atom);
  }

  std::optional<Module> run() && {
    const Program& program = whole_.unfinished();
    for (const uint32_t position : IdRange<uint32_t>(earlier_.ruleCount_, program.rules.size()))
      copy(program.rules[position]);
    for (const TheoryAtom& atom : Span(program.theory.atoms).after(earlier_.theoryAtomCount_)) copy(atom);
    if (readsOldTheory_) return std::nullopt;
    std::vector<Atom> released;
    for (const auto& [atom, value] : earlier_.open_) {
      if (whole_.openExternals().count(atom) == 0 && !isDefined(atom)) released.push_back(atom);
    }
    Module module{std::move(builder_).finish(), std::move(atoms_), std::move(numbers_), std::move(released)};
    for (const Atom own : IdRange<Atom>(1, module.atoms.size())) {
      const Atom atom = module.atoms[own];
      if (whole_.openExternals().count(atom) > 0 || (isOld(atom) && earlier_.open_.count(atom) == 0))
        module.program.externals.push_back({own, ExternalValue::Free});
    }
    module.program.theory.range = program.theory.range;
    return module;
  }

 private:
  bool isOld(Atom atom) const { return index(atom) < earlier_.atomCount_; }
  bool isDefined(Atom atom) const { return definedExternals_.count(index(atom)) > 0; }
  Atom add(Atom atom) { return builder_.atom(index(atoms_.add(atom))); }

  Atom ownAtom(Atom atom) {
    if (!isOld(atom)) return Atom{index(atom) - earlier_.atomCount_ + 1};
    readsOldTheory_ = readsOldTheory_ || earlier_.isOfTheory_[atom];
    const auto known = oldAtoms_.find(index(atom));
    return known != oldAtoms_.end() ? known->second : oldAtoms_[index(atom)] = add(atom);
  }

  Lit ownLit(Lit lit) {
    const Atom atom = lit.atom();
    // A loop may yet close through an atom that rests on an external.
    const bool isSettled =
        isOld(atom) && images_[atom].constant() && !earlier_.restsOnExternal_[atom] && !earlier_.isOfTheory_[atom];
    if (lit.constant() || isSettled) return imageOf(images_, lit);
    return pos(ownAtom(atom)).flippedIf(lit.negative());
  }

  void copy(Rule rule) {
    head_.clear();
    for (const Atom atom : rule.head) {
      if (isOld(atom)) definedExternals_.insert(index(atom));
      head_.push_back(ownAtom(atom));
    }
    lits_.clear();
    for (const Lit lit : rule.body.lits) lits_.push_back(ownLit(lit));
    rule.body.lits = lits_;
    builder_.rules().add(rule.kind, head_, rule.body);
  }

  void copy(TheoryAtom atom) {
    LP2X_ASSERT(atom.kind == TheoryAtom::Compare && atom.elements.size() == 1 && atom.products.empty());
    readsOldTheory_ = readsOldTheory_ || (!atom.lit.constant() && isOld(atom.lit.atom()));
    atom.lit = ownLit(atom.lit);
    std::vector<NumberTerm>& terms = atom.elements[0].value.numberTerms;
    for (NumberTerm& term : terms) {
      const Number own = builder_.variable(whole_.nameOf(term.variable));
      if (index(own) == numbers_.size()) numbers_.add(term.variable);
      term.variable = own;
    }
    mergeNumberTerms(terms);
    builder_.theoryAtom(std::move(atom));
  }

  const ModuleCutter& earlier_;
  const ProgramBuilder& whole_;
  const Table<Atom, Lit>& images_;
  ProgramBuilder builder_;
  Table<Atom, Atom> atoms_;
  Table<Number, Number> numbers_;
  IntegerMap<Atom> oldAtoms_;
  std::set<uint32_t> definedExternals_;
  bool readsOldTheory_ = false;
  std::vector<Atom> head_;
  std::vector<Lit> lits_;
};

ModuleCutter::ModuleCutter(const ProgramBuilder& whole) {
  moveOn(whole);
  spreadToHeads(whole.unfinished(), restsOnExternal_);
}

std::optional<Module> ModuleCutter::next(const ProgramBuilder& whole, const Table<Atom, Lit>& images) {
  if (whole.unfinished().edges.arcs.size() > edgeCount_) return std::nullopt;
  std::optional<Module> module = Cut(*this, whole, images).run();
  if (!module || (mayCloseLoop(whole, *module) && closesLoop(whole.unfinished()))) return std::nullopt;
  moveOn(whole);
  Table<Atom, bool> rests(module->atoms.size());
  for (const Atom own : module->atoms.ids()) rests[own] = restsOnExternal_[module->atoms[own]];
  spreadToHeads(module->program, rests);
  for (const Atom own : module->atoms.ids()) restsOnExternal_[module->atoms[own]] = rests[own];
  return module;
}

/// Earlier rules reach the module only through externals that it defines. So a loop through both leads from such an
/// external to an atom that earlier rules define, and that rests on an external.
bool ModuleCutter::mayCloseLoop(const ProgramBuilder& whole, const Module& module) const {
  Table<Atom, bool> reaches(module.atoms.size());
  std::vector<Atom> defined;
  for (const Atom own : module.atoms.ids()) {
    const Atom atom = module.atoms[own];
    if (index(atom) >= atomCount_) continue;
    reaches[own] = open_.count(atom) == 0 && restsOnExternal_[atom];
    if (open_.count(atom) > whole.openExternals().count(atom)) defined.push_back(own);
  }
  if (!defined.empty()) spreadToHeads(module.program, reaches);
  return std::any_of(defined.begin(), defined.end(), [&](Atom own) { return reaches[own]; });
}

bool ModuleCutter::closesLoop(const Program& whole) const {
  const Components components = positiveComponents(whole);
  std::vector<bool> hasEarlierRule(components.sizes.size());
  for (const uint32_t position : upTo(whole.rules.size())) {
    for (const Atom atom : whole.rules[position].head) {
      if (!components.isCyclic(atom)) continue;
      if (position < ruleCount_) hasEarlierRule[components.of[index(atom)]] = true;
      if (position >= ruleCount_ && hasEarlierRule[components.of[index(atom)]]) return true;
    }
  }
  return false;
}

void ModuleCutter::moveOn(const ProgramBuilder& whole) {
  const Program& program = whole.unfinished();
  atomCount_ = program.atomCount();
  ruleCount_ = program.rules.size();
  edgeCount_ = program.edges.arcs.size();
  open_ = whole.openExternals();
  restsOnExternal_.resize(atomCount_);
  for (const auto& [atom, value] : open_) restsOnExternal_[atom] = true;
  isOfTheory_.resize(atomCount_);
  for (; theoryAtomCount_ < program.theory.atoms.size(); ++theoryAtomCount_)
    isOfTheory_[program.theory.atoms[theoryAtomCount_].lit.atom()] = true;
}

}  // namespace lp2x::core
