#include "formats/readable/variable_meanings.h"

#include <fmt/format.h>

namespace lp2x::core {
namespace {

constexpr size_t kMostParts = 3;

std::string negatedIf(bool isNegated, const std::string& text) { return isNegated ? "not(" + text + ")" : text; }

}  // namespace

VariableMeanings::VariableMeanings(const Formula& formula, const Provenance* provenance)
    : formula_(formula),
      provenance_(provenance),
      atoms_(formula.atomCount),
      shortClause_(formula.atomCount, kNone),
      integers_(formula.ranges.size()),
      amounts_(formula.structure.amounts.limits.size(), kTrue),
      leaving_(formula.acyclic.nodeCount, kTrue) {
  // An atom names its variable in preference to the negation of another.
  for (const bool takesNegations : {false, true}) {
    const auto name = [&](Lit lit, std::string_view text) {
      if (!lit.constant() && lit.negative() == takesNegations && atoms_[lit.atom()].empty() && !text.empty())
        atoms_[lit.atom()] = negatedIf(lit.negative(), std::string(text));
    };
    for (const Atom atom : IdRange<Atom>(1, provenance != nullptr ? provenance->names.size() : 1))
      name(formula.legend.value().imageOf(pos(atom)), provenance->names[atom]);
    // Simplification may have kept a helper in place of the one atom that it repeats.
    for (const Atom entry : provenance != nullptr ? formula.legend.value().entries() : upTo<Atom>(0)) {
      const Purpose& purpose = formula.legend.value().purposeOf(entry);
      if (purpose.kind != Purpose::kConjunction || purpose.parts.size() != 1) continue;
      if (const Lit part = purpose.parts[0]; index(part.atom()) < provenance->names.size())
        name(formula.legend.value().imageOf(pos(entry).flippedIf(part.negative())), provenance->names[part.atom()]);
    }
    for (const uint32_t term : upTo(formula.observed.shown.size()))
      name(formula.observed.shown[term], formula.observed.term(term));
  }
  for (const uint32_t position : upTo(formula.clauses.size())) {
    const Span<Lit> clause = formula.clauses[position];
    if (clause.size() < 2 || clause.size() > kMostParts) continue;
    uint32_t& known = shortClause_[clause[clause.size() - 1].atom()];
    known = std::min(known, position);
  }
  for (const Value& value : formula.observed.values) {
    const std::vector<NumberTerm>& numberTerms = value.expression.numberTerms;
    if (!value.expression.terms.empty() || numberTerms.size() != 1) continue;
    const Weight offset = value.expression.offset();
    const Weight factor = numberTerms[0].factor;
    integers_[index(numberTerms[0].variable)] = offset == 0 && factor == 1 ? value.name
                                                : factor == 1
                                                    ? fmt::format("above({},{})", value.name, offset)
                                                    : fmt::format("steps({},{},{})", value.name, offset, factor);
  }
  for (const Amounts::Balance& balance : formula.structure.amounts.balances) {
    if (balance.terms.size() == 1 && balance.expression.terms.size() == 1 && amounts_[balance.terms[0].amount] == kTrue)
      amounts_[balance.terms[0].amount] = balance.expression.terms[0].lit;
  }
  for (const Arc& arc : formula.acyclic.arcs) leaving_[arc.from] = arc.lit;
}

std::string VariableMeanings::ofVariable(Lit lit, int depth) const {
  if (lit.constant()) return lit == kTrue ? "true" : "false";
  if (!atoms_[lit.atom()].empty()) return negatedIf(lit.negative(), atoms_[lit.atom()]);
  const Lit entry = formula_.legend ? formula_.legend->entryOf(lit) : kTrue;
  const Purpose purpose = entry.constant() ? Purpose{"helper"} : formula_.legend->purposeOf(entry.atom());
  if (!purpose.parts.empty()) return ofEntry(entry, depth);
  std::vector<std::string> parts;
  const uint32_t clause = depth > 0 ? shortClause_[lit.atom()] : kNone;
  for (const Lit other : clause == kNone ? Span<Lit>() : formula_.clauses[clause]) {
    if (other.atom() != lit.atom()) parts.push_back(ofVariable(pos(other.atom()), depth - 1));
  }
  return negatedIf(lit.negative(), parts.empty() ? std::string(purpose.kind)
                                                 : fmt::format("{}({})", purpose.kind, fmt::join(parts, ",")));
}

std::string VariableMeanings::ofEntry(Lit entry, int depth) const {
  if (entry.constant()) return ofVariable(entry, depth);
  if (index(entry.atom()) < provenance_->names.size() && !provenance_->names[entry.atom()].empty())
    return negatedIf(entry.negative(), provenance_->names[entry.atom()]);
  const Purpose& purpose = formula_.legend.value().purposeOf(entry.atom());
  if (depth == 0 || purpose.parts.empty()) return negatedIf(entry.negative(), std::string(purpose.kind));
  const bool isOfSum = purpose.kind == Purpose::kThreshold || purpose.kind == Purpose::kPartialSum;
  std::vector<std::string> parts;
  if (purpose.kind == Purpose::kThreshold) parts.push_back(std::to_string(purpose.bound));
  const Span<Lit> listed = Span(purpose.parts).first(isOfSum ? 1 : kMostParts);
  for (const Lit part : listed)
    parts.push_back(ofEntry(purpose.kind == Purpose::kPartialSum ? pos(part.atom()) : part, depth - 1));
  if (listed.size() < purpose.parts.size()) parts.emplace_back("etc");
  return negatedIf(entry.negative(), fmt::format("{}({})", purpose.kind, fmt::join(parts, ",")));
}

std::string VariableMeanings::ofInteger(Number variable) const {
  const Reals& reals = formula_.observed.reals;
  if (index(variable) < reals.variables.size()) return reals.variables[Real{index(variable)}].name;
  return integers_[index(variable)].empty() ? "integer_helper" : integers_[index(variable)];
}

std::string VariableMeanings::of(const ColumnName& column) const {
  const auto about = [&](Lit lit) {
    return lit.constant() ? std::string(kindOf(column)) : fmt::format("{}({})", kindOf(column), of(lit));
  };
  switch (column.kind) {
    case ColumnName::Variable:
      return of(pos(Atom{column.number}));
    case ColumnName::Integer:
    case ColumnName::Real:
      return ofInteger(Number{column.number});
    case ColumnName::Level:
      return about(leaving_[Node{column.number}]);
    case ColumnName::Flow:
      return about(formula_.acyclic.arcs[column.number].lit);
    case ColumnName::Amount:
      return about(amounts_[column.number]);
    default:
      return about(kTrue);
  }
}

std::string_view VariableMeanings::kindOf(const ColumnName& column) const {
  constexpr std::array<std::string_view, 8> kKinds{"helper", "integer", "carry", "level",
                                                   "flow",   "real",    "flow",  "maximum"};
  const bool isAtom = column.kind == ColumnName::Variable && !atoms_[Atom{column.number}].empty();
  return isAtom ? "atom" : kKinds[column.kind];
}

}  // namespace lp2x::core
