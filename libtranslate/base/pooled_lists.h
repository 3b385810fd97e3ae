// PooledLists holds one growing list for each id in a single array. A search has such lists for millions of literals,
// most of them empty, and a vector for each would take three times the memory before it had any item.
#pragma once

#include <array>

#include "libtranslate/base/flat_lists.h"

namespace lp2x::core {

template <class Id, class T>
class PooledLists {
 public:
  void resize(size_t idCount) { blocks_.resize(idCount); }
  uint32_t size() const { return blocks_.size(); }
  Span<T> operator[](Id id) const { return {pool_.data() + blocks_[id].first, blocks_[id].size}; }

  /// Returns where the list starts in the pool. Unlike an address, that stays valid while other lists grow.
  uint32_t firstOf(Id id) const { return blocks_[id].first; }
  T& at(uint32_t position) { return pool_[position]; }

  void push(Id id, T item) {
    Block& block = blocks_[id];
    if (block.size == capacityOf(block.order)) grow(block);
    pool_[block.first + block.size] = item;
    ++block.size;
  }
  void shrink(Id id, uint32_t size) { blocks_[id].size = size & kLongest; }
  template <class Predicate>
  void eraseIf(Id id, Predicate unwanted) {
    const auto first = pool_.begin() + blocks_[id].first;
    shrink(id, static_cast<uint32_t>(std::remove_if(first, first + blocks_[id].size, unwanted) - first));
  }

 private:
  static constexpr uint32_t kSizeBits = 27;
  static constexpr uint32_t kLongest = (1U << kSizeBits) - 1;
  static constexpr uint32_t kOrders = 1U << (32 - kSizeBits);

  struct Block {
    uint32_t first;
    uint32_t size : kSizeBits;
    uint32_t order : 32 - kSizeBits;
  };

  static uint32_t capacityOf(uint32_t order) { return (1U << order) / 2; }

  /// Moves a list to a block of twice the size, and keeps the old block for another list.
  [[gnu::noinline]] void grow(Block& block) {
    const uint32_t order = block.order + 1U;
    if (order > kSizeBits) fail(Failure::Input, "too large: a literal is in more than {} constraints", kLongest / 2);
    uint32_t first = checkedCount(pool_.size());
    if (freeBlocks_[order].empty()) {
      pool_.resize(pool_.size() + capacityOf(order));
    } else {
      first = freeBlocks_[order].back();
      freeBlocks_[order].pop_back();
    }
    std::copy_n(pool_.begin() + block.first, block.size, pool_.begin() + first);
    if (block.order > 0) freeBlocks_[block.order].push_back(block.first);
    block.first = first;
    block.order = order % kOrders;
  }

  Table<Id, Block> blocks_;
  std::vector<T> pool_;
  std::array<std::vector<uint32_t>, kSizeBits + 1> freeBlocks_;  ///< by order
};

}  // namespace lp2x::core
