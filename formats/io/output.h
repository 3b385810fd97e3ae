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

/// `name` is for the error message.
Sink sinkOfDescriptor(int descriptor, std::string name);

/// Buffered text output. What has not been flushed when it is destroyed is dropped, as after an error.
class Output {
 public:
  explicit Output(Sink sink) : sink_(std::move(sink)), buffer_(kCapacity) {}

  Output& operator<<(char c) {
    reserve(1);
    buffer_[filled_++] = c;
    return *this;
  }

  Output& operator<<(std::string_view text) {
    reserve(text.size());
    if (text.size() > kCapacity) {
      pass(text);
    } else if (!text.empty()) {
      std::memcpy(&buffer_[filled_], text.data(), text.size());
      filled_ += text.size();
    }
    return *this;
  }

  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Output& operator<<(Integer number) {
    constexpr size_t kLongestNumber = 20;
    reserve(kLongestNumber);
    char* first = &buffer_[filled_];
    filled_ += static_cast<size_t>(std::to_chars(first, first + kLongestNumber, number).ptr - first);
    return *this;
  }

  void flush() { pass({buffer_.data(), std::exchange(filled_, 0)}); }
  uint64_t size() const { return passed_ + filled_; }

 private:
  static constexpr size_t kCapacity = 1U << 16U;

  void reserve(size_t count) {
    if (filled_ + count > kCapacity) flush();
  }

  void pass(std::string_view text) {
    passed_ += text.size();
    sink_(text);
  }

  Sink sink_;
  std::vector<char> buffer_;
  size_t filled_ = 0;
  uint64_t passed_ = 0;
};

}  // namespace lp2x::core
