// Span stands in for C++20's std::span, and the other helpers for its algorithms on ranges.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <vector>

namespace lp2x::core {

/// A read-only view of consecutive items. One made from a braced list lives only as long as the call it is passed to.
template <class T>
class Span {
 public:
  Span() = default;
  Span(const T* first, size_t size) : first_(first), size_(size) {}
  Span(const std::vector<T>& items) : Span(items.data(), items.size()) {}
  Span(std::initializer_list<T> items) : Span(std::data(items), items.size()) {}

  const T* begin() const { return first_; }
  const T* end() const { return first_ + size_; }
  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  const T& operator[](size_t position) const { return first_[position]; }
  Span slice(size_t first, size_t last) const { return Span(first_ + first, last - first); }
  /// Returns the first `count` items, or all if there are fewer.
  Span first(size_t count) const { return slice(0, std::min(count, size_)); }
  Span after(size_t count) const { return slice(count, size_); }
  bool contains(const T& item) const { return std::find(begin(), end(), item) != end(); }
  bool isSameView(Span other) const { return first_ == other.first_ && size_ == other.size_; }
  bool operator==(Span other) const { return std::equal(begin(), end(), other.begin(), other.end()); }

 private:
  const T* first_ = nullptr;
  size_t size_ = 0;
};

template <class T>
void sortUnique(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

template <class T, class Predicate>
void eraseIf(std::vector<T>& items, Predicate unwanted) {
  items.erase(std::remove_if(items.begin(), items.end(), unwanted), items.end());
}

}  // namespace lp2x::core
