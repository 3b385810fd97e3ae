#include "solvers/cp_model.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/encode/rows.h"
#include "libtranslate/formula/gaps.h"
#include "libtranslate/reduce/exclusive_groups.h"
#include "solvers/json_list.h"

namespace lp2x::core {
namespace {

/// As [VARIABLES, FACTORS, CONSTANT].
void writeAffine(const Expression& sum, Output& out) {
  LP2X_ASSERT(sum.terms.empty() && sum.numberTerms.size() <= 1);
  if (sum.numberTerms.empty()) return void(out << "[[],[]," << sum.constant << ']');
  out << "[[" << index(sum.numberTerms[0].variable) << "],[" << sum.numberTerms[0].factor << "]," << sum.constant
      << ']';
}

std::string_view kindOf(const Resource& resource) {
  const auto all = [&](auto holds) { return std::all_of(resource.tasks.begin(), resource.tasks.end(), holds); };
  const Weight capacity = resource.capacity.constant;
  const bool isUnary = resource.hasFixedCapacity() &&
                       all([&](const Resource::Task& task) { return task.use <= capacity && capacity < 2 * task.use; });
  if (!isUnary) return "cumulative";
  return all([](const Resource::Task& task) { return task.length == 1 && task.isPresent == kTrue; }) ? "all_diff"
                                                                                                     : "no_overlap";
}

}  // namespace

int64_t CpModelWriter::literalOf(Lit lit) const {
  const int64_t variable = firstAtom_ + index(lit.atom());
  return lit.negative() ? -variable - 1 : variable;
}

void CpModelWriter::writeLits(Span<Lit> lits, Output& out) const {
  writeList(lits, out, [&](Lit lit, Output& item) { item << literalOf(lit); });
}

Weight CpModelWriter::writeSum(const Expression& sum, Output& out) const {
  Row row;
  row.setSum(sum.terms, 0);
  for (const bool writesFactors : {false, true}) {
    JsonList list(writesFactors ? out << ',' : out);
    for (const auto [column, coefficient] : row.cells)
      list.next() << (writesFactors ? coefficient : firstAtom_ + column);
    for (const NumberTerm& term : sum.numberTerms)
      list.next() << (writesFactors ? term.factor : Weight{index(term.variable)});
    list.close();
  }
  return -row.bound;
}

void CpModelWriter::writeDomains(Output& out) const {
  Table<Number, std::vector<Gap>> holes(formula_.ranges.size());
  for (const Gap& gap : gapsOf(formula_.inequalities)) {
    if (gap.terms.size() == 1 && gap.terms[0].factor == 1) holes[gap.terms[0].variable].push_back(gap);
  }
  writeList(formula_.ranges.ids(), out << R"("domains":)", [&](Number variable, Output& item) {
    const Range range = formula_.ranges[variable];
    std::sort(holes[variable].begin(), holes[variable].end(),
              [](const Gap& a, const Gap& b) { return a.below < b.below; });
    // The inequalities stay, so a hole that does not fit between the others can be left out.
    Weight start = range.least;
    item << '[' << start;
    for (const Gap& hole : holes[variable]) {
      if (start <= hole.below && hole.above <= range.most) item << ',' << hole.below << ',' << (start = hole.above);
    }
    item << ',' << range.most << ']';
  });
}

void CpModelWriter::writeResources(Output& out) const {
  writeList(formula_.resources, out << R"(,"resources":)", [&](const Resource& resource, Output& item) {
    LP2X_ASSERT(resource.condition == kTrue);
    writeAffine(resource.capacity, item << "[\"" << kindOf(resource) << "\",");
    writeList(resource.tasks, item << ',', [&](const Resource::Task& task, Output& each) {
      writeAffine(task.start, each << '[');
      each << ',' << task.length << ',' << task.use << ',' << literalOf(task.isPresent) << ']';
    }) << ']';
  });
}

/// The binary clauses of one literal make one constraint, since each costs the module some microseconds.
void CpModelWriter::writeClauses(Output& out) const {
  const IdRange<uint32_t> gained(written_.clauses, formula_.clauses.size());
  Table<Lit, uint32_t> partners(2 * size_t{formula_.atomCount});
  JsonList clauses(out << R"(,"clauses":)");
  for (const uint32_t position : gained) {
    const Span<Lit> clause = formula_.clauses[position];
    if (clause.size() != 2) writeLits(clause, clauses.next());
    for (const Lit lit : clause.size() == 2 ? clause : Span<Lit>()) ++partners[lit];
  }
  clauses.close();
  const auto implied = FlatLists<Lit>::grouped(partners.size(), [&](auto emit) {
    for (const uint32_t position : gained) {
      const Span<Lit> clause = formula_.clauses[position];
      if (clause.size() == 2)
        partners[clause[0]] >= partners[clause[1]] ? emit(~clause[0], clause[1]) : emit(~clause[1], clause[0]);
    }
  });
  JsonList implications(out << R"(,"implications":)");
  for (const Lit lit : partners.ids()) {
    if (implied[lit].empty()) continue;
    writeLits(implied[lit], implications.next() << '[' << literalOf(lit) << ',');
    out << ']';
  }
  implications.close();
}

void CpModelWriter::writeGroupsAndRows(Output& out) const {
  std::vector<Linear> others;
  JsonList groups(out << R"(,"groups":)");
  for (const Linear& linear : Span(formula_.linears).after(written_.linears)) {
    const auto [terms, needed] = formula_.asAtLeast(linear);
    if (isGroup(formula_, linear) && heaviestWeight(terms) <= totalWeight(terms) - needed) {
      writeList(terms, groups.next(), [&](WeightedLit term, Output& item) { item << literalOf(~term.lit); });
    } else {
      others.push_back(linear);
    }
  }
  groups.close();
  JsonList rows(out << R"(,"rows":)");
  const auto addAtLeast = [&](Lit condition, const Expression& sum, Weight needed) {
    writeLits(condition == kTrue ? Span<Lit>() : Span<Lit>(&condition, 1), rows.next() << '[');
    const Weight constant = writeSum(sum, out << ',');
    out << ',' << needed - constant << ']';
  };
  for (const Linear& linear : others) {
    auto [terms, needed] = formula_.asAtLeast(linear);
    addAtLeast(linear.condition, {0, std::move(terms)}, needed);
  }
  for (const auto& [condition, terms, bound] : Span(formula_.inequalities).after(written_.inequalities))
    addAtLeast(condition, {0, {}, negated(terms)}, -bound);
  rows.close();
}

void CpModelWriter::writeGained(Output& out) {
  if (std::exchange(isFirst_, false)) {
    writeDomains(out);
    writeResources(out);
    out << ',';
  }
  out << R"("variables":)" << firstAtom_ + formula_.atomCount;
  writeClauses(out);
  writeGroupsAndRows(out);
  written_ = formula_.extent();
}

}  // namespace lp2x::core
