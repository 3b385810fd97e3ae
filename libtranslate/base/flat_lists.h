// FlatLists stores a list of lists in two arrays. Programs and formulas consist of millions of short lists, for which a
// vector of vectors would take several times the memory and the time.
#pragma once

#include <numeric>
#include <vector>

#include "libtranslate/base/fail.h"
#include "libtranslate/base/ids.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/span.h"

namespace lp2x::core {

/// Guards the 32-bit offsets and ids of the flat arrays.
inline uint32_t checkedCount(size_t count) {
  constexpr size_t kLimit = std::numeric_limits<int32_t>::max();
  if (count > kLimit) fail(Failure::Input, "too large: more than {} atoms, rules or literals", kLimit);
  return static_cast<uint32_t>(count);
}

/// Iterates over a container whose operator[] returns views by value.
template <class Container>
struct ViewIterator {
  const Container* container;
  uint32_t position;

  auto operator*() const { return (*container)[position]; }
  void operator++() { ++position; }
  bool operator!=(const ViewIterator& other) const { return position != other.position; }
};

template <class T>
class FlatLists {
 public:
  /// Sorts items into one list for each key. `produce(emit)` runs twice and calls `emit(key, item)` for each item.
  template <class Producer>
  static FlatLists grouped(size_t keyCount, Producer produce) {
    FlatLists lists;
    std::vector<uint32_t>& ends = lists.ends_;
    ends.assign(keyCount + 2, 0);
    produce([&](auto key, const T& /*item*/) { ++ends[index(key) + 2]; });
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    lists.items_.resize(ends.back());
    produce([&](auto key, const T& item) { lists.items_[ends[index(key) + 1]++] = item; });
    ends.pop_back();
    return lists;
  }

  /// Does as `grouped` for the keys from `size()` on, and appends their lists.
  template <class Producer>
  void addGroups(size_t keyCount, Producer produce) {
    const size_t known = size();
    if (known == 0) return void(*this = grouped(keyCount, produce));
    const FlatLists added = grouped(keyCount - known, [&](auto emit) {
      produce([&](auto key, const T& item) {
        LP2X_ASSERT(index(key) >= known);
        emit(index(key) - known, item);
      });
    });
    for (const Span<T> list : added) add(list);
  }

  template <class Key>
  Span<T> operator[](Key key) const {
    const size_t position = index(key);
    return Span<T>(items_.data() + ends_[position], ends_[position + 1] - ends_[position]);
  }

  /// Returns where the items of one list stand among `items()`.
  template <class Key>
  IdRange<uint32_t> positionsOf(Key key, size_t mostItems = kNone) const {
    const size_t first = ends_[index(key)];
    return {first, std::min<size_t>(ends_[index(key) + 1], first + mostItems)};
  }

  uint32_t size() const { return static_cast<uint32_t>(ends_.size() - 1); }
  bool empty() const { return size() == 0; }
  Span<T> items() const { return items_; }
  ViewIterator<FlatLists> begin() const { return {this, 0}; }
  ViewIterator<FlatLists> end() const { return {this, size()}; }

  /// `push` extends the list under construction, and `close` ends it.
  void push(const T& item) { items_.push_back(item); }
  void close() { ends_.push_back(checkedCount(items_.size())); }

  void add(Span<T> list) {
    constexpr size_t kWorthACall = 8;
    if (list.size() >= kWorthACall) {
      items_.insert(items_.end(), list.begin(), list.end());
    } else {
      for (const T& item : list) push(item);
    }
    close();
  }

  void prepend(Span<T> list) {
    items_.insert(items_.begin(), list.begin(), list.end());
    for (uint32_t& end : ends_) end = checkedCount(end + list.size());
    ends_.insert(ends_.begin(), 0);
  }

  void reserve(size_t itemCount) { items_.reserve(itemCount); }

  /// Changes each list in place. `change(first, last)` may overwrite a list, and returns where it now ends, or null to
  /// drop it.
  template <class Function>
  void rewrite(Function change) {
    uint32_t kept = 0;
    uint32_t filled = 0;
    uint32_t first = 0;
    // Even an empty list needs an address.
    items_.reserve(1);
    for (const uint32_t position : upTo(size())) {
      T* item = items_.data() + std::exchange(first, ends_[position + 1]);
      const T* const end = change(item, items_.data() + first);
      if (end == nullptr) continue;
      while (item != end) items_[filled++] = *item++;
      ends_[++kept] = filled;
    }
    items_.resize(filled);
    ends_.resize(kept + 1);
  }

  /// Keeps the lists whose position `keep` accepts, in place.
  template <class Predicate>
  void filter(Predicate keep) {
    uint32_t position = 0;
    rewrite([&](T* /*first*/, T* last) { return keep(position++) ? last : nullptr; });
  }

  template <class Archive>
  void serialize(Archive& archive) {
    archive(items_, ends_);
  }

 private:
  std::vector<T> items_;
  std::vector<uint32_t> ends_{0};
};

}  // namespace lp2x::core
