// The part of TheoryReader that gives atoms the meaning that they have in clingo-lpx.
#include "formats/read/theory_atoms.h"

namespace lp2x::core {

void TheoryReader::addRealAtom(const Statement& statement, Span<Element> elements) {
  const std::string& name = statement.name;
  if (name == "minimize" || name == "maximize") return builder_.optimize(realSumOf(elements), name == "maximize");
  if (name == "show" || name == "integer") {
    std::vector<std::string> names;
    for (const Element element : elements) names.push_back(shownName(terms_[element.term]));
    return name == "show" ? builder_.showVariables(names) : builder_.declareWhole(names);
  }
  if (!statement.guard || name == "nsum" || name == "cumulative")
    terms_.error("&{} does not go with reals, which take &sum, &diff and &dom", name);
  RealAtom atom{statement.lit, {}, statement.guard->comparison, std::nullopt, statement.isExact};
  if (name == "dom") {
    auto& intervals = atom.intervals.emplace();
    for (const Element element : elements) {
      const Term& term = terms_[element.term];
      const auto end = [&](size_t side) { return realNumber(term.is("..", 2) ? terms_[term.arguments[side]] : term); };
      intervals.emplace_back(end(0), end(1));
    }
  } else {
    atom.sum = realSumOf(elements);
  }
  atom.sum.add(terms_.realSumOf(terms_[statement.guard->term]), name == "dom" ? 1 : -1);
  builder_.realAtom(std::move(atom));
}

RealSum TheoryReader::realSumOf(Span<Element> elements) {
  RealSum sum;
  for (const Element element : elements) sum.add(terms_.realSumOf(terms_[element.term]), 1, element.condition);
  return sum;
}

Rational TheoryReader::realNumber(const Term& term) {
  const RealSum sum = terms_.realSumOf(term);
  if (!sum.terms.empty()) terms_.error("&dom needs numbers, and no variables");
  return sum.constant;
}

}  // namespace lp2x::core
