#include <optional>

#include "libtranslate/base/sums.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

/// Shifting a wider disjunction literally would take quadratic space.
constexpr size_t kWidestDirectShift = 6;

void refuseHeadCycles(const Program& program) {
  const auto cycles = headCycles(program, positiveComponents(program));
  if (cycles.empty()) return;
  const Names names(program);
  fail(Failure::Input,
       "{}: head cycle: {} and {} share a disjunctive head and depend positively on each other; only head-cycle-free "
       "disjunctions can be translated, so use clingo for this program",
       program.source, names.of(cycles[0].first), names.of(cycles[0].second));
}

void defineExternals(Program& program) {
  if (program.externals.empty()) return;
  Table<Atom, std::optional<ExternalValue>> values(program.atomCount());
  for (const auto [atom, value] : std::exchange(program.externals, {})) {
    if (values[atom] != ExternalValue::Released) values[atom] = value;
  }
  for (const Rule rule : program.rules) {
    for (const Atom atom : rule.head) values[atom].reset();
  }
  for (const Atom atom : program.atoms()) {
    if (values[atom] == ExternalValue::Free) program.rules.addChoice(atom, {});
    if (values[atom] == ExternalValue::True) program.rules.addNormal(atom, {});
  }
}

class HeadSplitter {
 public:
  explicit HeadSplitter(Program& program) : program_(program) {}

  void add(const Rule& rule) {
    if (rule.head.size() == 1 || rule.isConstraint()) return addSingle(rule.kind, rule.head, rule.body);
    if (rule.head.empty()) return;
    head_.assign(rule.head.begin(), rule.head.end());
    sortUnique(head_);
    const Lit body = asOneLit(rule.body);
    if (rule.isChoice()) {
      for (const Atom atom : head_) program_.rules.addChoice(atom, {body});
    } else if (head_.size() <= kWidestDirectShift) {
      shift(body);
    } else {
      shiftWide(body);
    }
  }

 private:
  void addSingle(HeadKind kind, Span<Atom> head, const Body& body) {
    if (!body.weighted) return program_.rules.add(kind, head, body);
    const Weight bound = std::max<Weight>(body.bound(), 0);
    body.copyTerms(terms_);
    mergeRepeatedLits(terms_);
    for (WeightedLit& term : terms_) term.weight = std::min(term.weight, std::max<Weight>(bound, 1));
    program_.rules.addWeighted(kind, head, bound, terms_);
  }

  Lit asOneLit(const Body& body) {
    if (!body.weighted && body.lits.size() <= 1) return body.lits.empty() ? kTrue : body.lits[0];
    const Atom holds = program_.addAtom();
    addSingle(HeadKind::Disjunction, {holds}, body);
    return pos(holds);
  }

  void shift(Lit body) {
    for (const Atom atom : head_) {
      lits_.assign(1, body);
      for (const Atom other : head_) {
        if (other != atom) lits_.push_back(neg(other));
      }
      program_.rules.addNormal(atom, lits_);
    }
  }

  void shiftWide(Lit body) {
    const std::vector<Lit> earlier = someEarlierHeadAtom();
    std::reverse(head_.begin(), head_.end());
    const std::vector<Lit> later = someEarlierHeadAtom();
    for (const uint32_t i : upTo(head_.size())) {
      program_.rules.addNormal(head_[i], {body, ~later[i], ~earlier[head_.size() - 1 - i]});
    }
  }

  std::vector<Lit> someEarlierHeadAtom() {
    std::vector<Lit> earlier{kFalse};
    for (const uint32_t i : upTo(head_.size() - 1)) {
      const Atom some = program_.addAtom();
      program_.rules.addNormal(some, {earlier[i]});
      program_.rules.addNormal(some, {pos(head_[i])});
      earlier.push_back(pos(some));
    }
    return earlier;
  }

  Program& program_;
  std::vector<Atom> head_;
  std::vector<Lit> lits_;
  std::vector<WeightedLit> terms_;
};

}  // namespace

void normalize(Program& program) {
  bool disjunctive = false;
  bool normal = true;
  for (const Rule rule : program.rules) {
    disjunctive = disjunctive || (!rule.isChoice() && rule.head.size() > 1);
    normal = normal && !rule.body.weighted && (rule.head.size() == 1 || rule.isConstraint());
  }
  if (disjunctive) refuseHeadCycles(program);
  defineExternals(program);
  for (const Lit lit : std::exchange(program.assumptions, {})) program.rules.addConstraint({~lit});
  if (normal) return;

  const Rules rules = std::exchange(program.rules, {});
  program.rules.reserveLike(rules);
  HeadSplitter splitter(program);
  for (const Rule rule : rules) splitter.add(rule);
}

}  // namespace lp2x::core
