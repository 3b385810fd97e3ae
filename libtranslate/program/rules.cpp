#include "libtranslate/program/rules.h"

namespace lp2x::core {

Weight Body::totalWeight() const {
  return weighted ? std::accumulate(weights.begin(), weights.end(), Weight{0}) : bound();
}

void Body::copyTerms(std::vector<WeightedLit>& terms) const {
  terms.resize(lits.size());
  for (const uint32_t i : upTo(lits.size())) terms[i] = {lits[i], weight(i)};
}

void Rules::add(HeadKind kind, Span<Atom> head, const Body& body) {
  if (body.weighted) {
    Weight bound = body.bound();
    for (const uint32_t i : upTo(body.lits.size())) pushTerm({body.lits[i], body.weights[i]}, bound);
    return closeWeighted(kind, head, bound);
  }
  for (const Lit lit : body.lits) {
    if (lit == kFalse) return lits_.resize(records_.back().litEnd);
    if (lit != kTrue) lits_.push_back(lit);
  }
  close(kind, head, false);
}

void Rules::addWeighted(HeadKind kind, Span<Atom> head, Weight bound, Span<WeightedLit> terms) {
  for (const WeightedLit term : terms) pushTerm(term, bound);
  closeWeighted(kind, head, bound);
}

void Rules::pushTerm(WeightedLit term, Weight& bound) {
  if (term.lit == kTrue) bound -= term.weight;
  if (term.lit.constant()) return;
  lits_.push_back(term.lit);
  weights_.push_back(term.weight);
}

void Rules::closeWeighted(HeadKind kind, Span<Atom> head, Weight bound) {
  lits_.emplace_back(checkedCount(weights_.size() - (lits_.size() - records_.back().litEnd)));
  weights_.push_back(bound);
  ++weightBodies_;
  close(kind, head, true);
}

void Rules::close(HeadKind kind, Span<Atom> head, bool isWeighted) {
  for (const Atom atom : head) heads_.push_back(atom);
  checkedCount(records_.size());
  records_.push_back({checkedCount(heads_.size()) & kMostItems, kind == HeadKind::Choice,
                      checkedCount(lits_.size()) & kMostItems, isWeighted});
}

void Rules::append(const Rules& other) {
  for (const Rule rule : other) add(rule.kind, rule.head, rule.body);
}

void Rules::clear() {
  records_.resize(1);
  heads_.clear();
  lits_.clear();
  weights_.clear();
  weightBodies_ = 0;
}

void Rules::reserveLike(const Rules& other) {
  // Untouched memory costs nothing, and the spare half saves a copy when a translation adds its rules.
  const auto reserve = [](auto& ours, const auto& theirs) { ours.reserve(theirs.size() + theirs.size() / 2); };
  reserve(records_, other.records_);
  reserve(heads_, other.heads_);
  reserve(lits_, other.lits_);
  reserve(weights_, other.weights_);
}

bool Rules::hasDisjunction() const {
  for (const Rule rule : *this) {
    if (rule.isDisjunctive()) return true;
  }
  return false;
}

FlatLists<uint32_t> Rules::byHead(uint32_t atomCount) const {
  return FlatLists<uint32_t>::grouped(atomCount, [&](auto emit) {
    for (const uint32_t rule : upTo(size())) {
      for (uint32_t i = records_[rule].headEnd; i < records_[rule + 1].headEnd; ++i) emit(heads_[i], rule);
    }
  });
}

}  // namespace lp2x::core
