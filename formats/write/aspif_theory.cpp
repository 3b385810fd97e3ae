#include "formats/write/aspif_theory.h"

#include <fmt/format.h>
#include <map>

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

class TheoryWriter {
 public:
  TheoryWriter(const Program& program, const Numbering& number, Output& out)
      : observed_(program.observed), number_(number), out_(out), lastAtom_(number.highest()) {}

  /// The atom is one of our own, which rules tie to the literal.
  void write(const TheoryAtom& atom) {
    const auto [entry, isNew] = atoms_.try_emplace(describe(atom), lastAtom_ + 1);
    const int64_t own = entry->second;
    if (isNew) writeAtom(lastAtom_ = own, entry->first);
    if (!atom.isExact) return writeRule(own, 0, atom.lit);
    writeRule(0, own, ~atom.lit);
    writeRule(0, -own, atom.lit);
  }

  void writeDirectives() {
    for (const Objective& objective : observed_.objectives) {
      if (!objective.numberTerms.empty())
        writeAtom(0, {symbol("minimize"), numbered(termsOf(theoryPartOf(objective)))});
    }
    if (observed_.valueStyle != ValueStyle::Assignment) return;
    Ids shown;
    for (const Value& value : observed_.values) {
      if (value.isAlwaysShown()) shown.push_back(element({symbol(value.name)}));
    }
    writeAtom(0, {symbol("show"), shown});
  }

 private:
  using Ids = std::vector<uint32_t>;

  /// clingo keeps only one of equal atoms, and of equal elements. So we write none twice.
  struct Description {
    uint32_t name;
    Ids elements;
    Ids guard{};

    bool operator<(const Description& other) const {
      return std::tie(name, elements, guard) < std::tie(other.name, other.elements, other.guard);
    }
  };

  Description describe(const TheoryAtom& atom) {
    if (atom.kind == TheoryAtom::Compare) return describeSum(atom);
    Ids parts;
    if (atom.kind == TheoryAtom::Domain) {
      for (const Range range : atom.intervals)
        parts.push_back(element({apply("..", {numeral(range.least), numeral(range.most)})}));
      return {symbol("dom"), parts, {symbol("="), linear(atom.elements[0].value)}};
    }
    const bool isDisjoint = atom.kind == TheoryAtom::Disjoint;
    for (const TheoryElement& each : atom.elements) {
      LP2X_ASSERT(each.condition == kTrue);
      const uint32_t value = linear(each.value);
      parts.push_back(isDisjoint ? apply("@", {value, numeral(each.length)}) : value);
    }
    return {symbol(isDisjoint ? "disjoint" : "distinct"), numbered(parts)};
  }

  Description describeSum(const TheoryAtom& atom) {
    const Expression& sum = atom.elements[0].value;
    const bool isDifference = observed_.valueStyle == ValueStyle::Difference;
    const std::string_view name = isDifference ? "diff" : atom.products.empty() ? "sum" : "nsum";
    return {symbol(fmt::format("__{}_{}", name, atom.isExact ? 'b' : 'h')),
            isDifference ? Ids{element({difference(sum)})} : numbered(termsOf(sum, atom.products)),
            {symbol(kComparisonSigns[static_cast<size_t>(atom.comparison)]), numeral(-sum.constant)}};
  }

  /// 0 stands for no head, or no first literal.
  void writeRule(int64_t head, int64_t first, Lit second) {
    if (second == kFalse) return;
    out_ << (head == 0 ? "1 0 0" : fmt::format("1 0 1 {}", head)) << " 0 "
         << (first != 0 ? 1 : 0) + (second != kTrue ? 1 : 0);
    if (first != 0) out_ << ' ' << first;
    if (second != kTrue) out_ << ' ' << number_(second);
    out_ << '\n';
  }

  void writeAtom(int64_t atom, const Description& description) {
    const auto& [name, elements, guard] = description;
    out_ << (guard.empty() ? "9 5 " : "9 6 ") << atom << ' ' << name << ' ' << elements.size();
    for (const uint32_t id : elements) out_ << ' ' << id;
    for (const uint32_t id : guard) out_ << ' ' << id;
    out_ << '\n';
  }

  /// A variable is one symbol, however many parts its name has.
  uint32_t symbol(std::string_view text) { return term('1', fmt::format("{} {}", text.size(), text)); }
  uint32_t variable(const NumberTerm& term) { return symbol(observed_.values[index(term.variable)].name); }

  uint32_t numeral(Weight value) {
    constexpr Weight kBeyond = Weight{1} << 31U;
    return value == kBeyond ? apply("-", {numeral(-value)}) : term('0', std::to_string(value));
  }

  uint32_t apply(std::string_view operation, const Ids& arguments) {
    std::string text = fmt::format("{} {}", symbol(operation), arguments.size());
    for (const uint32_t id : arguments) text += fmt::format(" {}", id);
    return term('2', text);
  }

  uint32_t term(char kind, const std::string& text) {
    const auto [entry, isNew] = terms_.try_emplace(kind + text, terms_.size());
    if (isNew) out_ << "9 " << kind << ' ' << entry->second << ' ' << text << '\n';
    return entry->second;
  }

  uint32_t product(const NumberTerm& term) {
    return term.factor == 1 ? variable(term) : apply("*", {numeral(term.factor), variable(term)});
  }

  /// Balanced, since readers limit the depth.
  uint32_t total(Span<NumberTerm> terms) {
    const size_t half = terms.size() / 2;
    return half == 0 ? product(terms[0])
                     : apply("+", {total(terms.first(half)), total(terms.slice(half, terms.size()))});
  }

  uint32_t linear(const Expression& sum) {
    if (sum.numberTerms.empty()) return numeral(sum.constant);
    return sum.constant == 0 ? total(sum.numberTerms) : apply("+", {total(sum.numberTerms), numeral(sum.constant)});
  }

  uint32_t difference(const Expression& sum) {
    Ids sides(2, numeral(0));
    for (const NumberTerm& term : sum.numberTerms) sides[term.factor > 0 ? 0 : 1] = variable(term);
    return apply("-", sides);
  }

  uint32_t element(const Ids& tuple) {
    const auto [entry, isNew] = elements_.try_emplace(tuple, elements_.size());
    if (isNew) out_ << fmt::format("9 4 {} {} {} 0\n", entry->second, tuple.size(), fmt::join(tuple, " "));
    return entry->second;
  }

  Ids numbered(const Ids& terms) {
    Ids elements;
    for (const uint32_t position : upTo(terms.size()))
      elements.push_back(element({terms[position], numeral(position)}));
    return elements;
  }

  /// Without the constant. clingcon wants the product first, and clingo may sort the elements, so that one has all.
  Ids termsOf(const Expression& sum, Span<Product> products = {}) {
    Ids terms;
    for (const NumberTerm& term : sum.numberTerms) {
      LP2X_ASSERT(term.condition == kTrue);
      terms.push_back(product(term));
    }
    for (const WeightedLit term : sum.terms) {
      LP2X_ASSERT(term.lit == kTrue);
      terms.push_back(numeral(term.weight));
    }
    if (products.empty()) return terms;
    LP2X_ASSERT(products.size() == 1 && terms.size() <= 1);
    const uint32_t both =
        apply("*", {product({products[0].left, products[0].factor}), variable({products[0].right, 1})});
    return {terms.empty() ? both : apply("+", {both, terms[0]})};
  }

  const Observed& observed_;
  const Numbering& number_;
  Output& out_;
  int64_t lastAtom_;
  std::map<std::string, uint32_t> terms_;
  std::map<Ids, uint32_t> elements_;
  std::map<Description, int64_t> atoms_;
};

}  // namespace

void writeAspifTheory(const Program& program, const Numbering& number, Output& out) {
  TheoryWriter writer(program, number, out);
  for (const TheoryAtom& atom : program.theory.atoms) writer.write(atom);
  writer.writeDirectives();
}

}  // namespace lp2x::core
