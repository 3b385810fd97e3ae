// Sources of raw bytes, and a buffer with look-ahead over them. They let the readers treat files, pipes and texts in
// memory alike.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace lp2x::core {

/// Fills the buffer with up to `size` bytes and returns how many; 0 is the end.
using ByteSource = std::function<size_t(char* buffer, size_t size)>;

/// `text` must outlive the source.
ByteSource bytesOf(std::string_view text);
ByteSource bytesOfDescriptor(int descriptor, std::string name);
ByteSource bytesOfFile(const std::string& path);

class ByteBuffer {
 public:
  explicit ByteBuffer(ByteSource source) : source_(std::move(source)) {}

  /// Returns at least `count` unread bytes, unless the source ends first. The view is valid until the next `peek`.
  std::string_view peek(size_t count) {
    if (end_ - first_ < count) fill(count);
    return {data_.data() + first_, end_ - first_};
  }

  bool startsWith(std::string_view prefix) { return peek(prefix.size()).substr(0, prefix.size()) == prefix; }
  void consume(size_t count) { first_ += count; }
  /// Takes back the last byte of a `consume` that no `peek` has followed.
  void unread() { --first_; }
  uint64_t consumed() const { return dropped_ + first_; }

 private:
  void fill(size_t count);

  ByteSource source_;
  std::string data_;
  size_t first_ = 0;
  size_t end_ = 0;
  uint64_t dropped_ = 0;
  bool exhausted_ = false;
};

}  // namespace lp2x::core
