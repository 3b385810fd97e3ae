// SMT-LIB 2.6.
#include "formats/write/smt.h"

#include "formats/names/map.h"
#include "formats/readable/row_names.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/named.h"
#include "libtranslate/base/sums.h"
#include "libtranslate/encode/acyclicity/variable_grid.h"

namespace lp2x::core {
namespace {

constexpr std::array<Named<SmtDialect>, 3> kDialects{
    {{"smt", SmtDialect::Differences}, {"smt-bv", SmtDialect::BitVectors}, {"smt-pb", SmtDialect::PseudoBoolean}}};

bool isPropositional(const Formula& formula) {
  return formula.acyclic.arcs.empty() && !formula.hasNumbers() && !formula.observed.hasReals();
}

/// For finite domains and for bit vectors, z3 uses its SAT solver in place of its slower general one. The standard has
/// no logic for plain clauses, so they are declared as bit vectors.
std::string_view logicOf(SmtDialect dialect, const Formula& formula, const Levels& levels, const SmtNumbers& numbers) {
  if (dialect == SmtDialect::PseudoBoolean) return isPropositional(formula) ? "QF_FD" : "ALL";
  if (dialect == SmtDialect::BitVectors || (isPropositional(formula) && !levels.areAskedFor)) return "QF_BV";
  return numbers.needsSums() ? "QF_LIA" : "QF_IDL";
}

void writeScript(const Lowered& lowered, std::string_view format, const Style& style, Output& out) {
  const Formula& formula = lowered.formula;
  writeMap(formula, ";", format, out);
  SmtWriter writer(smtDialectOf(format), style, out);
  writer.open(formula, lowered.levels);
  writer.addObjectives(formula.observed);
  // With an assumption, z3 goes straight to its SAT solver, past a slow preprocessing that is meant for bit vectors.
  const bool isPlain = isPropositional(formula) && !lowered.levels.areAskedFor && !formula.observed.hasCosts();
  out << (isPlain && format == "smt" ? "(check-sat-assuming (true))\n" : "(check-sat)\n")
      << (formula.observed.hasCosts() ? "(get-objectives)\n" : "") << "(get-model)\n";
  writeMapEnd(";", out);
}

}  // namespace

SmtDialect smtDialectOf(std::string_view format) { return findNamed(kDialects, format, "format").value; }

Output& SmtWriter::openAssertion() { return style_.rowNames == nullptr ? out_ << "(assert " : out_ << "(assert (! "; }

template <class Content>
void SmtWriter::closeAssertion(Content content) {
  if (style_.rowNames != nullptr) out_ << " :named " << style_.rowNames->next(content()) << ')';
  out_ << ")\n";
}

template <class Content>
void SmtWriter::closeImplication(Lit condition, Content content) {
  if (condition != kTrue) out_ << ')';
  closeAssertion(content);
}

void SmtWriter::open(const Formula& formula, const Levels& levels) {
  numbers_.emplace(formula, dialect_ == SmtDialect::BitVectors, out_);
  if (formula.observed.hasReals()) reals_.emplace(formula.observed.reals, out_);
  // With restarts that keep part of the trail, z3 4.8 takes several times as long to refute a problem.
  if (dialect_ == SmtDialect::PseudoBoolean) out_ << "(set-option :sat.restart.fast false)\n";
  out_ << "(set-option :produce-models true)\n(set-logic "
       << (reals_ ? reals_->logic() : logicOf(dialect_, formula, levels, *numbers_)) << ")\n";
  for (const Node node : formula.acyclic.nodes()) {
    out_ << "(declare-const l" << index(node);
    if (dialect_ == SmtDialect::BitVectors) {
      out_ << " (_ BitVec " << levelBits(levels.counts[node]) << "))\n";
    } else {
      out_ << (reals_ ? " Real)\n" : " Int)\n");
    }
  }
  numbers_->declare(formula.ranges);
  if (reals_) reals_->declare();
  add(formula, {});
  addArcs(formula);
}

void SmtWriter::add(const Formula& formula, Extent skipped) {
  for (const uint32_t variable : IdRange<uint32_t>(skipped.atomCount, formula.atomCount)) {
    style_.writeVariable(variable, out_ << "(declare-const ") << " Bool)\n";
  }
  for (const uint32_t clause : IdRange<uint32_t>(skipped.clauses, formula.clauses.size())) {
    writeClause(formula.clauses[clause]);
  }
  for (const Linear& linear : Span(formula.linears).after(skipped.linears)) {
    openImplication(linear.condition);
    writeSum(linear, formula.sums[linear.sum]);
    closeImplication(linear.condition, [&] { return RowContent{formula.litsOf(linear)}; });
  }
  for (const Inequality& inequality : Span(formula.inequalities).after(skipped.inequalities)) {
    openImplication(inequality.condition);
    numbers_->writeAtMost(inequality.terms, inequality.bound);
    closeImplication(inequality.condition, [&] { return contentOf(inequality); });
  }
  for (const RealInequality& inequality : Span(formula.observed.reals.inequalities).after(skipped.realInequalities)) {
    if (inequality.condition == kFalse) continue;
    openImplication(inequality.condition);
    reals_->write(inequality);
    closeImplication(inequality.condition, [&] { return contentOf(inequality); });
  }
}

void SmtWriter::addArcs(const Formula& formula) {
  for (const Arc& arc : formula.acyclic.arcs) {
    openAssertion() << "(=> ";
    writeLit(arc.lit);
    out_ << (dialect_ == SmtDialect::BitVectors ? " (bvult l" : " (< l") << index(arc.to) << " l" << index(arc.from)
         << "))";
    closeAssertion([] { return RowContent{{}, {}, "level"}; });
  }
}

/// z3 ranks groups of soft assertions in the order in which they first appear.
void SmtWriter::addObjectives(const Observed& observed) {
  const std::vector<Objective>& objectives = observed.objectives;
  // With this shortcut, z3 4.8 can stop above the optimum of a lower priority.
  if (objectives.size() + (observed.reals.objective ? 1 : 0) > 1) out_ << "(set-option :opt.maxlex.enable false)\n";
  for (const uint32_t rank : upTo(objectives.size())) {
    const auto writeSoft = [&](WeightedLit term) {
      out_ << "(assert-soft ";
      writeLit(~term.lit);
      out_ << " :weight " << term.weight << " :id cost" << rank << ")\n";
    };
    const Objective& objective = objectives[rank];
    if (!objective.numberTerms.empty()) {
      out_ << "(minimize ";
      numbers_->writeCost(objective);
      out_ << ")\n";
      continue;
    }
    for (const WeightedLit term : objective.terms) writeSoft(term);
    if (objective.constant != 0 || objective.terms.empty()) writeSoft({kTrue, objective.constant});
  }
  if (!observed.reals.objective) return;
  out_ << "(minimize ";
  reals_->writeCost(*observed.reals.objective);
  out_ << ")\n";
}

void SmtWriter::openImplication(Lit condition) {
  openAssertion();
  if (condition == kTrue) return;
  out_ << "(=> ";
  writeLit(condition);
  out_ << ' ';
}

void SmtWriter::writeLit(Lit lit) {
  if (lit.constant()) {
    out_ << (lit == kTrue ? "true" : "false");
  } else if (lit.negative()) {
    style_.writeVariable(index(lit.atom()), out_ << "(not ") << ')';
  } else {
    style_.writeVariable(index(lit.atom()), out_);
  }
}

void SmtWriter::writeClause(Span<Lit> clause) {
  openAssertion();
  // By the standard, `or` needs two arguments.
  if (clause.size() > 1) out_ << "(or";
  if (clause.empty()) out_ << "false";
  for (const Lit lit : clause) {
    if (clause.size() > 1) out_ << ' ';
    writeLit(lit);
  }
  if (clause.size() > 1) out_ << ')';
  closeAssertion([&] { return RowContent{{clause.begin(), clause.end()}}; });
}

void SmtWriter::writeSum(const Linear& linear, Span<WeightedLit> terms) {
  LP2X_ASSERT(dialect_ == SmtDialect::PseudoBoolean);
  const bool atLeast = linear.relation == Relation::AtLeast;
  if (heaviestWeight(terms) == 1) {
    out_ << (atLeast ? "((_ at-least " : "((_ at-most ") << linear.bound;
  } else {
    out_ << (atLeast ? "((_ pbge " : "((_ pble ") << linear.bound;
    for (const WeightedLit term : terms) out_ << ' ' << term.weight;
  }
  out_ << ')';
  for (const WeightedLit term : terms) {
    out_ << ' ';
    writeLit(term.lit);
  }
  out_ << ')';
}

void writeSmt(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  writeScript(lowered, "smt", style, out);
}

void writeSmtBv(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  writeScript(lowered, "smt-bv", style, out);
}

void writeSmtPb(const Lowered& lowered, const Style& style, Output& out, Report& /*report*/) {
  writeScript(lowered, "smt-pb", style, out);
}

}  // namespace lp2x::core
