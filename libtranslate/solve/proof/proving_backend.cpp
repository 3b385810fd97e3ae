#include "libtranslate/solve/proof/proving_backend.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/problem/stage.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/proof/proved_branch_and_cut.h"
#include "libtranslate/solve/proof/proved_contradiction.h"
#include "libtranslate/solve/proof/proving_cadical.h"
#include "libtranslate/solve/stability/unfounded_set_check.h"

namespace lp2x::core {
namespace {

/// The rules for the atoms of some SCCs, each with only those head atoms that share one. No atom is added, so that an
/// unfounded set of these rules is one of the program.
class RulesOnLoops {
 public:
  RulesOnLoops(const Program& program, const Components& components, Axioms& axioms) : components_(components) {
    split_.origins = program.origins;
    for (const Atom atom : program.atoms()) {
      if (!components.isCyclic(atom) || !axioms.mayBeExternal(atom)) continue;
      split_.rules.addChoice(atom, {});
      supports.push_back(kTrue);
    }
    for (const uint32_t position : upTo(program.rules.size())) {
      const Rule rule = program.rules[position];
      for (const Atom atom : rule.head) {
        if (components.isCyclic(atom) && addFor(atom, rule)) supports.push_back(axioms.supportOf(position, atom));
      }
    }
  }

  std::vector<Loops> loops(uint32_t leastMembers) const { return loopsOf(split_, components_, leastMembers); }

  std::vector<Lit> supports;  ///< for each rule, the axioms' literal for its first head atom

 private:
  /// The other atoms of a disjunction go into the body, where each must be false. Returns false if an earlier atom has
  /// brought the same rule.
  bool addFor(Atom atom, const Rule& rule) {
    std::vector<Atom> head{atom};
    std::vector<WeightedLit> terms;
    rule.body.copyTerms(terms);
    if (rule.body.weighted) eraseIf(terms, [](WeightedLit term) { return term.weight == 0; });
    Weight bound = rule.body.bound();
    const Weight heavy = std::max<Weight>(totalWeight(terms) - bound + 1, 1);
    for (const Atom other : rule.isDisjunctive() ? rule.head : Span<Atom>()) {
      if (!components_.together(atom, other)) {
        terms.push_back({neg(other), heavy});
        bound += heavy;
      } else if (other < atom) {
        return false;
      } else if (other != atom) {
        head.push_back(other);
      }
    }
    std::vector<Lit> lits;
    for (const WeightedLit term : terms) lits.push_back(term.lit);
    rule.body.weighted ? split_.rules.addWeighted(rule.kind, head, bound, terms)
                       : split_.rules.add(rule.kind, head, lits);
    return true;
  }

  const Components& components_;
  Program split_;
};

/// Gives the loops the solver's literals, and returns the atoms that they had.
std::vector<Atom> moveToSolver(Loops& loops, const PlainFormula& formula) {
  std::vector<Atom> atoms;
  for (Lit& image : loops.images) atoms.push_back(std::exchange(image, formula.inSolver(image)).atom());
  return atoms;
}

/// Tests models on head cycles, and refutes them with the loop formulas of the axioms.
class ProvedHeadCycleCheck : public Refuter {
 public:
  ProvedHeadCycleCheck(Loops loops, Prover& prover, const std::function<bool()>& shouldStop)
      : prover_(prover),
        atoms_(moveToSolver(loops, prover.formula())),
        check_(std::move(loops), std::nullopt, shouldStop) {}

  bool refute(const Model& model, GrowingFormula formula) override {
    const Verdict verdict = check_.test(model);
    if (verdict != Verdict::Satisfiable) return verdict == Verdict::Unknown;
    for (const Span<Atom> members : check_.setsToRefute()) {
      std::vector<Atom> set;
      for (const Atom member : members) set.push_back(atoms_[index(member)]);
      prover_.refute(std::move(set), formula);
    }
    return true;
  }
  void suggest(std::vector<Lit>& lits) const override { check_.suggest(lits); }

 private:
  Prover& prover_;
  const std::vector<Atom> atoms_;
  UnfoundedSetCheck check_;
};

LazyChecks checksOfLoops(const Program& program, Prover& prover, const std::function<bool()>& shouldStop) {
  LazyChecks checks;
  PlainFormula& formula = prover.formula();
  const Components withoutDisjunctions = withoutHeadCycles(positiveComponents(program), program);
  const RulesOnLoops rules(program, withoutDisjunctions, formula.axioms());
  for (Loops& loops : rules.loops(kNone)) {
    prover.setMembers(moveToSolver(loops, formula));
    for (const Lit support : rules.supports) loops.bodies.push_back(formula.inSolver(support));
    checks.loops = std::make_shared<const Loops>(std::move(loops));
  }
  if (!program.rules.hasDisjunction()) return checks;
  const Components withDisjunctions = headCycleComponents(program);
  for (Loops& loops : RulesOnLoops(program, withDisjunctions, formula.axioms()).loops(tuning().headCyclePartAtoms))
    checks.others.push_back(std::make_unique<ProvedHeadCycleCheck>(std::move(loops), prover, shouldStop));
  return checks;
}

void addDifferencesAndEdges(const Program& program, Prover& prover, Formula& solved) {
  PlainFormula& formula = prover.formula();
  const uint32_t zero = checkedCount(program.observed.values.size());
  solved.ranges.resize(zero, kOpenRange);
  solved.acyclic.nodeCount = program.edges.nodeCount;
  for (const auto& [from, to, weight, condition] : formula.axioms().differences()) {
    const Lit lit = formula.inSolver(condition);
    if (lit == kFalse || (from == to && weight >= 0)) continue;
    if (from == to) {
      prover.usesCycle({~lit});
      solved.addClause({~lit});
    } else if (from > zero) {
      solved.acyclic.arcs.push_back({Node{from - zero - 1}, Node{to - zero - 1}, lit});
    } else {
      std::vector<NumberTerm> terms{{Number{to}, 1}, {Number{from}, -1}};
      eraseIf(terms, [&](const NumberTerm& term) { return index(term.variable) == zero; });
      solved.addInequality(lit, std::move(terms), weight);
    }
  }
}

Formula formulaOf(const Program& program, Prover& prover, bool simplifies) {
  Formula solved = prover.start(program, simplifies);
  addDifferencesAndEdges(program, prover, solved);
  solved.observed = program.observed;
  for (const Atom atom : program.atoms()) solved.observed.tracked.push_back(pos(atom));
  Observed::forEachLit(solved.observed, [&](Lit& lit) { lit = prover.formula().inSolver(lit); });
  return solved;
}

/// The searches that take turns with the native one at the question whether there is any answer set.
struct ProvingHelpers {
  ProvingHelpers(Prover& prover, const Formula& solved) : prover(prover), cadical(prover.formula(), prover.log()) {
    if (suitsRelaxations(solved)) relaxed = solved;
  }

  void takeTurns(SatSolver& solver, uint64_t visits) {
    if (solver.hasFoundModel()) return;
    if (relaxed && !relaxed->linears.empty() && !contradiction)
      contradiction.emplace(ProvedRows(*relaxed, prover.formula(), prover.log()));
    if (contradiction) contradiction->takeTurn(solver, visits / tuning().contradictionDivisor);
    if (solver.native().admits({})) cadical.takeTurn(solver, visits);
  }

  Prover& prover;
  ProvingCadical cadical;
  std::optional<Formula> relaxed;  ///< the formula as it was at first, unless it is too large for relaxations
  std::optional<ProvedContradiction> contradiction;
};

}  // namespace

Member provingMember(Prover& prover, SatOptions options) {
  options.searchers = SatOptions::Searchers::Native;
  options.isProving = true;
  const auto start = [&prover, options](const Problem& input, const Options& given, Preserved /*least*/, Report& report,
                                        const Stop& stop) {
    LP2X_ASSERT(given.tracer == &prover);
    const auto& program = std::get<Program>(input);
    SatOptions satOptions = options;
    satOptions.shouldStop = stop;
    Formula solved = formulaOf(program, prover, given.simplify);
    endStage(report, "completion", solved);
    solved.packed = std::make_shared<const PackedClauses>(std::exchange(solved.clauses, {}), solved.atomCount);
    const auto helpers = std::make_shared<ProvingHelpers>(prover, solved);
    LazyInstance lazy(std::make_unique<Instance>(program, std::move(solved)), checksOfLoops(program, prover, stop));
    const std::shared_ptr<const Loops> loops = lazy.checks.loops;

    // The engine's own simplifications, symmetry breaking and relaxations cannot justify their steps.
    Options plain = given;
    plain.simplify = false;
    auto engine = std::make_unique<BuiltInEngine>(lazy, input, satOptions, plain);
    engine->setBetweenTurns([helpers](SatSolver& solver, uint64_t visits) { helpers->takeTurns(solver, visits); });
    if (helpers->relaxed) {
      engine->replaceBranchAndCut([&prover, helpers, loops](Minimization& task) {
        return std::make_unique<ProvedBranchAndCut>(task, prover, *helpers->relaxed, loops.get());
      });
    }
    return Started{std::move(lazy.instance), std::move(engine)};
  };
  return {"built-in", start, true};
}

}  // namespace lp2x::core
