// Every atom is tracked, so none is simplified away, and every helper is defined in both directions.
#include "libtranslate/pipeline/one_to_one.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/encode/definitions/foundedness.h"
#include "libtranslate/formula/completion.h"
#include "libtranslate/problem/stage.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/derivation.h"
#include "libtranslate/reduce/reduce.h"

namespace lp2x::core {
namespace {

using Arcs = Capabilities::Arcs;

/// A clause joins all of its variables with each other, so a long one alone would make the formula wide.
void chainLongClauses(Formula& formula) {
  std::vector<Lit> link;
  for (const Span<Lit> clause : std::exchange(formula.clauses, {})) {
    link.clear();
    for (const Lit lit : clause) {
      if (clause.size() > tuning().longestCountedClause && link.size() == tuning().chainLink) {
        const Lit any = formula.addVariable();
        for (const Lit member : link) formula.addClause({~member, any});
        link.push_back(~any);
        formula.addClause(link);
        link.assign(1, any);
      }
      link.push_back(lit);
    }
    formula.addClause(link);
  }
}

Formula completeWithLoops(Program program, const Options& options, Report& report) {
  const std::vector<Atom> chosen = chosenAtoms(program);
  std::vector<Lit>& tracked = program.observed.tracked;
  tracked.clear();
  for (const Atom atom : chosen) tracked.push_back(pos(atom));
  dropHeuristics(program, report);
  prepare(program, options, report);
  refuseHeadCycles(program, "--one-to-one");
  for (const Atom atom : program.atoms()) tracked.push_back(pos(atom));
  std::vector<Loops> allLoops = loopsOf(program, positiveComponents(program), 1);

  Formula formula = complete(std::move(program), false, {}, {}, options.keepsLegend);
  endStage(report, "completion", formula);
  if (options.simplify) reduceForCounting(formula);
  const Table<Atom, Lit> images = formula.observed.imagesOfAtoms(chosen.size());
  formula.observed.tracked.resize(chosen.size());
  formula.startHelpers({"founded"});
  Circuit circuit(formula);
  for (Loops& loops : allLoops) {
    for (Lit& lit : loops.images) lit = imageOf(images, lit);
    defineFoundedness(circuit, loops, {options.order, options.sizeLimit});
  }
  endStage(report, "loops", formula);
  return formula;
}

}  // namespace

void checkOneToOneOptions(const Capabilities& target, const Options& options) {
  const auto refuse = [](const std::string& what, std::string_view wayOut) {
    fail(Failure::Usage, "{} cannot give one model for each answer set; {}", what, wayOut);
  };
  if (target.kind != Capabilities::Kind::Sat || target.isQbf())
    refuse("this format", "choose cnf, wcnf, graph-cnf or opb");
  if (options.translations || !options.componentAware)
    refuse(options.translations ? "--tr" : "--no-scc", "leave it out");
  if (!Span<Acyclicity>({Acyclicity::Auto, Acyclicity::Elimination, Acyclicity::Graph}).contains(options.acyclicity)) {
    refuse(fmt::format("--acyclicity {}", nameOf(kAcyclicityNames, options.acyclicity)), "choose auto or ve");
  }
  if (options.reachability != Reachability::Auto && options.reachability != Reachability::Elimination) {
    refuse("this --reachability", "choose auto or ve");
  }
  if (options.weights == SumEncoding::Radix) refuse("--weights radix", "choose auto, counter, bdd or adder");
}

Lowered compileOneToOne(Problem problem, const Capabilities& target, const Options& options, Report& report) {
  checkOneToOneOptions(target, options);
  if (auto* program = std::get_if<Program>(&problem)) {
    if (program->hasTheory()) {
      fail(Failure::Input, "{}: --one-to-one cannot take theory atoms; lp2x count can, by enumeration",
           program->source);
    }
    problem = completeWithLoops(std::move(*program), options, report);
  }
  Formula& formula = std::get<Formula>(problem);
  settleObjectives(formula, target, options);
  const DefinitionOptions definitions{options.order, options.sizeLimit};
  if (options.simplify) reduceForCounting(formula);
  defineProperties(formula, definitions);
  trimArcs(formula);
  const bool keepsArcs =
      options.acyclicity == Acyclicity::Graph || (options.acyclicity == Acyclicity::Auto && target.arcs == Arcs::Graph);
  if (!keepsArcs) defineAcyclicity(formula, definitions);
  endStage(report, "acyclicity", formula);
  encodeLinears(formula, findWeightEncoding(options.weights),
                options.weights == SumEncoding::Auto ? target.linears : NativeLinears{}, options.sizeLimit,
                Helpers::Defined);
  endStage(report, "weights", formula);
  // This also drops the variables that nothing mentions.
  options.simplify ? reduceForCounting(formula) : propagateUnits(formula);
  chainLongClauses(formula);
  endStage(report, "reduce", formula);
  return {std::move(formula), {}, {}, {}, true};
}

}  // namespace lp2x::core
