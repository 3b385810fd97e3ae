// Rules stores the rules of a program in flat arrays, and hands out views of them. They never hold a constant literal,
// since `add` evaluates those.
#pragma once

#include <vector>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

enum class HeadKind : uint8_t { Disjunction, Choice };

/// A conjunction, or with `weighted` the condition that the weights of the true literals reach the bound.
struct Body {
  Span<Lit> lits;
  bool weighted = false;
  Span<Weight> weights;
  Weight weightBound = 0;

  Body(Span<Lit> conjunction) : lits(conjunction) {}
  Body(const std::vector<Lit>& conjunction) : lits(conjunction) {}
  Body(std::initializer_list<Lit> conjunction) : lits(conjunction) {}
  Body(Weight bound, Span<Lit> lits, Span<Weight> weights)
      : lits(lits), weighted(true), weights(weights), weightBound(bound) {}

  // The next two functions let a conjunction be read as a weight body.
  Weight weight(size_t position) const { return weighted ? weights[position] : 1; }
  Weight bound() const { return weighted ? weightBound : static_cast<Weight>(lits.size()); }

  /// True for a weight body in which any one literal is enough.
  bool isDisjunction() const {
    return weighted && weightBound > 0 &&
           std::all_of(weights.begin(), weights.end(), [&](Weight each) { return each >= weightBound; });
  }

  Weight totalWeight() const;
  void copyTerms(std::vector<WeightedLit>& terms) const;
};

/// A view into Rules, valid until the next rule is added.
struct Rule {
  HeadKind kind;
  Span<Atom> head;
  Body body;

  bool isChoice() const { return kind == HeadKind::Choice; }
  bool isConstraint() const { return head.empty() && !isChoice(); }
  bool isDisjunctive() const { return head.size() > 1 && !isChoice(); }
};

class Rules {
 public:
  void add(HeadKind kind, Span<Atom> head, const Body& body);
  void addWeighted(HeadKind kind, Span<Atom> head, Weight bound, Span<WeightedLit> terms);
  void addNormal(Atom head, const Body& body) { add(HeadKind::Disjunction, {head}, body); }
  void addChoice(Atom head, const Body& body) { add(HeadKind::Choice, {head}, body); }
  void addConstraint(const Body& body) { add(HeadKind::Disjunction, {}, body); }
  void append(const Rules& other);
  void clear();
  void reserveLike(const Rules& other);

  Rule operator[](uint32_t position) const {
    const Record& first = records_[position];
    const Record& last = records_[position + 1];
    const Span<Atom> head(heads_.data() + first.headEnd, last.headEnd - first.headEnd);
    const Span<Lit> lits(lits_.data() + first.litEnd, last.litEnd - first.litEnd);
    if (first.weightEnd == last.weightEnd) return {last.kind, head, lits};
    const Weight* weights = weights_.data() + first.weightEnd;
    return {last.kind, head, Body(weights[lits.size()], lits, Span<Weight>(weights, lits.size()))};
  }

  uint32_t size() const { return static_cast<uint32_t>(records_.size() - 1); }
  bool hasDisjunction() const;
  size_t litCount() const { return lits_.size(); }
  size_t weightCount() const { return weights_.size(); }
  ViewIterator<Rules> begin() const { return {this, 0}; }
  ViewIterator<Rules> end() const { return {this, size()}; }

  /// Returns, for each atom, the positions of the rules that have it in their head.
  FlatLists<uint32_t> byHead(uint32_t atomCount) const;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(records_, heads_, lits_, weights_);
  }

 private:
  struct Record {
    uint32_t headEnd = 0;
    uint32_t litEnd = 0;
    uint32_t weightEnd = 0;
    HeadKind kind = HeadKind::Disjunction;

    template <class Archive>
    void serialize(Archive& archive) {
      archive(headEnd, litEnd, weightEnd, kind);
    }
  };

  void pushTerm(WeightedLit term, Weight& bound);
  void close(HeadKind kind, Span<Atom> head);

  std::vector<Record> records_{Record{}};
  std::vector<Atom> heads_;
  std::vector<Lit> lits_;
  std::vector<Weight> weights_;  ///< for each weight body its weights, then its bound
};

}  // namespace lp2x::core
