#include "tools/system/signals.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <sys/time.h>
#include <unistd.h>

namespace lp2x::core {
namespace {

enum class OnSignal { Die, SayLastWords, Defer };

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

std::atomic<OnSignal> onSignal{OnSignal::Die};
std::atomic<bool> wasInterrupted{false};
std::atomic<bool> wasTimeLimit{false};
std::atomic<bool> isEnding{false};
Slots<pid_t> children;
Slots<const char*> temporaryPaths;
LastWords farewell;

void startTimer(double seconds) {
  constexpr double kLongest = 1e9;
  const auto micros = std::max<int64_t>(static_cast<int64_t>(std::min(seconds, kLongest) * 1e6), 1);
  const itimerval timer{{0, 0}, {micros / 1'000'000, micros % 1'000'000}};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

void handle(int signal) {
  if (onSignal == OnSignal::Defer) {
    const bool again = wasInterrupted.exchange(true);
    if (!again) wasTimeLimit = signal == SIGALRM;
    // A second signal from outside ends us.
    if (!again || signal == SIGALRM) return;
  }
  isEnding = true;
  children.forEach([](pid_t child) { ::kill(-child, SIGKILL); });
  temporaryPaths.forEach(::unlink);
  temporaryPaths.forEach(::rmdir);
  if (onSignal == OnSignal::SayLastWords) {
    const std::string& words = signal == SIGALRM ? farewell.atTimeLimit : farewell.atSignal;
    [[maybe_unused]] const ssize_t written = ::write(STDOUT_FILENO, words.data(), words.size());
    ::_exit(1);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void catchSignal(int signal) {
  struct sigaction action {};
  // A signal that the caller ignores, as nohup does, stays ignored.
  if (::sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN && signal == SIGHUP) return;
  action.sa_handler = handle;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  ::sigaction(signal, &action, nullptr);
}

}  // namespace

void installSignalHandlers() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGALRM}) catchSignal(signal);
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

void enableInterruptions(double timeLimit, LastWords lastWords) {
  farewell = std::move(lastWords);
  onSignal = OnSignal::SayLastWords;
  if (timeLimit > 0) startTimer(timeLimit);
}

void deferInterruptions() { onSignal = OnSignal::Defer; }

Stop stopAtInterruption() {
  return {[] { return interrupted() ? Urgency::Soon : Urgency::None; }};
}

bool interrupted() { return wasInterrupted.load(std::memory_order_relaxed); }
bool timedOut() { return wasTimeLimit; }

void watchChild(pid_t child) { children.add(child); }
void forgetChild(pid_t child) { children.remove(child); }

TemporaryPath::TemporaryPath(std::string path) : path_(std::move(path)) { temporaryPaths.add(path_.c_str()); }

TemporaryPath::~TemporaryPath() {
  if (::unlink(path_.c_str()) != 0) ::rmdir(path_.c_str());
  temporaryPaths.remove(path_.c_str());
  // A handler in another thread may be reading the path.
  while (isEnding) ::pause();
}

}  // namespace lp2x::core
