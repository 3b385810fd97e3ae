#include "tools/shell/memory.h"

#include <cstdint>
#include <cstdlib>
#include <malloc.h>
#include <new>
#include <sys/mman.h>

namespace lp2x::shell {

void tuneAllocator() {
  constexpr int kMegabyte = 1 << 20;
  ::mallopt(M_MMAP_THRESHOLD, 32 * kMegabyte);
  ::mallopt(M_TRIM_THRESHOLD, 256 * kMegabyte);
}

}  // namespace lp2x::shell

// The sanitizers bring an operator new of their own.
#ifndef LP2X_SANITIZED

void* operator new(size_t size) {
  constexpr size_t kHugePage = size_t{2} << 20U;
  constexpr size_t kPage = 4096;
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  if (size >= kHugePage) {
    const size_t offset = reinterpret_cast<uintptr_t>(block) % kPage;
    ::madvise(static_cast<char*>(block) - offset, size + offset, MADV_HUGEPAGE);
  }
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, size_t /*size*/) noexcept { std::free(block); }

#endif
