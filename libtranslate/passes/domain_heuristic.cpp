#include "libtranslate/passes/domain_heuristic.h"

#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

using Default = DefaultModification;

void addAtomsOnLoops(const Program& program, uint32_t atoms, std::vector<Lit>& lits) {
  const Components loops = positiveComponents(program);
  std::vector<bool> isPicked(loops.sizes.size(), (atoms & Default::OnLoops) != 0);
  for (const auto& pair : headCycles(program, loops)) {
    if ((atoms & Default::OnHeadCycles) != 0) isPicked[loops.of[index(pair.first)]] = true;
  }
  for (const Atom atom : program.atoms()) {
    if (loops.isCyclic(atom) && isPicked[loops.of[index(atom)]]) lits.push_back(pos(atom));
  }
  for (const Rule rule : program.rules) {
    if ((atoms & Default::InDisjunctions) == 0 || rule.isChoice()) continue;
    for (const Atom atom : rule.head) {
      const auto isPartner = [&](Atom other) { return other != atom && loops.together(atom, other); };
      if (std::any_of(rule.head.begin(), rule.head.end(), isPartner)) lits.push_back(pos(atom));
    }
  }
}

std::vector<Lit> pickedLits(const Program& program, uint32_t atoms) {
  std::vector<Lit> lits;
  if ((atoms & Default::Shown) != 0) lits = program.observed.shown;
  for (const Objective& objective : program.observed.objectives) {
    for (const WeightedLit term : (atoms & Default::InObjectives) != 0 ? objective.terms : Span<WeightedLit>())
      lits.push_back(term.lit.flippedIf(term.weight < 0));
  }
  if (atoms % Default::InObjectives != 0) addAtomsOnLoops(program, atoms, lits);
  for (const Atom atom : program.atoms()) {
    if (atoms == Default::All && program.origins[atom].kind == Origin::Input) lits.push_back(pos(atom));
  }
  return lits;
}

}  // namespace

void addDefaultHeuristics(Program& program, DefaultModification modification) {
  const Default::Modifier modifier = modification.modifier;
  if (modifier == Default::None) return;
  Table<Atom, bool> hasOne(program.atomCount());
  for (const Heuristic& heuristic : program.heuristics) hasOne[heuristic.atom] = true;
  for (const Lit lit : pickedLits(program, modification.atoms)) {
    if (lit.constant() || hasOne[lit.atom()]) continue;
    hasOne[lit.atom()] = true;
    const auto add = [&](Heuristic::Modifier kind, int32_t bias) {
      program.heuristics.push_back({lit.atom(), kind, bias, 0, kTrue});
    };
    if (modifier == Default::Level || modifier == Default::True || modifier == Default::False) add(Heuristic::Level, 1);
    if (modifier >= Default::Positive && modifier <= Default::False)
      add(Heuristic::Sign, (modifier <= Default::True) != lit.negative() ? 1 : -1);
    if (modifier >= Default::Init) add(modifier == Default::Init ? Heuristic::Init : Heuristic::Factor, 2);
  }
}

std::vector<Lit> disfavouredLits(const Program& program) {
  std::vector<Heuristic> heuristics = program.heuristics;
  std::stable_sort(heuristics.begin(), heuristics.end(),
                   [](const Heuristic& a, const Heuristic& b) { return a.priority < b.priority; });
  Table<Atom, int32_t> levels(program.atomCount());
  Table<Atom, int32_t> signs(program.atomCount());
  for (const Heuristic& heuristic : heuristics) {
    if (heuristic.condition != kTrue) continue;
    if (heuristic.setsLevel()) levels[heuristic.atom] = heuristic.bias;
    if (heuristic.setsSign()) signs[heuristic.atom] = heuristic.sign();
  }
  std::vector<Lit> lits;
  for (const Atom atom : program.atoms()) {
    if (levels[atom] > 0 && signs[atom] <= 0) lits.push_back(pos(atom));
    if (levels[atom] > 0 && signs[atom] >= 0) lits.push_back(neg(atom));
  }
  return lits;
}

}  // namespace lp2x::core
