// Hash tables over integers and over lists. They let equal bodies, sums and names be stored once.
#pragma once

#include <string_view>
#include <tsl/robin_map.h>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

/// Spreads keys over a table whose size is a power of two.
struct MixingHash {
  size_t operator()(uint64_t key) const {
    key = (key ^ (key >> 31U)) * 0x9e3779b97f4a7c15ULL;
    return key ^ (key >> 29U);
  }
};

template <class Value>
using IntegerMap = tsl::robin_map<uint64_t, Value, MixingHash>;

constexpr uint64_t pairKey(uint32_t first, uint32_t second) { return uint64_t{first} << 32U | second; }

/// Gives equal lists the same number, counting from 0 in order of first appearance.
template <class T>
class Interner {
 public:
  struct Entry {
    uint32_t id;
    bool isNew;
  };

  Entry intern(Span<T> list) {
    // Unequal lists with the same hash take the next free key.
    for (uint32_t key = hash(list);; ++key) {
      const auto [entry, isNew] = ids_.try_emplace(key, lists_.size());
      if (isNew) {
        lists_.add(list);
        return {entry->second, true};
      }
      if (lists_[entry->second] == list) return {entry->second, false};
    }
  }

  /// Returns the number of a list, or kNone if it has none.
  uint32_t find(Span<T> list) const {
    for (uint32_t key = hash(list);; ++key) {
      const auto entry = ids_.find(key);
      if (entry == ids_.end()) return kNone;
      if (lists_[entry->second] == list) return entry->second;
    }
  }

  Span<T> operator[](uint32_t id) const { return lists_[id]; }
  size_t itemCount() const { return lists_.items().size(); }
  uint32_t size() const { return lists_.size(); }
  void reserve(size_t itemCount) { lists_.reserve(itemCount); }
  FlatLists<T> release() && { return std::move(lists_); }

 private:
  static uint64_t bits(char c) { return static_cast<unsigned char>(c); }
  static uint64_t bits(uint32_t number) { return number; }
  static uint64_t bits(Lit lit) { return lit.code(); }
  static uint64_t bits(WeightedLit term) { return bits(term.lit) + (static_cast<uint64_t>(term.weight) << 32U); }

  static uint32_t hash(Span<T> list) {
    uint64_t state = list.size();
    for (const T& item : list) state = (state + bits(item)) * 0xff51afd7ed558ccdULL + (state >> 40U);
    return static_cast<uint32_t>(MixingHash{}(state));
  }

  FlatLists<T> lists_;
  tsl::robin_map<uint32_t, uint32_t> ids_;
};

inline Span<char> asSpan(std::string_view text) { return {text.data(), text.size()}; }
inline std::string_view asText(Span<char> text) { return {text.begin(), text.size()}; }

}  // namespace lp2x::core
