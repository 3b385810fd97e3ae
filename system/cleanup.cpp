#include "system/cleanup.h"

#include <array>
#include <atomic>
#include <csignal>
#include <unistd.h>

namespace lp2x::core {
namespace {

/// A set that any thread may change, and a signal handler may read. What does not fit is not cleaned up at a signal.
template <class Item>
class Slots {
 public:
  void add(Item item) { replace(Item{}, item); }
  void remove(Item item) { replace(item, Item{}); }

  template <class Visitor>
  void forEach(Visitor visit) const {
    for (const std::atomic<Item>& slot : slots_) {
      if (const Item item = slot; item != Item{}) visit(item);
    }
  }

 private:
  void replace(Item old, Item item) {
    for (std::atomic<Item>& slot : slots_) {
      if (Item expected = old; slot == old && slot.compare_exchange_strong(expected, item)) return;
    }
  }

  std::array<std::atomic<Item>, 1024> slots_{};
};

std::atomic<bool> isEnding{false};
Slots<pid_t> children;
Slots<const char*> temporaryPaths;

}  // namespace

void watchChild(pid_t child) { children.add(child); }
void forgetChild(pid_t child) { children.remove(child); }

TemporaryPath::TemporaryPath(std::string path) : path_(std::move(path)) { temporaryPaths.add(path_.c_str()); }

TemporaryPath::~TemporaryPath() {
  if (::unlink(path_.c_str()) != 0) ::rmdir(path_.c_str());
  temporaryPaths.remove(path_.c_str());
  // A handler in another thread may be reading the path.
  while (isEnding) ::pause();
}

void endChildrenAndRemovePaths() {
  isEnding = true;
  children.forEach([](pid_t child) { ::kill(-child, SIGKILL); });
  temporaryPaths.forEach(::unlink);
  temporaryPaths.forEach(::rmdir);
}

}  // namespace lp2x::core
