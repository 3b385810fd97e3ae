#include "formats/write/aspif_theory.h"

#include <map>

namespace lp2x::core {
namespace {

class TheoryWriter {
 public:
  TheoryWriter(const Program& program, const Numbering& number, Output& out)
      : observed_(program.observed), number_(number), out_(out), lastAtom_(number.highest()) {}

  /// The atom is a new one, which rules tie to the literal.
  void write(const TheoryAtom& atom) {
    const int64_t own = ++lastAtom_;
    if (atom.isExact) {
      writeRule(0, own, ~atom.lit);
      writeRule(0, -own, atom.lit);
    } else if (atom.lit != kFalse) {
      writeRule(own, 0, atom.lit);
    }
    if (atom.kind == TheoryAtom::Compare) {
      const Expression& sum = atom.elements[0].value;
      const bool isDifference = observed_.valueStyle == ValueStyle::Difference;
      const std::string name = fmt::format("__{}_{}", isDifference ? "diff" : "sum", atom.isExact ? 'b' : 'h');
      const Ids elements = isDifference ? Ids{element(difference(sum), kTrue)} : elementsOf(sum);
      return writeAtom(own, name, elements,
                       {symbol(kComparisonSigns[static_cast<size_t>(atom.comparison)]), numeral(-sum.constant)});
    }
    Ids elements;
    if (atom.kind == TheoryAtom::Domain) {
      for (const Range range : atom.intervals)
        elements.push_back(element(apply("..", {numeral(range.least), numeral(range.most)}), kTrue));
      return writeAtom(own, "dom", elements, {symbol("="), linear(atom.elements[0].value)});
    }
    const bool isDisjoint = atom.kind == TheoryAtom::Disjoint;
    for (const TheoryElement& each : atom.elements) {
      const uint32_t value = linear(each.value);
      elements.push_back(element(isDisjoint ? apply("@", {value, numeral(each.length)}) : value, each.condition));
    }
    writeAtom(own, isDisjoint ? "disjoint" : "distinct", elements, {});
  }

  void writeDirectives() {
    for (const Objective& objective : observed_.objectives) {
      if (!objective.numberTerms.empty()) writeAtom(0, "minimize", elementsOf({0, {}, objective.numberTerms}), {});
    }
    if (observed_.valueStyle != ValueStyle::Assignment) return;
    Ids shown;
    for (const Value& value : observed_.values) {
      if (value.isShown) shown.push_back(element(symbol(value.name), kTrue));
    }
    writeAtom(0, "show", shown, {});
  }

 private:
  using Ids = std::vector<uint32_t>;

  /// 0 stands for no head, or no first literal.
  void writeRule(int64_t head, int64_t first, Lit second) {
    if (second == kFalse) return;
    out_ << (head == 0 ? "1 0 0" : fmt::format("1 0 1 {}", head)) << " 0 "
         << (first != 0 ? 1 : 0) + (second != kTrue ? 1 : 0);
    if (first != 0) out_ << ' ' << first;
    if (second != kTrue) out_ << ' ' << number_(second);
    out_ << '\n';
  }

  void writeAtom(int64_t atom, const std::string& name, Ids elements, const Ids& guard) {
    eraseIf(elements, [](uint32_t id) { return id == kNone; });
    const uint32_t term = symbol(name);
    out_ << (guard.empty() ? "9 5 " : "9 6 ") << atom << ' ' << term << ' ' << elements.size();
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

  /// kNone if its condition is false.
  uint32_t element(uint32_t term, Lit condition) {
    if (condition == kFalse) return kNone;
    out_ << "9 4 " << elementCount_ << " 1 " << term
         << (condition == kTrue ? " 0\n" : fmt::format(" 1 {}\n", number_(condition)));
    return elementCount_++;
  }

  Ids elementsOf(const Expression& sum) {
    Ids elements;
    for (const NumberTerm& term : sum.numberTerms) elements.push_back(element(product(term), term.condition));
    for (const WeightedLit term : sum.terms) elements.push_back(element(numeral(term.weight), term.lit));
    return elements;
  }

  const Observed& observed_;
  const Numbering& number_;
  Output& out_;
  int64_t lastAtom_;
  std::map<std::string, uint32_t> terms_;
  uint32_t elementCount_ = 0;
};

}  // namespace

void writeAspifTheory(const Program& program, const Numbering& number, Output& out) {
  TheoryWriter writer(program, number, out);
  for (const TheoryAtom& atom : program.theory.atoms) writer.write(atom);
  writer.writeDirectives();
}

}  // namespace lp2x::core
