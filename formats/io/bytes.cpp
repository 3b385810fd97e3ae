#include "formats/io/bytes.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

#include "libtranslate/base/fail.h"

namespace lp2x::core {

ByteSource bytesOf(std::string_view text) {
  return [text](char* buffer, size_t size) mutable {
    const size_t count = text.copy(buffer, size);
    text.remove_prefix(count);
    return count;
  };
}

ByteSource bytesOfDescriptor(int descriptor, std::string name) {
  return [descriptor, name = std::move(name)](char* buffer, size_t size) {
    for (;;) {
      const ssize_t count = ::read(descriptor, buffer, size);
      if (count >= 0) return static_cast<size_t>(count);
      if (errno != EINTR) fail(Failure::Io, "cannot read {}: {}", name, std::strerror(errno));
    }
  };
}

ByteSource bytesOfFile(const std::string& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) fail(Failure::Io, "cannot open {}: {}", path, std::strerror(errno));
  const std::shared_ptr<void> closer(nullptr, [descriptor](void* /*unused*/) { ::close(descriptor); });
  return [closer, source = bytesOfDescriptor(descriptor, path)](char* buffer, size_t size) {
    return source(buffer, size);
  };
}

void ByteBuffer::fill(size_t count) {
  constexpr size_t kChunk = 1U << 16U;
  if (exhausted_) return;
  std::memmove(data_.data(), data_.data() + first_, end_ - first_);
  end_ -= first_;
  dropped_ += std::exchange(first_, 0);
  while (end_ < count && !exhausted_) {
    if (data_.size() < end_ + kChunk) data_.resize(end_ + kChunk);
    const size_t received = source_(data_.data() + end_, data_.size() - end_);
    end_ += received;
    exhausted_ = received == 0;
  }
}

}  // namespace lp2x::core
