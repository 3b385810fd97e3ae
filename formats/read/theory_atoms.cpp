#include "formats/read/theory_atoms.h"

namespace lp2x::core {
namespace {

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

void TheoryReader::readStatement(const std::function<std::string_view()>& readText,
                                 const std::function<Span<Lit>()>& readCondition) {
  enum Kind { Numeral, Symbol, Compound, Unused, Tuple, PlainAtom, GuardedAtom };
  const int64_t kind = in_.integer("the kind of a theory statement", Numeral, GuardedAtom);
  if (kind == Unused) in_.error("there is no theory statement of kind {}", kind);
  if (kind >= PlainAtom) return readAtom(kind == GuardedAtom);
  const uint32_t id = in_.count("the number of a theory term or element");
  if (kind == Numeral) terms_.define(id, {Term::Numeral, in_.integer("a number", kMinInt, kMaxInt)});
  if (kind == Symbol) terms_.define(id, {Term::Symbol, 0, std::string(readText())});
  if (kind == Compound) readCompound(id);
  if (kind == Tuple) readElement(id, readCondition);
}

void TheoryReader::readCompound(uint32_t id) {
  Term term{Term::Function};
  if (startsWith(in_.peekWord(), "-")) {
    term.kind = in_.integer("the kind of a tuple", -3, -1) == -1 ? Term::Tuple : Term::Collection;
  } else {
    const Term& name = terms_[terms_.readReference()];
    if (name.kind != Term::Symbol) in_.error("the name of a theory function must be a symbol");
    term.name = name.name;
  }
  for (uint32_t left = in_.count("the number of terms"); left > 0; --left)
    term.arguments.push_back(terms_.readReference());
  terms_.define(id, std::move(term));
}

void TheoryReader::readElement(uint32_t id, const std::function<Span<Lit>()>& readCondition) {
  const int64_t count = in_.integer("the number of terms", 1, kMaxInt);
  const uint32_t first = terms_.readReference();
  for (int64_t left = count - 1; left > 0; --left) terms_.readReference();
  const Element element{first, builder_.conjunction(readCondition())};
  if (!elements_.try_emplace(id, element).second) in_.error("theory element {} is defined twice", id);
}

void TheoryReader::readAtom(bool hasGuard) {
  const uint32_t number = in_.count("an atom or 0");
  std::string name = terms_.textOf(terms_[terms_.readReference()]);
  std::vector<Element> elements;
  for (uint32_t left = in_.count("the number of elements"); left > 0; --left) {
    const auto element = elements_.find(in_.count("an element"));
    if (element == elements_.end()) in_.error("a theory element is used before it is defined");
    elements.push_back(element->second);
  }
  std::optional<Guard> guard;
  if (hasGuard) {
    const std::string sign = terms_[terms_.readReference()].name;
    const auto* known = std::find(kComparisonSigns.begin(), kComparisonSigns.end(), sign);
    if (known == kComparisonSigns.end())
      in_.error("the relation '{}' of &{} is not supported", excerpt(sign), excerpt(name));
    guard = {static_cast<Comparison>(known - kComparisonSigns.begin()), terms_.readReference()};
  }
  TheoryAtom atom{TheoryAtom::Compare, number == 0 ? kTrue : builder_.lit(number)};
  // The peers rename an atom after its place. Without that, the builder looks where it occurs.
  for (const std::string plain : {"diff", "sum"}) {
    atom.isExact = atom.isExact || name == "__" + plain + "_b";
    if (name == "__" + plain + "_b" || name == "__" + plain + "_h") name = plain;
  }
  addAtom(name, std::move(atom), elements, guard);
}

void TheoryReader::addAtom(const std::string& name, TheoryAtom atom, Span<Element> elements,
                           std::optional<Guard> guard) {
  using Names = Span<std::string_view>;
  const bool isDirective = Names({"minimize", "maximize", "show"}).contains(name);
  const bool needsGuard = Names({"diff", "sum", "dom"}).contains(name);
  if (!isDirective && !needsGuard && name != "distinct" && name != "disjoint") {
    in_.error(
        "the theory atom &{} is not supported; of theory atoms, lp2x reads &diff, &sum, &dom, &distinct, &disjoint, "
        "&minimize, &maximize and &show",
        excerpt(name));
  }
  if (needsGuard != guard.has_value()) in_.error("&{} {} relation", name, needsGuard ? "needs a" : "takes no");
  if (isDirective && atom.lit != kTrue) in_.error("&{} must be a directive, not part of a rule", name);
  const auto isConditional = [](Element element) { return element.condition != kTrue; };
  if (Names({"diff", "dom", "show"}).contains(name) && std::any_of(elements.begin(), elements.end(), isConditional)) {
    in_.error("an element of &{} cannot have a condition that grounding leaves open", name);
  }
  hasOnlyDifferences_ = hasOnlyDifferences_ && name == "diff";

  if (name == "show") {
    hasShow_ = true;
    for (const Element element : elements) show(terms_[element.term]);
    return;
  }
  if (isDirective) return builder_.minimize(sumOf(elements, name == "minimize" ? 1 : -1, false));
  if (name == "dom") {
    atom.kind = TheoryAtom::Domain;
    atom.intervals = intervalsOf(elements);
    atom.elements = {{linear(terms_[guard->term])}};
    if (guard->comparison != Comparison::Equal) in_.error("&dom takes only the relation =");
  } else if (needsGuard) {
    Expression sum = sumOf(elements, 1, name == "diff");
    terms_.addLinear(terms_[guard->term], -1, name == "diff", sum);
    limitFactors(sum);
    if (name == "diff" && !isDifference(sum.numberTerms))
      in_.error("&diff needs the difference of two variables; use &sum");
    atom.comparison = guard->comparison;
    atom.elements = {{std::move(sum)}};
  } else {
    atom.kind = name == "distinct" ? TheoryAtom::Distinct : TheoryAtom::Disjoint;
    for (const Element element : elements) {
      atom.elements.push_back(name == "distinct" ? TheoryElement{linear(terms_[element.term]), element.condition}
                                                 : intervalAt(element));
    }
    if (name == "disjoint") eraseIf(atom.elements, [](const TheoryElement& element) { return element.length <= 0; });
  }
  builder_.theoryAtom(std::move(atom));
}

Expression TheoryReader::sumOf(Span<Element> elements, Weight factor, bool isDifference) {
  Expression sum;
  for (const auto [term, condition] : elements) {
    Expression part;
    terms_.addLinear(terms_[term], factor, isDifference, part);
    for (const NumberTerm& each : part.numberTerms) sum.numberTerms.push_back({each.variable, each.factor, condition});
    if (condition == kTrue) {
      sum.constant = terms_.limited(sum.constant + part.constant);
    } else if (part.constant != 0) {
      sum.terms.push_back({condition, part.constant});
    }
  }
  limitFactors(sum);
  return sum;
}

Expression TheoryReader::linear(const Term& term) {
  Expression sum;
  terms_.addLinear(term, 1, false, sum);
  limitFactors(sum);
  return sum;
}

void TheoryReader::limitFactors(Expression& sum) const {
  mergeNumberTerms(sum.numberTerms);
  for (const NumberTerm& term : sum.numberTerms) terms_.limited(term.factor);
}

Weight TheoryReader::number(const Term& term, std::string_view where) {
  const std::optional<Weight> value = terms_.numberOf(term);
  if (!value) in_.error("{} needs a number, not {}", where, excerpt(terms_.textOf(term)));
  return *value;
}

std::vector<Range> TheoryReader::intervalsOf(Span<Element> elements) {
  std::vector<Range> given;
  for (const Element element : elements) {
    const Term& term = terms_[element.term];
    const auto end = [&](size_t side) {
      return number(term.is("..", 2) ? terms_[term.arguments[side]] : term, "&dom");
    };
    given.push_back({end(0), end(1)});
  }
  std::sort(given.begin(), given.end(), [](Range a, Range b) { return a.least < b.least; });
  std::vector<Range> intervals;
  for (const Range range : given) {
    if (range.span() < 0) continue;
    if (intervals.empty() || intervals.back().most + 1 < range.least) intervals.push_back(range);
    intervals.back().most = std::max(intervals.back().most, range.most);
  }
  return intervals;
}

TheoryElement TheoryReader::intervalAt(Element element) {
  const Term& term = terms_[element.term];
  if (!term.is("@", 2)) in_.error("an element of &disjoint is START@LENGTH");
  return {linear(terms_[term.arguments[0]]), element.condition,
          number(terms_[term.arguments[1]], "the length in &disjoint")};
}

void TheoryReader::show(const Term& term) {
  if (term.is("/", 2)) {
    shown_.intern(asSpan(
        fmt::format("{}/{}", terms_.textOf(terms_[term.arguments[0]]), number(terms_[term.arguments[1]], "&show"))));
    return;
  }
  const std::string name = terms_.textOf(term);
  if (parseInteger(name)) in_.error("&show needs a variable, not {}", name);
  terms_.variableNamed(name);
  shown_.intern(asSpan(name));
}

void TheoryReader::finish() {
  if (!hasOnlyDifferences_) builder_.enumerateAssignments();
  for (const uint32_t variable : upTo(terms_.names().size())) {
    const std::string_view name = asText(terms_.names()[variable]);
    builder_.addVariable(
        name, !hasShow_ || shown_.find(asSpan(name)) != kNone || shown_.find(asSpan(signatureOf(name))) != kNone);
  }
}

}  // namespace lp2x::core
