// The calls that only Linux or its C library has. A port to another system needs to replace just these.
#pragma once

#include <csignal>
#include <cstddef>
#include <ctime>
#include <sys/stat.h>

namespace lp2x::core {

/// Called by a new child process: has the kernel kill it when the thread that started it ends.
void dieWithParent();

/// Takes one of these blocked signals off the calling thread, if any is pending.
void discardPendingSignal(const sigset_t& signals);

/// Returns when the file or its metadata last changed.
timespec changeTimeOf(const struct stat& file);

/// Makes malloc keep freed blocks, so that each stage reuses the pages of the one before.
void keepFreedMemory();
/// Makes the allocator give each large block back to the system when it is freed.
void returnFreedMemory();

/// Asks the kernel to back this block with huge pages.
void adviseHugePages(void* block, size_t size);

}  // namespace lp2x::core
