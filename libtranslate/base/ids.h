// Atoms, literals, nodes and variables are dense integers, so that everything about them lives in flat tables. Each has
// a type of its own, which keeps one kind from indexing the table of another.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

namespace lp2x::core {

/// An atom of a Program or a variable of a Formula. Atom 0 is the constant true.
enum class Atom : uint32_t {};
enum class Node : uint32_t {};
/// An integer variable.
enum class Number : uint32_t {};
using Weight = int64_t;

constexpr uint32_t kNone = std::numeric_limits<uint32_t>::max();

class Lit {
 public:
  constexpr Lit() = default;
  constexpr explicit Lit(uint32_t code) : code_(code) {}

  constexpr uint32_t code() const { return code_; }
  constexpr Atom atom() const { return Atom{code_ >> 1U}; }
  constexpr bool negative() const { return (code_ & 1U) != 0; }
  constexpr bool constant() const { return code_ < 2; }
  constexpr Lit flippedIf(bool flip) const { return Lit(code_ ^ static_cast<uint32_t>(flip)); }
  constexpr Lit operator~() const { return flippedIf(true); }

  friend constexpr bool operator==(Lit a, Lit b) { return a.code_ == b.code_; }
  friend constexpr bool operator!=(Lit a, Lit b) { return a.code_ != b.code_; }
  friend constexpr bool operator<(Lit a, Lit b) { return a.code_ < b.code_; }

 private:
  uint32_t code_ = 0;
};

constexpr uint32_t index(Atom atom) { return static_cast<uint32_t>(atom); }
constexpr uint32_t index(Node node) { return static_cast<uint32_t>(node); }
constexpr uint32_t index(Number variable) { return static_cast<uint32_t>(variable); }
constexpr uint32_t index(Lit lit) { return lit.code(); }
constexpr size_t index(size_t position) { return position; }

constexpr Lit pos(Atom atom) { return Lit(index(atom) << 1U); }
constexpr Lit neg(Atom atom) { return ~pos(atom); }
constexpr Lit kTrue = pos(Atom{0});
constexpr Lit kFalse = ~kTrue;

/// Returns the literal as DIMACS and aspif spell it.
constexpr int32_t signedNumber(Lit lit) {
  const auto number = static_cast<int32_t>(index(lit.atom()));
  return lit.negative() ? -number : number;
}

constexpr Lit litOfNumber(int64_t number) {
  return pos(Atom{static_cast<uint32_t>(number < 0 ? -number : number)}).flippedIf(number < 0);
}

struct WeightedLit {
  Lit lit;
  Weight weight = 0;

  friend bool operator==(WeightedLit a, WeightedLit b) { return a.lit == b.lit && a.weight == b.weight; }
};

template <class Id>
class IdRange {
 public:
  struct Iterator {
    uint32_t position;
    Id operator*() const { return static_cast<Id>(position); }
    void operator++() { ++position; }
    bool operator!=(Iterator other) const { return position < other.position; }
  };

  IdRange(size_t first, size_t last) : first_(static_cast<uint32_t>(first)), last_(static_cast<uint32_t>(last)) {}
  Id front() const { return static_cast<Id>(first_); }
  Iterator begin() const { return {first_}; }
  Iterator end() const { return {last_}; }

 private:
  uint32_t first_;
  uint32_t last_;
};

template <class Id = uint32_t>
IdRange<Id> upTo(size_t count) {
  return {0, count};
}

/// A vector that only its own kind of id can index.
template <class Id, class Value>
class Table {
 public:
  Table() = default;
  explicit Table(size_t size, Value initial = Value{}) : values_(size, initial) {}

  decltype(auto) operator[](Id id) { return values_[index(id)]; }
  decltype(auto) operator[](Id id) const { return values_[index(id)]; }
  uint32_t size() const { return static_cast<uint32_t>(values_.size()); }
  IdRange<Id> ids() const { return upTo<Id>(size()); }
  void resize(size_t size, Value initial = Value{}) { values_.resize(size, initial); }

  Id add(Value value) {
    values_.push_back(std::move(value));
    return static_cast<Id>(size() - 1);
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(values_);
  }

 private:
  std::vector<Value> values_;
};

inline Lit imageOf(const Table<Atom, Lit>& images, Lit lit) { return images[lit.atom()].flippedIf(lit.negative()); }

struct RealValues;

/// A truth value for each atom, and a value for each integer variable, which is 0 until it is set.
class Model {
 public:
  explicit Model(size_t atomCount = 1) : values_(atomCount) { values_[0] = 1; }

  bool holds(Lit lit) const { return (values_[index(lit.atom())] != 0) != lit.negative(); }
  void set(Lit lit) { values_[index(lit.atom())] = lit.negative() ? 0 : 1; }
  uint32_t size() const { return static_cast<uint32_t>(values_.size()); }
  void resize(size_t atomCount) { values_.resize(atomCount); }

  /// Calls `visit(atom)` for each atom whose truth value differs from that in another model of the same size. It is
  /// quick if few do.
  template <class Visitor>
  void forEachDifference(const Model& other, Visitor visit) const {
    constexpr uint32_t kBlock = 128;
    for (uint32_t first = 0; first < size(); first += kBlock) {
      const uint32_t end = std::min(first + kBlock, size());
      if (std::equal(values_.begin() + first, values_.begin() + end, other.values_.begin() + first)) continue;
      for (const uint32_t atom : IdRange<uint32_t>(first, end)) {
        if (values_[atom] != other.values_[atom]) visit(Atom{atom});
      }
    }
  }

  Weight value(Number variable) const { return index(variable) < numbers_.size() ? numbers_[index(variable)] : 0; }

  void setValue(Number variable, Weight value) {
    if (index(variable) >= numbers_.size()) numbers_.resize(size_t{index(variable)} + 1);
    numbers_[index(variable)] = value;
  }

  /// The values of the real variables. The pointer is null until they have exact ones.
  const std::shared_ptr<const RealValues>& reals() const { return reals_; }
  void setReals(std::shared_ptr<const RealValues> reals) { reals_ = std::move(reals); }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(values_, numbers_, reals_);
  }

 private:
  std::shared_ptr<const RealValues> reals_;
  std::vector<uint8_t> values_;
  std::vector<Weight> numbers_;
};

}  // namespace lp2x::core
