// clingcon has no &cumulative and no conditions on elements, and takes &dom, &distinct and &disjoint only in heads. It
// takes one product in an &nsum, and enforces that even where its body is false. It also improves &minimize and
// #minimize both at once, and so misses the optimum of their sum. Each helper here is hidden and a function of the
// program's atoms and variables, so the answers and their number stay.
#include <map>

#include "libtranslate/passes/passes.h"

namespace lp2x::core {
namespace {

constexpr Range kRangeOfClingcon{-kLargestInClingcon, kLargestInClingcon};

Expression difference(Expression left, const Expression& right, Weight more = 0) {
  left.constant += more - right.constant;
  for (const NumberTerm& term : negated(right.numberTerms)) left.numberTerms.push_back(term);
  mergeNumberTerms(left.numberTerms);
  return left;
}

bool isVariable(const Expression& value) {
  return value.constant == 0 && value.numberTerms.size() == 1 && value.numberTerms[0].factor == 1;
}

/// As far as the facts on single variables tell.
Table<Number, Range> statedRanges(const Program& program) {
  Table<Number, Range> ranges(program.observed.values.size(), kRangeOfClingcon);
  Table<Atom, bool> isFact(program.atomCount());
  isFact[kTrue.atom()] = true;
  for (const Rule rule : program.rules) {
    if (!rule.isChoice() && rule.head.size() == 1 && rule.body.lits.empty() && !rule.body.weighted)
      isFact[rule.head[0]] = true;
  }
  for (const TheoryAtom& atom : program.theory.atoms) {
    if (atom.lit.negative() || !isFact[atom.lit.atom()] || atom.kind != TheoryAtom::Domain) continue;
    if (atom.intervals.empty() || !isVariable(atom.elements[0].value)) continue;
    ranges[atom.elements[0].value.numberTerms[0].variable] = {atom.intervals.front().least, atom.intervals.back().most};
  }
  return ranges;
}

class Restriction {
 public:
  Restriction(Program& program, Report& report) : program_(program), report_(report), ranges_(statedRanges(program)) {
    const auto isTaken = [&](const Value& value) { return value.name.rfind(prefix_, 0) == 0; };
    while (std::any_of(program.observed.values.begin(), program.observed.values.end(), isTaken)) prefix_ += '_';
  }

  void run() {
    for (TheoryAtom& atom : std::exchange(program_.theory.atoms, {})) add(std::move(atom));
    for (Objective& objective : program_.observed.objectives) restrictObjective(objective);
  }

 private:
  void add(TheoryAtom atom) {
    eraseIf(atom.elements, [](const TheoryElement& element) { return element.condition == kFalse; });
    const auto isPlain = [&](const TheoryElement& element) {
      return element.condition == kTrue && (atom.kind == TheoryAtom::Distinct || isVariable(element.value));
    };
    if (atom.kind == TheoryAtom::Compare) {
      restrictSum(atom);
    } else if (atom.isExact || atom.hasEmptyDomain() || atom.kind == TheoryAtom::Cumulative ||
               !std::all_of(atom.elements.begin(), atom.elements.end(), isPlain)) {
      const Lit holds = atom.kind == TheoryAtom::Domain       ? isWithin(atom)
                        : atom.kind == TheoryAtom::Cumulative ? ~overloads(atom)
                                                              : ~overlaps(atom);
      program_.rules.addConstraint({atom.lit, ~holds});
      if (atom.isExact) program_.rules.addConstraint({~atom.lit, holds});
      return;
    }
    program_.theory.atoms.push_back(std::move(atom));
  }

  void restrictSum(TheoryAtom& atom) {
    Expression& sum = atom.elements[0].value;
    removeConditions(sum);
    eraseIf(atom.products, [](const Product& product) { return product.factor == 0 || product.condition == kFalse; });
    for (Product& product : atom.products) product.left = gated(std::exchange(product.condition, kTrue), product.left);
    const bool isFact = atom.lit == kTrue && atom.comparison != Comparison::Unequal;
    if (isFact && atom.products.size() <= 1 && sum.numberTerms.size() <= 1) return;
    for (const Product& product : std::exchange(atom.products, {}))
      sum.numberTerms.push_back({named(product), product.factor});
  }

  Number named(const Product& product) {
    if (!kRangeOfClingcon.contains(Wide{ranges_[product.left].magnitude()} * ranges_[product.right].magnitude())) {
      report_.warn("a product becomes a variable for clingcon, and so cannot pass 2^30; bound its factors with &dom");
    }
    const Number result = addHelper(kRangeOfClingcon);
    program_.theory.atoms.push_back({TheoryAtom::Compare,
                                     kTrue,
                                     false,
                                     Comparison::Equal,
                                     {{{0, {}, {{result, -1}}}}},
                                     {},
                                     {{product.left, product.right, 1}}});
    return result;
  }

  Lit isWithin(const TheoryAtom& atom) {
    const Expression& value = atom.elements[0].value;
    const Atom within = program_.addAtom();
    for (const Range range : atom.intervals) {
      program_.rules.addNormal(within, {tests(difference(value, {range.least}), Comparison::AtLeast),
                                        tests(difference(value, {range.most}), Comparison::AtMost)});
    }
    return pos(within);
  }

  /// Equal values are overlapping intervals of length 1.
  Lit overlaps(const TheoryAtom& atom) {
    const auto reaches = [&](const TheoryElement& from, const TheoryElement& to) {
      return tests(difference(from.value, to.value, std::max<Weight>(from.length, 1)), Comparison::Greater);
    };
    const Atom some = program_.addAtom();
    for (const uint32_t j : upTo(atom.elements.size())) {
      for (const TheoryElement& first : Span(atom.elements).first(j)) {
        const TheoryElement& second = atom.elements[j];
        program_.rules.addNormal(some,
                                 {first.condition, second.condition, reaches(first, second), reaches(second, first)});
      }
    }
    return pos(some);
  }

  /// The use is highest at the start of some task.
  Lit overloads(const TheoryAtom& atom) {
    const Atom some = program_.addAtom();
    program_.rules.addNormal(some, {tests(atom.capacity, Comparison::Less)});
    for (const TheoryElement& starting : atom.elements) {
      Expression excess = difference({starting.use}, atom.capacity);
      for (const TheoryElement& other : atom.elements) {
        if (&other == &starting) continue;
        const Atom runs = program_.addAtom();
        program_.rules.addNormal(runs,
                                 {other.condition, tests(difference(other.value, starting.value), Comparison::AtMost),
                                  tests(difference(other.value, starting.value, other.length), Comparison::Greater)});
        excess.terms.push_back({pos(runs), other.use});
      }
      removeConditions(excess);
      program_.rules.addNormal(some, {starting.condition, tests(std::move(excess), Comparison::Greater)});
    }
    return pos(some);
  }

  /// A literal that holds exactly if the sum compares so with 0.
  Lit tests(Expression sum, Comparison comparison) {
    const Atom atom = program_.addAtom();
    program_.rules.addChoice(atom, {});
    program_.theory.atoms.push_back({TheoryAtom::Compare, pos(atom), true, comparison, {{std::move(sum)}}});
    return pos(atom);
  }

  void restrictObjective(Objective& objective) {
    eraseIf(objective.numberTerms, [](const NumberTerm& term) { return term.condition == kFalse; });
    if (objective.numberTerms.empty()) return;
    if (program_.observed.objectives.size() == 1) return removeConditions(objective);
    for (NumberTerm& term : objective.numberTerms)
      term.variable = gated(std::exchange(term.condition, kTrue), term.variable);
    const auto fits = [&](const NumberTerm& term) {
      return kRangeOfClingcon.contains(Wide{2} * term.factor * ranges_[term.variable].magnitude());
    };
    if (!std::all_of(objective.numberTerms.begin(), objective.numberTerms.end(), fits)) {
      return report_.warn(
          "clingcon misses the optimum of &minimize together with #minimize at other priorities; bound the minimized "
          "variables with &dom, so that they can be written as #minimize");
    }
    for (const NumberTerm& term : std::exchange(objective.numberTerms, {})) addBits(term, objective);
  }

  void addBits(const NumberTerm& term, Objective& objective) {
    const Range range = ranges_[term.variable];
    objective.terms.push_back({kTrue, term.factor * range.least});
    Expression rest{-range.least, {}, {{term.variable, 1}}};
    for (Weight place = 1; place <= range.span(); place *= 2) {
      const Number bit = addHelper({0, 1});
      program_.theory.atoms.push_back(
          {TheoryAtom::Domain, kTrue, false, Comparison::Equal, {{{0, {}, {{bit, 1}}}}}, {{0, 1}}});
      rest.numberTerms.push_back({bit, -place});
      objective.terms.push_back({tests({0, {}, {{bit, 1}}}, Comparison::Greater), term.factor * place});
    }
    demandZero(kTrue, std::move(rest));
  }

  void removeConditions(Expression& sum) {
    eraseIf(sum.numberTerms, [](const NumberTerm& term) { return term.condition == kFalse; });
    for (NumberTerm& term : sum.numberTerms) term.variable = gated(std::exchange(term.condition, kTrue), term.variable);
    for (const auto [lit, weight] : std::exchange(sum.terms, {})) {
      if (lit == kTrue) sum.constant += weight;
      if (!lit.constant()) sum.numberTerms.push_back({gated(lit, std::nullopt), weight});
    }
    mergeNumberTerms(sum.numberTerms);
  }

  /// Equals the variable, or else 1, if the condition holds, and otherwise 0.
  Number gated(Lit condition, std::optional<Number> variable) {
    if (condition == kTrue && variable) return *variable;
    const auto [entry, isNew] = gates_.try_emplace({condition, variable});
    if (!isNew) return entry->second;
    const Range range = variable ? ranges_[*variable] : Range{1, 1};
    const Number gate = entry->second = addHelper({std::min<Weight>(range.least, 0), std::max<Weight>(range.most, 0)});
    const Expression self{0, {}, {{gate, 1}}};
    demandZero(condition, difference(self, variable ? Expression{0, {}, {{*variable, 1}}} : Expression{1}));
    demandZero(~condition, self);
    return gate;
  }

  void demandZero(Lit condition, Expression sum) {
    program_.theory.atoms.push_back({TheoryAtom::Compare, condition, false, Comparison::Equal, {{std::move(sum)}}});
  }

  Number addHelper(Range range) {
    const Number helper = ranges_.add(range);
    program_.observed.values.push_back({prefix_ + std::to_string(index(helper)), {0, {}, {{helper, 1}}}, {}});
    return helper;
  }

  Program& program_;
  Report& report_;
  Table<Number, Range> ranges_;
  std::string prefix_ = "lp2x_";
  std::map<std::pair<Lit, std::optional<Number>>, Number> gates_;
};

}  // namespace

void restrictTheory(Program& program, Report& report) {
  // An atom without a rule would be free.
  eraseIf(program.theory.atoms, [](const TheoryAtom& atom) { return atom.lit == kFalse && !atom.isExact; });
  if (program.observed.valueStyle == ValueStyle::Assignment) Restriction(program, report).run();
}

}  // namespace lp2x::core
