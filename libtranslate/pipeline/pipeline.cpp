#include "libtranslate/pipeline/pipeline.h"

#include "libtranslate/base/tuning.h"
#include "libtranslate/formula/completion.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/passes/symmetry.h"
#include "libtranslate/problem/stage.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/derivation.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

constexpr std::array<Named<Translation>, 4> kTranslations{{
    {"none", Translation::None},
    {"el", Translation::El},
    {"acyc", Translation::Acyc},
    {"acyc+", Translation::StrongAcyc},
}};

bool breaksLoops(Translation translation) {
  return translation == Translation::Acyc || translation == Translation::StrongAcyc;
}

void refuseLoops(const Program& program) {
  const Components components = withoutHeadCycles(positiveComponents(program, program.wellSupported), program);
  for (const Atom atom : program.atoms()) {
    if (!components.isCyclic(atom)) continue;
    fail(Failure::Usage,
         "{}: --tr leaves a positive loop through {}, and completion needs a tight program; end the list with acyc or "
         "acyc+",
         program.source, Names(program).of(atom));
  }
}

/// All variables of a graph formula are guessed. Those of its reader are tracked as well, for the check.
std::vector<Atom> trackAtoms(Problem& problem, Preserved preserved) {
  if (preserved == Preserved::Terms) return {};
  std::vector<Atom> atoms;
  const auto* program = std::get_if<Program>(&problem);
  if (program != nullptr && preserved != Preserved::EveryAtom) {
    atoms = preserved == Preserved::Choices ? chosenAtoms(*program) : guessedAtoms(*program);
  } else {
    for (const Atom atom : IdRange<Atom>(1, atomCountOf(problem))) atoms.push_back(atom);
  }
  std::vector<Lit>& tracked = observedOf(problem).tracked;
  tracked.clear();
  for (const Atom atom : atoms) tracked.push_back(pos(atom));
  return atoms;
}

std::vector<Loops> takeHeadCycles(Program& program) {
  if (!program.rules.hasDisjunction()) return {};
  std::vector<Loops> headCycles = loopsOf(program, headCycleComponents(program), tuning().headCyclePartAtoms);
  shiftHeadCycles(program);
  return headCycles;
}

/// A search reads off the input which values an answer shows.
void keepFewConditions(Value& value, Preserved preserved) {
  if (value.isAlwaysShown() || preserved != Preserved::Terms) value.shownIf = {kTrue};
}

/// By what each statement usually takes, so that the result does not depend on how the input was spelt.
double bytesAsAspif(const Problem& problem) {
  constexpr size_t kLit = 5;
  constexpr size_t kStatement = 14;
  const Observed& observed = observedOf(problem);
  size_t statements = observed.shown.size();
  size_t lits = 0;
  if (const auto* program = std::get_if<Program>(&problem)) {
    statements += program->rules.size() + program->edges.arcs.size();
    lits = program->rules.litCount();
  } else {
    const auto& formula = std::get<Formula>(problem);
    statements += formula.clauses.size() + formula.atomCount + formula.acyclic.arcs.size();
    for (const ArcGraph& graph : formula.graphs) statements += graph.arcs.size();
    lits = formula.clauses.items().size();
  }
  return static_cast<double>(kStatement * statements + kLit * lits + observed.terms.items().size());
}

/// A user who names a translation or an encoding of acyclicity gets just that for the loops.
Structure takeStructure(Program& program, const Capabilities& target, const Options& options, Preserved preserved) {
  Structure structure;
  if (!isStrengthened(program.observed, target, options) || preserved == Preserved::EveryAtom) return structure;
  structure.maxima = takeMaxima(program, options.isForDecode);
  // Without costs there is no bound for cuts to raise.
  const bool pays = options.acyclicity == Acyclicity::Flow ||
                    (options.acyclicity == Acyclicity::Auto && !program.observed.objectives.empty());
  if (!pays || options.translations || !options.componentAware || program.rules.litCount() > tuning().structuredLits)
    return structure;
  replaceClosuresByEdges(program);
  structure.derivations = takeLinearLoops(program, structure);
  return structure;
}

}  // namespace

std::vector<Translation> parseTranslations(std::string_view list) {
  std::vector<Translation> translations;
  for (const std::string_view name : splitAtCommas(list))
    translations.push_back(findNamed(kTranslations, name, "translation").value);
  return translations;
}

void prepare(Program& program, const Options& options, Report& report) {
  if (options.dropObjective) program.observed.dropCosts();
  if (const std::string& cause = program.theory.causeOfReals; !cause.empty())
    report.inform(fmt::format("because of {}, the variables are reals, as with --reals", cause));
  const std::vector<TheoryAtom>& atoms = program.theory.atoms;
  if (const auto empty = std::find_if(atoms.begin(), atoms.end(), std::mem_fn(&TheoryAtom::hasEmptyDomain));
      empty != atoms.end()) {
    report.warn(fmt::format("{} has no values, so it never holds; clingcon passes over it", Names(program).of(*empty)));
  }
  normalize(program);
  endStage(report, "normalize", program);
  if (options.simplify) {
    simplify(program);
    endStage(report, "simplify", program);
  }
  if (options.breaksSymmetries) {
    const FlatLists<AtomPair> comparisons = findLexLeaders(program);
    if (comparisons.empty()) report.inform("no symmetry was found, so all answer sets stay");
    addLexLeaders(comparisons, program);
    endStage(report, "symmetry", program);
  }
}

void refuseReals(const Observed& observed) {
  if (!observed.hasReals()) return;
  fail(Failure::Input,
       "real variables go only to the formats smt, lp and mps, and to the solvers builtin, z3, cvc5, highs, cbc, glpk, "
       "scip, cplex and gurobi");
}

void dropHeuristics(Program& program, Report& report) {
  if (!std::exchange(program.heuristics, {}).empty()) {
    report.warn("heuristics are dropped; the answer sets stay the same");
  }
}

void applyTranslations(Program& program, const Options& options, Translation fallback, Report& report) {
  for (const Translation translation : options.translations.value_or(std::vector{fallback})) {
    if (translation == Translation::El) translateEl(program);
    if (breaksLoops(translation)) {
      translateAcyc(program, {translation == Translation::StrongAcyc, options.componentAware});
    }
    endStage(report, kTranslations[static_cast<size_t>(translation)].name, program);
  }
}

Compiled compile(Problem problem, const Capabilities& target, const Options& options, Preserved preserved,
                 Report& report, const std::function<void(Program&)>& onPrepared) {
  if (!target.takesReals) refuseReals(observedOf(problem));
  Options sized = options;
  sized.inputBytes = bytesAsAspif(problem);
  std::vector<Atom> atoms = trackAtoms(problem, preserved);
  if (auto* program = std::get_if<Program>(&problem)) {
    const uint32_t inputAtoms = program->atomCount();
    if (target.takesHeuristics) program->heuristics.clear();
    dropHeuristics(*program, report);
    prepare(*program, options, report);
    if (target.headCycles == Capabilities::HeadCycles::None) refuseHeadCycles(*program, "this format");
    if (preserved == Preserved::EveryAtom) {
      for (const Atom helper : IdRange<Atom>(inputAtoms, program->atomCount())) {
        program->observed.tracked.push_back(pos(helper));
      }
    }
    for (Value& value : program->observed.values) keepFewConditions(value, preserved);
    if (onPrepared) onPrepared(*program);
    // Only a --tr list can lead to a message that names atoms by their terms.
    const bool dropsTerms = preserved == Preserved::AnswerSets || preserved == Preserved::Choices;
    if (dropsTerms && !options.translations) program->observed.dropTerms();
    Structure structure = takeStructure(*program, target, options, preserved);
    applyTranslations(*program, options, target.translation, report);
    if (!breaksLoops(options.translations ? options.translations->back() : target.translation)) refuseLoops(*program);
    if (dropsTerms) program->observed.dropTerms();
    std::vector<Loops> headCycles = takeHeadCycles(*program);
    problem = complete(std::move(*program), options.simplify, std::move(headCycles), std::move(structure),
                       options.keepsLegend);
    endStage(report, "completion", std::get<Formula>(problem));
  }
  return {lower(std::get<Formula>(std::move(problem)), target, sized, report), std::move(atoms)};
}

}  // namespace lp2x::core
