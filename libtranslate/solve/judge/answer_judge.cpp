#include "libtranslate/solve/judge/answer_judge.h"

#include <fmt/format.h>

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/search/engine.h"
#include "libtranslate/solve/stability/lazy_instance.h"

namespace lp2x::core {
namespace {

/// Lets the shown atoms be chosen freely. Their rules become constraints, or with `keepConstraints` off, vanish with
/// the other constraints.
void freeShownAtoms(Program& program, bool keepConstraints) {
  Table<Atom, bool> isShown(program.atomCount());
  for (const Lit lit : program.observed.shown) isShown[lit.atom()] = program.origins[lit.atom()].kind == Origin::Input;
  isShown[Atom{0}] = false;
  if (!keepConstraints) program.assumptions.clear();
  const Rules rules = std::exchange(program.rules, {});
  std::vector<Atom> hidden;
  for (const Rule rule : rules) {
    hidden.assign(rule.head.begin(), rule.head.end());
    eraseIf(hidden, [&](Atom atom) { return isShown[atom]; });
    if (keepConstraints) {
      program.rules.add(rule.kind, rule.head, rule.body);
    } else if (!hidden.empty()) {
      program.rules.add(hidden.size() < rule.head.size() ? HeadKind::Choice : rule.kind, hidden, rule.body);
    }
  }
  for (const Atom atom : program.atoms()) {
    if (isShown[atom]) program.rules.addChoice(atom, {});
  }
}

/// Keeps only the rules that define the conditions of shown terms, and lets all other atoms be chosen.
void freeAllAtoms(Program& program) {
  const auto isCondition = [&](Atom atom) { return program.origins[atom].kind == Origin::Condition; };
  program.assumptions.clear();
  const Rules rules = std::exchange(program.rules, {});
  for (const Rule rule : rules) {
    if (rule.head.size() == 1 && isCondition(rule.head[0])) program.rules.add(rule.kind, rule.head, rule.body);
  }
  for (const Atom atom : program.atoms()) {
    if (!isCondition(atom)) program.rules.addChoice(atom, {});
  }
}

}  // namespace

struct AnswerJudge::Weakened {
  Weakened(Problem weaker, const Stop& stop)
      : problem(std::move(weaker)),
        options{{}, stop},
        lazy(problem, {}, silent, options),
        solver(lazy.instance->formula, std::move(lazy.checks), options) {}

  const Problem problem;
  Report silent;
  const SatOptions options;
  LazyInstance lazy;
  SatSolver solver;
};

AnswerJudge::AnswerJudge(const Problem& input, Stop stop)
    : program_(std::get<Program>(input)),
      stop_(std::move(stop)),
      checker_(program_, stop_),
      values_(program_.observed),
      reals_(program_.observed) {
  for (const Span<char> term : program_.observed.terms) terms_.intern(term);
  // This refuses a program that cannot be judged. One with variables is compiled anew for the values of each claim.
  if (!hasValues()) weakened_[Nothing] = std::make_unique<Weakened>(input, stop_);
}

AnswerJudge::~AnswerJudge() = default;

Program AnswerJudge::weakenedProgram(Weakening weakening) const {
  Program program = program_;
  std::vector<TheoryAtom>& atoms = program.theory.atoms;
  if (weakening != Nothing) {
    program.edges = {};
    program.observed.dropCosts();
    eraseIf(atoms, [](const TheoryAtom& atom) { return !atom.isExact; });
    eraseIf(program.theory.realAtoms, [](const RealAtom& atom) { return !atom.isExact; });
  }
  reals_.addPins(realPins_, program);
  atoms.insert(atoms.end(), pins_.begin(), pins_.end());
  if (weakening == FreeShownAtoms || weakening == NoConstraints) freeShownAtoms(program, weakening == FreeShownAtoms);
  if (weakening == NoRules) freeAllAtoms(program);
  return program;
}

std::optional<Model> AnswerJudge::complete(Weakening weakening, const std::vector<bool>& shown,
                                           const std::optional<std::vector<Weight>>& costs) {
  if (!weakened_[weakening]) weakened_[weakening] = std::make_unique<Weakened>(weakenedProgram(weakening), stop_);
  SatSolver& solver = weakened_[weakening]->solver;
  const GrowingFormula formula = solver.formula();
  std::vector<Lit> assumptions;
  for (const uint32_t term : upTo(shown.size())) {
    assumptions.push_back(formula->observed.shown[term].flippedIf(!shown[term]));
  }
  for (const uint32_t rank : upTo(costs ? costs->size() : 0)) {
    const Objective& objective = formula->observed.objectives[rank];
    assumptions.push_back(formula.addVariable());
    const Weight cost = saturated((*costs)[rank]);
    limitCost(formula, objective, cost, assumptions.back());
    formula.derive(Inference::Question, [&](Formula& grown) {
      if (!objective.numberTerms.empty())
        return grown.addInequality(assumptions.back(), negated(objective.numberTerms), objective.offset() - cost);
      std::vector<WeightedLit> terms = objective.terms;
      grown.addLinear(assumptions.back(), grown.addSum(terms), Relation::AtLeast, cost - objective.constant);
    });
  }
  const Verdict verdict = solver.solve(assumptions);
  if (verdict == Verdict::Unknown) throw Stopped{};
  if (verdict == Verdict::Unsatisfiable) return std::nullopt;
  return nearest_ = weakened_[weakening]->lazy.instance->inputModel(solver.model());
}

/// A cost over reals counts like a value. The claim is first judged without it, to tell which of the two is wrong.
Flaw AnswerJudge::judge(Claim claim) {
  if (!program_.observed.reals.objective) return judgeTerms(claim);
  if (claim.costs && claim.costs->size() == program_.observed.objectives.size() + 1) {
    claim.terms.push_back(fmt::format("{}({})", kRealCostPredicate, claim.costs->back()));
    claim.costs->pop_back();
  }
  const size_t termCount = claim.terms.size();
  Claim costless = claim;
  eraseIf(costless.terms, [](const std::string& term) {
    return !argumentsOf(term, kRealCostPredicate).empty() || !argumentsOf(term, kMaximumPredicate).empty();
  });
  if (Flaw flaw = judgeTerms(costless); flaw || costless.terms.size() == termCount) return flaw;
  const bool isReadable =
      std::all_of(claim.terms.begin(), claim.terms.end(), [&](const std::string& term) { return isTerm(term); });
  return isReadable && !judgeTerms(claim) ? Flaw() : "wrong costs: the objective over reals has another value";
}

Flaw AnswerJudge::readTerms(const Claim& claim, std::vector<bool>& shown) {
  shown.assign(terms_.size(), false);
  pins_.clear();
  realPins_.clear();
  nearest_ = Model(program_.atomCount());
  Flaw first;
  for (const std::string& term : claim.terms) {
    if (const uint32_t position = terms_.find(asSpan(term)); position != kNone) {
      shown[position] = true;
      if (const Lit lit = program_.observed.shown[position]; !lit.constant()) nearest_.set(lit);
    } else if (!isTerm(term)) {
      first = first.value_or("the program never shows " + term);
    } else if (std::optional<TheoryAtom> pin = values_.pinOf(term)) {
      const bool isInRange = program_.theory.range.contains(-pin->elements[0].value.constant);
      isInRange ? pins_.push_back(std::move(*pin)) : void(first = first.value_or(term + " is out of range"));
    } else if (std::optional<RealAtom> realPin = reals_.pinOf(term)) {
      realPins_.push_back(std::move(*realPin));
    }
  }
  if (hasValues()) weakened_ = {};
  return first;
}

bool AnswerJudge::extend(const Claim& claim) {
  const Model before = nearest_;
  std::vector<bool> shown;
  readTerms(claim, shown);
  nearest_ = before;
  Weakened whole(weakenedProgram(Nothing), stop_);
  std::vector<Lit> assumptions;
  for (const uint32_t term : upTo(shown.size())) {
    if (shown[term]) assumptions.push_back(whole.solver.formula()->observed.shown[term]);
  }
  if (whole.solver.solve(assumptions, {Budget::kEndless, tuning().confirmingConflicts}) != Verdict::Satisfiable)
    return false;
  nearest_ = whole.lazy.instance->inputModel(whole.solver.model());
  return true;
}

Flaw AnswerJudge::judgeTerms(const Claim& claim) {
  std::vector<bool> shown;
  if (Flaw flaw = readTerms(claim, shown)) return flaw;
  const std::optional<std::vector<Weight>> claimedCosts = values_.costsOf(claim);

  if (std::optional<Model> model = complete(Nothing, shown, std::nullopt)) {
    const std::vector<Weight> costs = answerOf(program_.observed, *model).costs;
    // Other values of the hidden atoms may have the claimed costs.
    if (claimedCosts && *claimedCosts != costs) {
      model = claimedCosts->size() == costs.size() ? complete(Nothing, shown, claimedCosts) : std::nullopt;
    }
    if (!model) {
      return fmt::format("wrong costs: it costs {}, not {}",
                         costs.empty() ? "nothing" : fmt::format("{}", fmt::join(costs, " ")),
                         fmt::join(*claimedCosts, " "));
    }
    if (const Flaw flaw = checker_.check(*model)) {
      fail(Failure::Solver, "a model failed the check ({}); this is a bug in lp2x, please report it", *flaw);
    }
    return std::nullopt;
  }
  for (const Weakening weakening : {NoEdgesOrTheory, FreeShownAtoms, NoConstraints, NoRules}) {
    const std::optional<Model> model = complete(weakening, shown, std::nullopt);
    if (!model) continue;
    if (Flaw flaw = checker_.check(*model)) return flaw;

    fail(Failure::Solver, "the search missed an answer set; this is a bug in lp2x, please report it");
  }
  for (const uint32_t term : upTo(shown.size())) {
    if (!shown[term] && program_.observed.shown[term] == kTrue) {
      return fmt::format("missing term: {} is always shown", program_.observed.term(term));
    }
  }
  return "no values of the atoms show exactly these terms";
}

}  // namespace lp2x::core
