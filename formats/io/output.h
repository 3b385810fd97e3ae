// Buffered text output for the writers. Printing takes much of the time of a translation, so it avoids iostreams.
#pragma once

#include <charconv>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "lp2x/error.h"
#include "lp2x/io.h"

namespace lp2x::core {

/// An error message calls the destination `name`.
Sink sinkOfDescriptor(int descriptor, std::string name);

/// What has not been flushed when an Output is destroyed is dropped, so that an error leaves no partial line.
class Output {
 public:
  explicit Output(Sink sink) : sink_(std::move(sink)), buffer_(kCapacity + kLongestNumber) {}
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output() = default;

  [[gnu::always_inline]] Output& operator<<(char c) {
    char* const next = room(1);
    *next = c;
    next_ = next + 1;
    return *this;
  }

  /// This operator is always inlined, so that a string literal is copied without a call.
  [[gnu::always_inline]] Output& operator<<(std::string_view text) {
    if (text.size() > kCapacity) {
      flush();
      pass(text);
    } else if (!text.empty()) {
      char* const next = room(text.size());
      std::memcpy(next, text.data(), text.size());
      next_ = next + text.size();
    }
    return *this;
  }

  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Output& operator<<(Integer number) {
    char* const next = room(0);
    const auto bits = static_cast<uint64_t>(number);
    next_ = bits < uint64_t{kGroup} * kGroup ? writeDigits(next, static_cast<uint32_t>(bits))
                                             : std::to_chars(next, next + kLongestNumber, number).ptr;
    return *this;
  }

  void flush();
  uint64_t size() const { return passed_ + static_cast<uint64_t>(next_ - buffer_.data()); }

 private:
  static constexpr size_t kCapacity = 1U << 16U;
  static constexpr size_t kLongestNumber = 20;
  static constexpr uint32_t kGroup = 10'000;

  /// Writes a number of up to eight digits, in half the time of `to_chars`.
  static char* writeDigits(char* next, uint32_t number);

  /// Returns a place for `count` characters, behind which a number always fits as well.
  char* room(size_t count) {
    if (limit_ - next_ < static_cast<ptrdiff_t>(count)) flush();
    return next_;
  }

  void pass(std::string_view text) {
    passed_ += text.size();
    sink_(text);
  }

  Sink sink_;
  std::vector<char> buffer_;
  char* next_ = buffer_.data();
  char* const limit_ = next_ + kCapacity;
  uint64_t passed_ = 0;
};

}  // namespace lp2x::core
