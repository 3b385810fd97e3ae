// The part of Axioms that reads the &diff atoms and the edges as differences. Any other theory is refused here.
#include "libtranslate/axioms/axioms.h"

namespace lp2x::core {
namespace {

bool isPlainDifference(const TheoryAtom& atom) {
  if (atom.kind != TheoryAtom::Compare || !atom.products.empty() || atom.elements.size() != 1) return false;
  const Expression& sum = atom.elements[0].value;
  const std::vector<NumberTerm>& terms = sum.numberTerms;
  const auto isPlain = [](const NumberTerm& term) {
    return std::abs(term.factor) == 1 && term.condition == kTrue && term.origin == 0;
  };
  return atom.elements[0].condition == kTrue && sum.terms.empty() && std::all_of(terms.begin(), terms.end(), isPlain) &&
         (terms.size() <= 1 || (terms.size() == 2 && terms[0].factor != terms[1].factor));
}

}  // namespace

void refuseUnprovable(const Program& program) {
  const auto refuse = [&](std::string_view what) {
    fail(Failure::Input, "{}: there are no proofs for {}; of theory atoms, they cover only &diff", program.source,
         what);
  };
  if (program.observed.hasReals()) refuse("real variables");
  // The names are in the order of TheoryAtom::Kind.
  constexpr std::array<std::string_view, 5> kNames{"&sum", "&dom", "&distinct", "&disjoint", "&cumulative"};
  for (const TheoryAtom& atom : program.theory.atoms) {
    if (!isPlainDifference(atom)) refuse(atom.products.empty() ? kNames.at(atom.kind) : "&nsum");
  }
  for (const Objective& objective : program.observed.objectives) {
    if (!objective.numberTerms.empty()) refuse("&minimize, &maximize and --minimize-variable");
  }
  if (program.observed.valueStyle != ValueStyle::Difference) refuse("&sum and the other atoms of clingcon");
}

/// If the literal holds, the difference compares with 0 in this way.
void Axioms::addComparison(Lit lit, const Expression& difference, Comparison comparison) {
  uint32_t added = checkedCount(program_.observed.values.size());
  uint32_t subtracted = added;
  for (const NumberTerm& term : difference.numberTerms) (term.factor > 0 ? added : subtracted) = index(term.variable);
  if (comparison == Comparison::Unequal) {
    const Lit isLess = addVariable();
    const Lit isGreater = addVariable();
    listener_.clause({~lit, isLess, isGreater});
    addComparison(isLess, difference, Comparison::Less);
    return addComparison(isGreater, difference, Comparison::Greater);
  }
  const Weight margin = comparison == Comparison::Less || comparison == Comparison::Greater ? 1 : 0;
  if (comparison != Comparison::AtLeast && comparison != Comparison::Greater)
    differences_.push_back({subtracted, added, -difference.constant - margin, lit});
  if (comparison != Comparison::AtMost && comparison != Comparison::Less)
    differences_.push_back({added, subtracted, difference.constant - margin, lit});
}

void Axioms::addDifferences() {
  // These are the opposites of the comparisons, in the order of their declaration.
  constexpr std::array kOpposites{Comparison::Greater, Comparison::Less,    Comparison::AtLeast,
                                  Comparison::AtMost,  Comparison::Unequal, Comparison::Equal};
  for (const TheoryAtom& atom : program_.theory.atoms) {
    addComparison(atom.lit, atom.elements[0].value, atom.comparison);
    if (atom.isExact)
      addComparison(~atom.lit, atom.elements[0].value, kOpposites.at(static_cast<size_t>(atom.comparison)));
  }
  const uint32_t zero = checkedCount(program_.observed.values.size());
  const Range range = program_.theory.range;
  for (const uint32_t variable : upTo(zero)) {
    if (range.hasMost()) differences_.push_back({zero, variable, range.most, kTrue});
    if (range.hasLeast()) differences_.push_back({variable, zero, -range.least, kTrue});
  }
  for (const Arc& edge : program_.edges.arcs)
    differences_.push_back({zero + 1 + index(edge.from), zero + 1 + index(edge.to), -1, edge.lit});
}

}  // namespace lp2x::core
