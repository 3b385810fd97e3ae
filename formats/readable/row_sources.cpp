#include "formats/readable/row_sources.h"

namespace lp2x::core {
namespace {

// A constraint is compared with the first few footprints of its rarest items.
constexpr size_t kProbedItems = 4;
constexpr size_t kProbedFootprints = 48;
/// The smaller of a constraint and its footprint must have this share of its items in the other.
constexpr double kLeastOverlap = 0.75;
constexpr int kLongestAlias = 4;

size_t overlapOf(Span<uint64_t> a, Span<uint64_t> b) {
  if (a.size() > b.size()) std::swap(a, b);
  return static_cast<size_t>(
      std::count_if(a.begin(), a.end(), [&](uint64_t item) { return std::binary_search(b.begin(), b.end(), item); }));
}

void addColumn(const ColumnName& column, bool isNegated, RowContent& content) {
  constexpr std::array<std::string_view, 8> kKinds{"", "", "carry", "level", "flow", "", "flow", "maximum"};
  if (column.kind == ColumnName::Variable) content.lits.push_back(pos(Atom{column.number}).flippedIf(isNegated));
  if (column.kind == ColumnName::Integer || column.kind == ColumnName::Real) content.numbers.push_back(column.number);
  if (!kKinds[column.kind].empty()) content.kind = kKinds[column.kind];
}

}  // namespace

RowContent contentOf(const RealRow& row) {
  RowContent content{{~row.indicator}};
  for (const RealCell& cell : row.cells) addColumn(cell.column, cell.coefficient < 0, content);
  return content;
}

RowSources::RowSources(const Formula& formula, const Provenance* provenance)
    : formula_(formula), provenance_(provenance) {
  if (provenance == nullptr) return;
  definitions_ = provenance->rules.byHead(provenance->names.size());
  addFootprintsOfRules();
  addFootprintsOfTheory();
  const size_t numberCount = formula.ranges.size() + formula.observed.reals.variables.size();
  footprintsWith_ = FlatLists<uint32_t>::grouped(2 * size_t{formula.atomCount} + numberCount, [&](auto emit) {
    for (const uint32_t footprint : upTo(footprints_.size())) {
      for (const uint64_t item : footprints_[footprint]) emit(size_t{item}, footprint);
    }
  });
}

/// Simplification drops an atom that only repeats a literal, so that literal stands in for it.
void RowSources::addImage(Lit lit, Items& items, int aliases) const {
  if (const Lit image = formula_.legend.value().imageOf(lit); !image.constant()) return items.push_back(index(image));
  if (aliases == 0 || lit.constant() || definitions_[lit.atom()].size() != 1) return;
  const Rule rule = provenance_->rules[definitions_[lit.atom()][0]];
  if (!rule.isChoice() && rule.body.lits.size() == 1)
    addImage(rule.body.lits[0].flippedIf(lit.negative()), items, aliases - 1);
}

void RowSources::addFootprint(Items items, uint32_t statement) {
  sortUnique(items);
  if (items.empty()) return;
  footprints_.add(items);
  statements_.push_back(statement);
}

uint32_t RowSources::statementDefining(Atom atom) const {
  return definitions_[atom].empty() ? kNone : provenance_->statementOf[definitions_[atom][0]];
}

void RowSources::addFootprintsOfRules() {
  const Rules& rules = provenance_->rules;
  for (const uint32_t position : upTo(rules.size())) {
    const Rule rule = rules[position];
    for (const bool isSupport : {false, true}) {
      if (isSupport ? rule.head.empty() : rule.isChoice()) continue;
      Items items;
      for (const Lit lit : rule.body.lits) addImage(lit.flippedIf(!isSupport), items, kLongestAlias);
      if (items.empty() && rule.isChoice()) continue;
      for (const Atom atom : rule.head) addImage(pos(atom).flippedIf(isSupport), items, 0);
      addFootprint(std::move(items), provenance_->statementOf[position]);
    }
  }
  for (const Atom atom : provenance_->names.ids()) {
    if (definitions_[atom].size() < 2) continue;
    Items items;
    addImage(neg(atom), items, 0);
    for (const uint32_t position : definitions_[atom]) {
      for (const Lit lit : rules[position].body.lits) addImage(lit, items, kLongestAlias);
    }
    addFootprint(std::move(items), statementDefining(atom));
  }
}

void RowSources::addFootprintsOfTheory() {
  Table<Atom, uint32_t> users(provenance_->names.size(), kNone);
  for (const uint32_t position : upTo(provenance_->rules.size())) {
    for (const Lit lit : provenance_->rules[position].body.lits) users[lit.atom()] = provenance_->statementOf[position];
  }
  const auto add = [&](Lit lit, bool isExact, const Items& numbers) {
    for (const Lit side : {~lit, lit}) {
      Items items = numbers;
      for (uint64_t& item : items) item += 2 * uint64_t{formula_.atomCount};
      addImage(side, items, kLongestAlias);
      addFootprint(std::move(items), isExact ? users[lit.atom()] : statementDefining(lit.atom()));
    }
  };
  for (const TheoryAtom& atom : provenance_->theory.atoms) {
    Items numbers;
    for (const TheoryElement& element : atom.elements) {
      for (const NumberTerm& term : element.value.numberTerms) numbers.push_back(index(term.variable));
    }
    eraseIf(numbers, [&](uint64_t number) { return number >= formula_.ranges.size(); });
    add(atom.lit, atom.isExact, numbers);
  }
  for (const RealAtom& atom : provenance_->theory.realAtoms) {
    Items numbers;
    for (const RealTerm& term : atom.sum.terms) {
      if (term.variable) numbers.push_back(index(*term.variable));
    }
    add(atom.lit, atom.isExact, numbers);
  }
}

uint32_t RowSources::closestFootprint(const Items& items) const {
  Items rarest = items;
  std::stable_sort(rarest.begin(), rarest.end(), [&](uint64_t a, uint64_t b) {
    return footprintsWith_[size_t{a}].size() - 1 < footprintsWith_[size_t{b}].size() - 1;
  });
  uint32_t closest = kNone;
  double bestShare = 0;
  for (const uint64_t item : Span(rarest).first(kProbedItems)) {
    for (const uint32_t footprint : footprintsWith_[size_t{item}].first(kProbedFootprints)) {
      const size_t size = footprints_[footprint].size();
      const size_t overlap = overlapOf(items, footprints_[footprint]);
      const double share = static_cast<double>(overlap) / static_cast<double>(items.size() + size - overlap);
      if (share <= bestShare || (overlap == 1 && items.size() > 1) ||
          static_cast<double>(overlap) < kLeastOverlap * static_cast<double>(std::min(items.size(), size)))
        continue;
      closest = footprint;
      bestShare = share;
    }
  }
  return closest;
}

RowSource RowSources::of(const RowContent& content) const {
  if (!content.kind.empty() || provenance_ == nullptr)
    return {nullptr, content.kind.empty() ? "constraint" : content.kind};
  const Legend& legend = formula_.legend.value();
  Items items;
  for (const uint32_t number : content.numbers) items.push_back(2 * uint64_t{formula_.atomCount} + number);
  std::string_view kind = content.numbers.empty() ? "implied" : "integers";
  for (const Lit lit : content.lits) {
    const Lit entry = legend.entryOf(lit);
    if (entry.constant()) continue;
    const Purpose& purpose = legend.purposeOf(entry.atom());
    const bool isOfSum = purpose.kind == Purpose::kPartialSum;
    if (index(entry.atom()) < provenance_->names.size()) {
      items.push_back(index(lit));
    } else if (isOfSum || purpose.kind == Purpose::kConjunction || purpose.kind == Purpose::kThreshold) {
      if (isOfSum) items.clear();
      for (const Lit part : purpose.parts)
        items.push_back(index(legend.imageOf(part.flippedIf(!isOfSum && entry.negative()))));
      if (isOfSum) break;
    } else {
      kind = purpose.kind == "true" ? "constant" : purpose.kind;
      if (content.numbers.empty()) return {nullptr, kind};
    }
  }
  eraseIf(items, [](uint64_t item) { return item <= index(kFalse); });
  sortUnique(items);
  const uint32_t footprint = closestFootprint(items);
  if (footprint == kNone) return {nullptr, kind};
  return {statements_[footprint] == kNone ? nullptr : &provenance_->statements[statements_[footprint]], "rule"};
}

RowSource RowSources::of(const Row& row, const Matrix& matrix) const {
  RowContent content{{~row.indicator}};
  for (const Cell cell : row.cells) addColumn(matrix.name(cell.column), cell.coefficient < 0, content);
  const RowSource source = of(content);
  if (!row.isEquation || source.kind == "rule") return source;
  // Either side of an equation may be the one that a rule demands.
  for (Lit& lit : content.lits) lit = ~lit;
  return of(content);
}

const SourceStatement* RowSources::statementOf(Atom variable) const {
  if (provenance_ == nullptr) return nullptr;
  const Atom entry = formula_.legend.value().entryOf(pos(variable)).atom();
  const uint32_t statement = index(entry) < definitions_.size() ? statementDefining(entry) : kNone;
  return statement == kNone ? nullptr : &provenance_->statements[statement];
}

}  // namespace lp2x::core
