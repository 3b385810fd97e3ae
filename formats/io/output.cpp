#include "formats/io/output.h"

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

}  // namespace lp2x::core
