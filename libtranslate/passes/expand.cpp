// Extended rules as normal rules. Weight bodies borrow the clause encodings, whose clauses are then read as rules.
#include "libtranslate/base/sums.h"
#include "libtranslate/encode/weights/weights.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

/// For each atom, on demand, a new atom that holds when it does not.
class Complements {
 public:
  explicit Complements(Program& program) : program_(program), of_(program.atomCount()) {}

  Atom of(Atom atom) {
    if (of_[atom] == Atom{0}) {
      of_[atom] = program_.addAtom();
      program_.rules.addNormal(of_[atom], {neg(atom)});
    }
    return of_[atom];
  }

 private:
  Program& program_;
  Table<Atom, Atom> of_;
};

class WeightExpander {
 public:
  explicit WeightExpander(Program& program)
      : program_(program), components_(positiveComponents(program)), complements_(program) {
    circuit_.atomCount = program.atomCount();
    for (const Atom atom : upTo<Atom>(program.atomCount())) circuitAtoms_.add(pos(atom));
  }

  /// A literal that can stand for the weight body of the rule.
  Lit expand(const Rule& rule, const WeightEncoding* encoding) {
    const Body& body = rule.body;
    if (body.bound() <= 0 || body.bound() > body.totalWeight()) return kTrue.flippedIf(body.bound() > 0);
    body.copyTerms(terms_);
    Thresholds wanted{terms_, {body.bound()}, false, true};
    if (encoding == nullptr) encoding = &chooseWeightEncoding(wanted);
    if (encoding != &kAdder) return expandMonotone(wanted, *encoding);
    const auto onLoop = [&](Lit lit) { return !lit.negative() && components_.together(rule.head[0], lit.atom()); };
    if (!rule.isConstraint() && std::any_of(body.lits.begin(), body.lits.end(), onLoop)) {
      return expandMonotone(wanted, kRadix);
    }
    return expandWithAdders(wanted);
  }

 private:
  /// Over positive inputs the clauses are Horn, so they keep the positive dependencies as they were.
  Lit expandMonotone(const Thresholds& wanted, const WeightEncoding& encoding) {
    Formula horn;
    Table<Atom, Lit> images(1, kTrue);
    for (WeightedLit& term : terms_) images.add(std::exchange(term.lit, horn.addVariable()));
    SharedSums unused;
    const Lit reached = encoding.encode(horn, wanted, unused)[0];
    while (images.size() < horn.atomCount) images.add(pos(program_.addAtom()));
    for (const Span<Lit> clause : horn.clauses) {
      Atom head{};
      lits_.clear();
      for (const Lit lit : clause) {
        if (lit.negative()) {
          lits_.push_back(images[lit.atom()]);
        } else {
          head = images[lit.atom()].atom();
        }
      }
      program_.rules.addNormal(head, lits_);
    }
    return imageOf(images, reached);
  }

  /// All bodies share one circuit. A gate is the last variable of its clauses.
  Lit expandWithAdders(const Thresholds& wanted) {
    const Lit reached = kAdder.encode(circuit_, wanted, sums_)[0];
    while (circuitAtoms_.size() < circuit_.atomCount) circuitAtoms_.add(pos(program_.addAtom()));
    for (const Span<Lit> clause : std::exchange(circuit_.clauses, {})) {
      const Lit gate = clause[clause.size() - 1];
      if (gate.negative()) continue;
      lits_.clear();
      for (const Lit lit : clause.slice(0, clause.size() - 1)) lits_.push_back(circuitLit(~lit));
      program_.rules.addNormal(circuitAtoms_[gate.atom()].atom(), lits_);
    }
    return circuitLit(reached);
  }

  /// The circuit reads an atom of the program through double negation, lest it close a positive loop.
  Lit circuitLit(Lit lit) {
    const bool isInput = !lit.constant() && index(lit.atom()) < components_.of.size();
    return isInput && !lit.negative() ? neg(complements_.of(lit.atom())) : imageOf(circuitAtoms_, lit);
  }

  Program& program_;
  const Components components_;
  Complements complements_;
  Formula circuit_;
  SharedSums sums_;
  Table<Atom, Lit> circuitAtoms_;
  std::vector<WeightedLit> terms_;
  std::vector<Lit> lits_;
};

}  // namespace

void expandWeightBodies(Program& program, Expansion cardinalities, Expansion weights) {
  WeightExpander expander(program);
  for (const Rule rule : std::exchange(program.rules, {})) {
    const auto isOne = [](Weight weight) { return weight == 1; };
    const Expansion expansion =
        std::all_of(rule.body.weights.begin(), rule.body.weights.end(), isOne) ? cardinalities : weights;
    if (!rule.body.weighted || expansion.keep) {
      program.rules.add(rule.kind, rule.head, rule.body);
    } else {
      program.rules.add(rule.kind, rule.head, {expander.expand(rule, expansion.encoding)});
    }
  }
}

void expandChoices(Program& program) {
  Complements complements(program);
  std::vector<Lit> lits;
  for (const Rule rule : std::exchange(program.rules, {})) {
    if (!rule.isChoice()) {
      program.rules.add(rule.kind, rule.head, rule.body);
      continue;
    }
    lits.assign(rule.body.lits.begin(), rule.body.lits.end());
    if (rule.body.weighted) {
      lits.assign(1, pos(program.addAtom()));
      program.rules.addNormal(lits[0].atom(), rule.body);
    }
    lits.push_back(neg(complements.of(rule.head[0])));
    program.rules.addNormal(rule.head[0], lits);
  }
}

}  // namespace lp2x::core
