#include "formats/read/theory_atoms.h"

#include "formats/read/theory_source.h"

namespace lp2x::core {

void TheoryReader::readStatement(const std::function<std::string_view()>& readText,
                                 const std::function<Span<Lit>()>& readCondition) {
  enum Kind { Numeral, Symbol, Compound, Unused, Tuple, PlainAtom, GuardedAtom };
  const int64_t kind = in_.integer("the kind of a theory statement", Numeral, GuardedAtom);
  if (kind == Unused) terms_.error("there is no theory statement of kind {}", kind);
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
    if (name.kind != Term::Symbol) terms_.error("the name of a theory function must be a symbol");
    term.name = name.name;
  }
  for (uint32_t left = in_.count("the number of terms"); left > 0; --left)
    term.arguments.push_back(terms_.readReference());
  terms_.define(id, std::move(term));
}

void TheoryReader::readElement(uint32_t id, const std::function<Span<Lit>()>& readCondition) {
  std::vector<uint32_t> tuple;
  for (int64_t left = in_.count("the number of terms"); left > 0; --left) tuple.push_back(terms_.readReference());
  const bool isNumbered = !tuple.empty() && terms_[tuple.back()].name == kPositionFunction;
  const Element element{tuple.empty() ? kNone : tuple[0], builder_.conjunction(readCondition()),
                        tuple.size() == 1 ? kNone : tuples_.intern(tuple).id,
                        tuples_.intern(Span(tuple).first(tuple.size() - (isNumbered ? 1 : 0))).id};
  const auto [known, isNew] = elements_.try_emplace(id, element);
  if (!isNew && (!terms_.hasRepeats() || known->second.ownTuple != element.ownTuple))
    terms_.error("theory element {} is defined twice", id);
}

std::string TheoryReader::readName() {
  const Term& name = terms_[terms_.readReference()];
  const auto isLocation = [](const Term& term) {
    return term.is(kLocationFunction, 1) || term.is(kLocationFunction, 2);
  };
  if (name.arguments.size() != 1 || !isLocation(terms_[name.arguments[0]])) return terms_.textOf(name);
  terms_.setLocation(unquoted(terms_[terms_[name.arguments[0]].arguments.back()].name));
  return name.name;
}

/// A tuple counts once if any of its conditions holds, as it does when they are facts. A lone term is not told from an
/// equal one that the source has too, so there each element counts; but not among reals, as in clingo-lpx.
std::vector<TheoryReader::Element> TheoryReader::distinctElements(Span<Element> given) {
  std::vector<Element> elements;
  std::vector<std::vector<Lit>> conditions;
  IntegerMap<size_t> positions;
  for (const Element element : given) {
    if (element.term == kNone) terms_.error("an element of a theory atom needs a term");
    const uint32_t tuple = builder_.hasReals() ? element.ownTuple : element.tuple;
    const size_t position =
        tuple == kNone ? elements.size() : positions.try_emplace(tuple, elements.size()).first->second;
    if (position == elements.size()) {
      elements.push_back(element);
      conditions.emplace_back();
    }
    conditions[position].push_back(element.condition);
  }
  for (const uint32_t i : upTo(elements.size())) elements[i].condition = builder_.disjunction(conditions[i]);
  return elements;
}

void TheoryReader::readAtom(bool hasGuard) {
  const uint32_t number = in_.count("an atom or 0");
  std::string name = readName();
  std::vector<uint32_t> ids;
  for (uint32_t left = in_.count("the number of elements"); left > 0; --left) ids.push_back(in_.count("an element"));
  const std::optional<std::vector<std::string>>& passedOver = builder_.passedOverNames();
  if (passedOver && (!isOurTheoryAtom(name) || Span(*passedOver).contains(name))) {
    for (int left = hasGuard ? 2 : 0; left > 0; --left) terms_.readReference();
    if (number != 0) builder_.external(builder_.atom(number), ExternalValue::Free);
    return terms_.setLocation("");
  }
  std::optional<Guard> guard;
  if (hasGuard) {
    const std::string sign = terms_[terms_.readReference()].name;
    const auto* known = std::find(kComparisonSigns.begin(), kComparisonSigns.end(), sign);
    if (known == kComparisonSigns.end())
      terms_.error("the relation '{}' of &{} is not supported", excerpt(sign), excerpt(name));
    guard = {static_cast<Comparison>(known - kComparisonSigns.begin()), terms_.readReference()};
  }
  Statement statement{name,  number == 0 ? kTrue : builder_.lit(number),
                      false, {},
                      guard, terms_.location().empty() ? in_.location() : terms_.location()};
  // The peers rename an atom after its place. Without that, the builder looks where it occurs.
  for (const std::string plain : {"diff", "sum", "nsum"}) {
    statement.isExact = statement.isExact || name == "__" + plain + "_b";
    if (name == "__" + plain + "_b" || name == "__" + plain + "_h") statement.name = plain;
  }
  for (const uint32_t id : ids) {
    const auto found = elements_.find(id);
    if (found == elements_.end()) terms_.error("a theory element is used before it is defined");
    statement.elements.push_back(found->second);
  }
  // A grounder keeps one of equal directives, unless their locations tell them apart.
  const bool isNew = number != 0 ? atoms_.try_emplace(number, true).second || !terms_.hasRepeats()
                                 : hasGuard || directives_.emplace(name, ids).second;
  if (isNew) statements_.push_back(std::move(statement));
  terms_.setLocation("");
}

std::optional<std::string> TheoryReader::causeOfReals(const Statement& statement) {
  if (statement.name == "integer") return "&integer at " + statement.location;
  if (statement.name == "show") return std::nullopt;
  const Term* decimal = statement.guard ? terms_.decimalIn(terms_[statement.guard->term]) : nullptr;
  for (const Element element : statement.elements) {
    if (decimal == nullptr && element.term != kNone) decimal = terms_.decimalIn(terms_[element.term]);
  }
  return decimal != nullptr ? std::optional(fmt::format("{} at {}", excerpt(decimal->name), statement.location))
                            : std::nullopt;
}

void TheoryReader::addAtoms() {
  for (const Statement& statement : statements_) {
    if (builder_.hasReals()) break;
    terms_.setLocation(statement.location);
    if (const std::optional<std::string> cause = causeOfReals(statement)) builder_.useReals(*cause);
  }
  for (const Statement& statement : std::exchange(statements_, {})) {
    terms_.setLocation(statement.location);
    const std::vector<Element> elements = distinctElements(statement.elements);
    checkForm(statement, elements);
    if (builder_.hasReals()) {
      addRealAtom(statement, elements);
    } else {
      addAtom(statement.name, {TheoryAtom::Compare, statement.lit, statement.isExact}, elements, statement.guard);
    }
  }
}

void TheoryReader::checkForm(const Statement& statement, Span<Element> elements) {
  const std::string& name = statement.name;
  using Names = Span<std::string_view>;
  const bool isDirective = Names({"minimize", "maximize", "show", "integer"}).contains(name);
  const bool needsGuard = Names({"diff", "sum", "nsum", "dom", "cumulative"}).contains(name);
  if (!isDirective && !needsGuard && name != "distinct" && name != "disjoint") {
    terms_.error(
        "the theory atom &{} is not supported; of theory atoms, lp2x reads &diff, &sum, &nsum, &dom, &distinct, "
        "&disjoint, &cumulative, &minimize, &maximize, &show and &integer",
        excerpt(name));
  }
  if (needsGuard != statement.guard.has_value())
    terms_.error("&{} {} relation", name, needsGuard ? "needs a" : "takes no");
  if (isDirective && statement.lit != kTrue) terms_.error("&{} must be a directive, not part of a rule", name);
  const auto isConditional = [](Element element) { return element.condition != kTrue; };
  if (Names({"diff", "dom", "show", "integer"}).contains(name) &&
      std::any_of(elements.begin(), elements.end(), isConditional)) {
    terms_.error("an element of &{} cannot have a condition that grounding leaves open", name);
  }
  if (statement.guard && name == "dom" && statement.guard->comparison != Comparison::Equal)
    terms_.error("&dom takes only the relation =");
}

void TheoryReader::addAtom(const std::string& name, TheoryAtom atom, Span<Element> elements,
                           std::optional<Guard> guard) {
  if (name != "diff") builder_.enumerateAssignments();
  if (name == "minimize" || name == "maximize" || name == "show") return addDirective(name, elements);
  if (name == "dom") {
    atom.kind = TheoryAtom::Domain;
    atom.intervals = intervalsOf(elements);
    atom.elements = {{linear(terms_[guard->term])}};
  } else if (name == "cumulative") {
    if (guard->comparison != Comparison::AtMost) terms_.error("&cumulative takes only the relation <=");
    atom.kind = TheoryAtom::Cumulative;
    for (const Element element : elements) addTask(element, atom);
    atom.capacity = linear(terms_[guard->term]);
  } else if (guard) {
    const Arithmetic arithmetic = name == "diff"   ? Arithmetic::Difference
                                  : name == "nsum" ? Arithmetic::Quadratic
                                                   : Arithmetic::Linear;
    Polynomial sum = sumOf(elements, 1, arithmetic);
    terms_.add(terms_[guard->term], -1, arithmetic, sum);
    limitFactors(sum);
    if (name == "diff" && !isDifference(sum.numberTerms))
      terms_.error("&diff needs the difference of two variables; use &sum");
    atom.comparison = guard->comparison;
    atom.products = std::move(sum.products);
    atom.elements = {{std::move(sum)}};
  } else if (name == "distinct") {
    atom.kind = TheoryAtom::Distinct;
    for (const Element element : elements) atom.elements.push_back({linear(terms_[element.term]), element.condition});
  } else {
    atom.kind = TheoryAtom::Disjoint;
    for (const Element element : elements) addInterval(element, atom);
  }
  builder_.theoryAtom(std::move(atom));
}

void TheoryReader::addDirective(const std::string& name, Span<Element> elements) {
  if (name != "show") return builder_.minimize(sumOf(elements, name == "minimize" ? 1 : -1, Arithmetic::Linear));
  std::vector<std::string> names;
  for (const Element element : elements) names.push_back(shownName(terms_[element.term]));
  builder_.showVariables(names);
}

Polynomial TheoryReader::sumOf(Span<Element> elements, Weight factor, Arithmetic arithmetic) {
  Polynomial sum;
  for (const Element element : elements) {
    Polynomial part;
    terms_.add(terms_[element.term], factor, arithmetic, part);
    sum.addIf(element.condition, part);
    terms_.limited(sum.constant);
  }
  limitFactors(sum);
  return sum;
}

Expression TheoryReader::linear(const Term& term) {
  Polynomial sum;
  terms_.add(term, 1, Arithmetic::Linear, sum);
  limitFactors(sum);
  return {sum.constant, {}, std::move(sum.numberTerms)};
}

void TheoryReader::limitFactors(Expression& sum) const {
  mergeNumberTerms(sum.numberTerms);
  for (const NumberTerm& term : sum.numberTerms) terms_.limited(term.factor);
}

Weight TheoryReader::number(const Term& term, std::string_view where) {
  const std::optional<Weight> value = terms_.numberOf(term);
  if (!value) terms_.error("{} needs a number, not {}", where, excerpt(terms_.textOf(term)));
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
  return mergedIntervals(std::move(given));
}

/// As in clingcon, an empty interval does not even bring its variable into being.
void TheoryReader::addInterval(Element element, TheoryAtom& atom) {
  const Term& term = terms_[element.term];
  if (!term.is("@", 2)) terms_.error("an element of &disjoint is START@LENGTH");
  const Weight length = number(terms_[term.arguments[1]], "the length in &disjoint");
  if (length > 0) atom.elements.push_back({linear(terms_[term.arguments[0]]), element.condition, length});
}

void TheoryReader::addTask(Element element, TheoryAtom& atom) {
  const Term& term = terms_[element.term];
  if (!term.is("@", 2) || !terms_[term.arguments[0]].is("@", 2))
    terms_.error("an element of &cumulative is START@LENGTH@USE");
  const Term& interval = terms_[term.arguments[0]];
  const Weight length = number(terms_[interval.arguments[1]], "the length in &cumulative");
  const Weight use = number(terms_[term.arguments[1]], "the use in &cumulative");
  if (use < 0) terms_.error("the use in &cumulative cannot be negative");
  if (length > 0 && use > 0)
    atom.elements.push_back({linear(terms_[interval.arguments[0]]), element.condition, length, use});
}

std::string TheoryReader::shownName(const Term& term) {
  if (term.is("/", 2))
    return fmt::format("{}/{}", terms_.textOf(terms_[term.arguments[0]]), number(terms_[term.arguments[1]], "&show"));
  std::string name = terms_.textOf(term);
  if (parseInteger(name)) terms_.error("&show needs a variable, not {}", name);
  builder_.variable(name);
  return name;
}

}  // namespace lp2x::core
