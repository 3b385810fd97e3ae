#include "libtranslate/formula/linking.h"

namespace lp2x::core {
namespace {

void linkIntegers(const Formula& part, const Module& module, const Table<Atom, Lit>& variables, Formula& whole) {
  for (const Number own : module.numbers.ids()) {
    const Number variable = module.numbers[own];
    if (index(variable) >= whole.ranges.size()) whole.ranges.resize(size_t{index(variable)} + 1, kOpenRange);
    // The part lacks the inequalities that its ranges say.
    const Range range = part.ranges[own];
    if (range.most < kOpenRange.most) whole.addInequality(kTrue, {{variable, 1}}, range.most);
    if (range.least > kOpenRange.least) whole.addInequality(kTrue, {{variable, -1}}, -range.least);
  }
  for (Inequality inequality : part.inequalities) {
    for (NumberTerm& term : inequality.terms) term.variable = module.numbers[term.variable];
    whole.addInequality(imageOf(variables, inequality.condition), std::move(inequality.terms), inequality.bound);
  }
}

void linkConstraints(const Formula& part, const Table<Atom, Lit>& variables, Formula& whole) {
  std::vector<Lit> lits;
  for (const Span<Lit> clause : part.clauses) {
    lits.clear();
    for (const Lit lit : clause) lits.push_back(imageOf(variables, lit));
    whole.addClause(lits);
  }
  std::vector<WeightedLit> terms;
  for (const Linear& linear : part.linears) {
    terms.clear();
    for (const auto [lit, weight] : part.sums[linear.sum]) terms.push_back({imageOf(variables, lit), weight});
    whole.addLinear(imageOf(variables, linear.condition), whole.addSum(terms), linear.relation, linear.bound);
  }
}

}  // namespace

bool isLinkable(const Formula& part, const Module& module) {
  return part.acyclic.arcs.empty() && part.resources.empty() && part.ranges.size() == module.numbers.size();
}

Table<Atom, Lit> link(const Formula& part, const Module& module, bool staysApart, Formula& whole,
                      Table<Atom, Lit>& images) {
  LP2X_ASSERT(isLinkable(part, module) && part.observed.tracked.size() + 1 >= module.atoms.size());
  const Table<Atom, Lit> ownImages = part.observed.imagesOfAtoms();
  const uint32_t oldAtoms = images.size();
  const auto forEachOldAtom = [&](auto visit) {
    for (const Atom own : module.atoms.ids()) {
      if (index(module.atoms[own]) < oldAtoms) visit(ownImages[own], images[module.atoms[own]]);
    }
  };
  Table<Atom, std::optional<Lit>> shared(part.atomCount);
  forEachOldAtom([&](Lit own, Lit old) {
    if (!staysApart) shared[own.atom()] = old.flippedIf(own.negative());
  });
  Table<Atom, Lit> variables(1, kTrue);
  for (const Atom variable : part.variables())
    variables.add(shared[variable] ? *shared[variable] : whole.addVariable());
  forEachOldAtom([&](Lit own, Lit old) {
    whole.addClause({~imageOf(variables, own), old});
    whole.addClause({imageOf(variables, own), ~old});
  });
  for (const Atom own : module.atoms.ids()) {
    if (index(module.atoms[own]) >= oldAtoms) images.add(imageOf(variables, ownImages[own]));
  }
  for (const Atom atom : module.released) whole.addClause({~images[atom]});
  linkConstraints(part, variables, whole);
  linkIntegers(part, module, variables, whole);
  return variables;
}

}  // namespace lp2x::core
