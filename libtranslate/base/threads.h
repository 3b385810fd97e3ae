// A child process ends with the thread that has started it, so its owner must know whether it is still in that thread.
#pragma once

#include <atomic>
#include <cstdint>

namespace lp2x::core {

/// Unlike a std::thread::id, this number is never used again after its thread has ended.
inline uint64_t numberOfThisThread() {
  static std::atomic<uint64_t> count;
  thread_local const uint64_t number = count++;
  return number;
}

}  // namespace lp2x::core
