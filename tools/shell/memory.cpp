// Page faults are a quarter of the time of a translation, so the commands replace operator new by one that asks for
// huge pages for large arrays. The sanitizers bring an operator new of their own.
#include <cstdlib>
#include <new>

#include "lp2x/system.h"

#ifndef LP2X_SANITIZED
void* operator new(size_t size) {
  constexpr size_t kHugePage = size_t{2} << 20U;
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  if (size >= kHugePage) lp2x::preferHugePages(block, size);
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, size_t /*size*/) noexcept { std::free(block); }
#endif
