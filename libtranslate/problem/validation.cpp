#include "libtranslate/problem/validation.h"

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

void validateLit(Lit lit, uint32_t atomCount) { LP2X_ASSERT(index(lit.atom()) < atomCount); }

void validateVariable(Lit lit, uint32_t atomCount) {
  LP2X_ASSERT(!lit.constant());
  validateLit(lit, atomCount);
}

void validateGraph(const ArcGraph& graph, uint32_t atomCount) {
  for (const Arc& arc : graph.arcs) {
    LP2X_ASSERT(index(arc.from) < graph.nodeCount && index(arc.to) < graph.nodeCount);
    validateLit(arc.lit, atomCount);
  }
}

void validateObserved(const Observed& observed, uint32_t atomCount) {
  LP2X_ASSERT(observed.terms.size() == observed.shown.size());
  Observed::forEachLit(observed, [&](Lit lit) { validateLit(lit, atomCount); });
  for (const uint32_t rank : IdRange<uint32_t>(1, observed.objectives.size())) {
    LP2X_ASSERT(observed.objectives[rank - 1].priority > observed.objectives[rank].priority);
  }
}

void validateLinear(const Linear& linear, const Formula& formula) {
  LP2X_ASSERT(linear.condition != kFalse && linear.sum < formula.sums.size());
  validateLit(linear.condition, formula.atomCount);
  const Span<WeightedLit> terms = formula.sums[linear.sum];
  for (const uint32_t i : upTo(terms.size())) {
    validateVariable(terms[i].lit, formula.atomCount);
    LP2X_ASSERT(terms[i].weight > 0);
    LP2X_ASSERT(i == 0 || terms[i - 1].lit.atom() < terms[i].lit.atom());
  }
  const Weight needed = formula.asAtLeast(linear).needed;
  LP2X_ASSERT(0 < needed && needed < totalWeight(terms));
}

void validateInequality(const Inequality& inequality, const Formula& formula) {
  const std::vector<NumberTerm>& terms = inequality.terms;
  LP2X_ASSERT(inequality.condition != kFalse && !terms.empty());
  validateLit(inequality.condition, formula.atomCount);
  for (const uint32_t i : upTo(terms.size())) {
    LP2X_ASSERT(index(terms[i].variable) < formula.ranges.size() && terms[i].factor != 0);
    LP2X_ASSERT(terms[i].condition == kTrue && terms[i].origin == 0);
    LP2X_ASSERT(i == 0 || terms[i - 1].variable < terms[i].variable);
  }
}

}  // namespace

void validate(const Program& program) {
  for (const Rule rule : program.rules) {
    for (const Atom atom : rule.head) validateVariable(pos(atom), program.atomCount());
    for (const uint32_t i : upTo(rule.body.lits.size())) {
      validateVariable(rule.body.lits[i], program.atomCount());
      LP2X_ASSERT(rule.body.weight(i) >= 0);
    }
  }
  validateGraph(program.edges, program.atomCount());
  validateObserved(program.observed, program.atomCount());
}

void validateNormalized(const Program& program) {
  validate(program);
  LP2X_ASSERT(program.externals.empty() && program.assumptions.empty());
  for (const Rule rule : program.rules) {
    LP2X_ASSERT(!rule.isChoice() || rule.head.size() == 1);
    LP2X_ASSERT(!rule.isDisjunctive() || !rule.body.weighted);
  }
}

void validate(const Formula& formula) {
  for (const Span<Lit> clause : formula.clauses) {
    for (const uint32_t i : upTo(clause.size())) {
      validateVariable(clause[i], formula.atomCount);
      LP2X_ASSERT(i == 0 || clause[i - 1].atom() < clause[i].atom());
    }
  }
  for (const Linear& linear : formula.linears) validateLinear(linear, formula);
  for (const Inequality& inequality : formula.inequalities) validateInequality(inequality, formula);
  validateGraph(formula.acyclic, formula.atomCount);
  for (const ArcGraph& graph : formula.graphs) validateGraph(graph, formula.atomCount);
  for (const GraphProperty& property : formula.properties) {
    LP2X_ASSERT(property.graph < formula.graphs.size());
    validateLit(property.holds, formula.atomCount);
  }
  for (const Loops& loops : formula.headCycles) {
    for (const Lit image : loops.images) validateLit(image, formula.atomCount);
  }
  validateObserved(formula.observed, formula.atomCount);
}

}  // namespace lp2x::core
