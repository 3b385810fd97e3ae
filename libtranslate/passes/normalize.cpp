// A disjunction is shifted by SCC: the head atoms of one SCC stay together, and their rule asks that the other head
// atoms are false. That is sound because a minimal unfounded set lies within one SCC.
#include <optional>

#include "libtranslate/base/sums.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/program/dependencies.h"

namespace lp2x::core {
namespace {

void defineExternals(Program& program) {
  if (program.externals.empty()) return;
  Table<Atom, std::optional<ExternalValue>> values(program.atomCount());
  for (const auto [atom, value] : std::exchange(program.externals, {})) {
    if (values[atom] != ExternalValue::Released) values[atom] = value;
  }
  for (const Atom atom : program.atoms()) {
    if (values[atom] == ExternalValue::Free) program.rules.addChoice(atom, {});
    if (values[atom] == ExternalValue::True) program.rules.addNormal(atom, {});
  }
}

class HeadSplitter {
 public:
  /// Head atoms that are `together` stay in one disjunction. Without components, none do.
  HeadSplitter(Program& program, std::optional<Components> components)
      : program_(program), components_(std::move(components)) {}

  void run() {
    const Rules rules = std::exchange(program_.rules, {});
    program_.rules.reserveLike(rules);
    for (const Rule rule : rules) add(rule);
  }

 private:
  void add(const Rule& rule) {
    if (rule.head.size() == 1 || rule.isConstraint()) return addSingle(rule.kind, rule.head, rule.body);
    if (rule.head.empty()) return;
    head_.assign(rule.head.begin(), rule.head.end());
    sortUnique(head_);
    if (rule.isChoice()) {
      const Lit body = asOneLit(rule.body);
      for (const Atom atom : head_) program_.rules.addChoice(atom, {body});
      return;
    }
    splitHead();
    if (parts_.size() == 1 && head_.size() > 1) return addPart(head_, rule.body);
    const Lit body = asOneLit(rule.body);
    head_.size() <= tuning().widestDirectShift ? shift(body) : shiftWide(body);
  }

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

  void splitHead() {
    if (components_) {
      const std::vector<uint32_t>& of = components_->of;
      std::stable_sort(head_.begin(), head_.end(), [&](Atom a, Atom b) { return of[index(a)] < of[index(b)]; });
    }
    parts_.clear();
    size_t first = 0;
    for (size_t last = 1; last <= head_.size(); ++last) {
      if (last < head_.size() && components_ && components_->together(head_[first], head_[last])) continue;
      parts_.push_back(Span<Atom>(head_).slice(std::exchange(first, last), last));
    }
  }

  void addPart(Span<Atom> part, const Body& body) {
    if (part.size() <= tuning().widestDirectShift && !body.weighted)
      return program_.rules.add(HeadKind::Disjunction, part, body);
    program_.rules.add(HeadKind::Disjunction, part, {asOneLit(body)});
  }

  void shift(Lit body) {
    for (const Span<Atom> part : parts_) {
      lits_.clear();
      if (body != kTrue) lits_.push_back(body);
      for (const Atom other : head_) {
        if (!part.contains(other)) lits_.push_back(neg(other));
      }
      addPart(part, lits_);
    }
  }

  void shiftWide(Lit body) {
    const std::vector<Lit> earlier = someEarlierHeadAtom();
    std::reverse(parts_.begin(), parts_.end());
    const std::vector<Lit> later = someEarlierHeadAtom();
    for (const uint32_t i : upTo(parts_.size())) {
      lits_ = {body, ~later[i], ~earlier[parts_.size() - 1 - i]};
      eraseIf(lits_, [](Lit lit) { return lit == kTrue; });
      addPart(parts_[i], lits_);
    }
  }

  std::vector<Lit> someEarlierHeadAtom() {
    std::vector<Lit> earlier{kFalse};
    for (const uint32_t i : upTo(parts_.size() - 1)) {
      const Atom some = program_.addAtom();
      program_.rules.addNormal(some, {earlier[i]});
      for (const Atom atom : parts_[i]) program_.rules.addNormal(some, {pos(atom)});
      earlier.push_back(pos(some));
    }
    return earlier;
  }

  Program& program_;
  const std::optional<Components> components_;
  std::vector<Atom> head_;
  std::vector<Span<Atom>> parts_;  ///< of `head_`
  std::vector<Lit> lits_;
  std::vector<WeightedLit> terms_;
};

}  // namespace

void normalize(Program& program) {
  bool normal = true;
  for (const Rule rule : program.rules) {
    normal = normal && !rule.body.weighted && (rule.head.size() == 1 || rule.isConstraint());
  }
  defineExternals(program);
  for (const Lit lit : std::exchange(program.assumptions, {})) program.rules.addConstraint({~lit});
  if (normal) return;
  HeadSplitter(program, program.rules.hasDisjunction() ? std::optional(positiveComponents(program)) : std::nullopt)
      .run();
}

void shiftHeadCycles(Program& program) { HeadSplitter(program, std::nullopt).run(); }

}  // namespace lp2x::core
