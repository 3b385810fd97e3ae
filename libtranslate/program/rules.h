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
    const HeadKind kind = last.isChoice ? HeadKind::Choice : HeadKind::Disjunction;
    const Span<Atom> head(heads_.data() + first.headEnd, last.headEnd - first.headEnd);
    const Span<Lit> lits(lits_.data() + first.litEnd, last.litEnd - first.litEnd);
    if (!last.isWeighted) return {kind, head, lits};
    const size_t count = lits.size() - 1;
    const Weight* weights = weights_.data() + lits[count].code();
    return {kind, head, Body(weights[count], lits.first(count), Span<Weight>(weights, count))};
  }

  uint32_t size() const { return static_cast<uint32_t>(records_.size() - 1); }
  bool hasDisjunction() const;
  size_t litCount() const { return lits_.size() - weightBodies_; }
  size_t weightCount() const { return weights_.size(); }
  ViewIterator<Rules> begin() const { return {this, 0}; }
  ViewIterator<Rules> end() const { return {this, size()}; }

  /// Returns, for each atom, the positions of the rules that have it in their head.
  FlatLists<uint32_t> byHead(uint32_t atomCount) const;

  template <class Archive>
  void serialize(Archive& archive) {
    archive(records_, heads_, lits_, weights_, weightBodies_);
  }

 private:
  struct Record {
    uint32_t headEnd : 31;
    bool isChoice : 1;
    uint32_t litEnd : 31;
    bool isWeighted : 1;

    template <class Archive>
    void save(Archive& archive) const {
      archive(uint32_t{headEnd}, bool{isChoice}, uint32_t{litEnd}, bool{isWeighted});
    }
    template <class Archive>
    void load(Archive& archive) {
      std::pair<uint32_t, bool> head;
      std::pair<uint32_t, bool> body;
      archive(head.first, head.second, body.first, body.second);
      *this = {head.first & kMostItems, head.second, body.first & kMostItems, body.second};
    }
  };
  static constexpr uint32_t kMostItems = std::numeric_limits<int32_t>::max();

  void pushTerm(WeightedLit term, Weight& bound);
  void closeWeighted(HeadKind kind, Span<Atom> head, Weight bound);
  void close(HeadKind kind, Span<Atom> head, bool isWeighted);

  std::vector<Record> records_{Record{}};
  std::vector<Atom> heads_;
  std::vector<Lit> lits_;        ///< after those of a weight body comes, in place of a literal, where its weights start
  std::vector<Weight> weights_;  ///< for each weight body its weights, then its bound
  size_t weightBodies_ = 0;
};

}  // namespace lp2x::core
