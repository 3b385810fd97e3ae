#include "formats/io/output.h"

#include <array>
#include <cerrno>
#include <unistd.h>

#include "libtranslate/base/fail.h"

namespace lp2x::core {

Sink sinkOfDescriptor(int descriptor, std::string name) {
  return [descriptor, name = std::move(name)](std::string_view text) {
    while (!text.empty()) {
      const ssize_t count = ::write(descriptor, text.data(), text.size());
      if (count < 0 && errno == EPIPE) throw ClosedPipe(Failure::Io, fmt::format("nobody reads {} any more", name));
      if (count < 0 && errno != EINTR) fail(Failure::Io, "cannot write {}: {}", name, std::strerror(errno));
      if (count > 0) text.remove_prefix(static_cast<size_t>(count));
    }
  };
}

void Output::flush() {
  pass({buffer_.data(), static_cast<size_t>(std::exchange(next_, buffer_.data()) - buffer_.data())});
}

char* Output::writeDigits(char* next, uint32_t number) {
  constexpr size_t kWidth = 4;
  static constexpr auto kDigits = [] {
    std::array<char, (kGroup + 1) * kWidth> digits{};
    for (size_t group = 0; group < kGroup; ++group) {
      for (size_t place = kWidth, rest = group; place-- > 0; rest /= 10)
        digits[group * kWidth + place] = static_cast<char>('0' + rest % 10);
    }
    return digits;
  }();
  const uint32_t first = number < kGroup ? number : number / kGroup;
  const size_t zeros = (first < 10 ? 1U : 0U) + (first < 100 ? 1U : 0U) + (first < 1000 ? 1U : 0U);
  std::memcpy(next, &kDigits[first * kWidth + zeros], kWidth);
  next += kWidth - zeros;
  if (number < kGroup) return next;
  std::memcpy(next, &kDigits[number % kGroup * kWidth], kWidth);
  return next + kWidth;
}

}  // namespace lp2x::core
