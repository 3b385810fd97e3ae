#include "system/linux.h"

#include <cstdint>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/prctl.h>

namespace lp2x::core {

void dieWithParent() { ::prctl(PR_SET_PDEATHSIG, SIGKILL); }

void discardPendingSignal(const sigset_t& signals) {
  const timespec atOnce{};
  ::sigtimedwait(&signals, nullptr, &atOnce);
}

timespec changeTimeOf(const struct stat& file) { return file.st_ctim; }

void keepFreedMemory() {
  constexpr int kMegabyte = 1 << 20;
  ::mallopt(M_MMAP_THRESHOLD, 32 * kMegabyte);
  ::mallopt(M_TRIM_THRESHOLD, 256 * kMegabyte);
}

void returnFreedMemory() {
  constexpr int kKilobyte = 1 << 10;
  ::mallopt(M_MMAP_THRESHOLD, 256 * kKilobyte);
  ::mallopt(M_TRIM_THRESHOLD, 2048 * kKilobyte);
}

void adviseHugePages(void* block, size_t size) {
  constexpr size_t kPage = 4096;
  const size_t offset = reinterpret_cast<uintptr_t>(block) % kPage;
  ::madvise(static_cast<char*>(block) - offset, size + offset, MADV_HUGEPAGE);
}

}  // namespace lp2x::core
