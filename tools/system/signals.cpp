#include "tools/system/signals.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <semaphore.h>
#include <sys/time.h>
#include <unistd.h>

#include "lp2x/error.h"

namespace lp2x::core {
namespace {

enum class OnSignal { Die, SayLastWords, Defer };

/// SIGXCPU is how a limit on processor time ends a run.
constexpr std::array<int, 8> kEndingSignals{SIGINT, SIGTERM, SIGHUP, SIGALRM, SIGQUIT, SIGXCPU, SIGUSR1, SIGUSR2};
constexpr int kNoStatus = -1;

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
std::atomic<int> lastStatus{kNoStatus};
std::atomic<int> urgentSignals{0};
sem_t timeToSpeak;

void startTimer(double seconds) {
  constexpr double kLongest = 1e9;
  const auto micros = std::max<int64_t>(static_cast<int64_t>(std::min(seconds, kLongest) * 1e6), 1);
  const itimerval timer{{0, 0}, {micros / 1'000'000, micros % 1'000'000}};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

/// Whether the process may go on for now.
bool isInterruption(int signal) {
  // Some senders signal both the process and its group. Beyond that, the output may be stuck.
  constexpr int kMostSignals = 3;
  if (onSignal == OnSignal::Die || lastStatus != kNoStatus) return false;
  const bool again = wasInterrupted.exchange(true);
  if (!again) wasTimeLimit = signal == SIGALRM || signal == SIGXCPU;
  if (onSignal == OnSignal::Defer && (!again || signal == SIGALRM)) return true;
  ::sem_post(&timeToSpeak);
  return ++urgentSignals < kMostSignals;
}

void handle(int signal) {
  if (isInterruption(signal)) return;
  isEnding = true;
  children.forEach([](pid_t child) { ::kill(-child, SIGKILL); });
  temporaryPaths.forEach(::unlink);
  temporaryPaths.forEach(::rmdir);
  if (lastStatus != kNoStatus) ::_exit(lastStatus);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void catchSignal(int signal) {
  struct sigaction action {};
  // A signal that the caller ignores, as nohup does, stays ignored.
  if (::sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN &&
      (signal == SIGHUP || signal == SIGQUIT))
    return;
  action.sa_handler = handle;
  action.sa_flags = SA_RESTART;
  sigfillset(&action.sa_mask);
  ::sigaction(signal, &action, nullptr);
}

}  // namespace

void installSignalHandlers() {
  for (const int signal : kEndingSignals) catchSignal(signal);
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
}

Interruptions::Interruptions(double timeLimit, std::function<int()> lastWords) {
  ::sem_init(&timeToSpeak, 0, 0);
  speaker_ = std::thread([speak = std::move(lastWords), worker = ::pthread_self()] {
    while (::sem_wait(&timeToSpeak) != 0) continue;
    if (onSignal == OnSignal::Die) return;
    try {
      lastStatus = speak();
    } catch (const Error& error) {
      lastStatus = static_cast<int>(error.failure());
    }
    // The worker cleans up in its handler, where it can make no further file.
    ::pthread_kill(worker, SIGTERM);
    while (true) ::pause();
  });
  onSignal = OnSignal::SayLastWords;
  if (timeLimit > 0) startTimer(timeLimit);
}

Interruptions::~Interruptions() {
  const itimerval none{};
  ::setitimer(ITIMER_REAL, &none, nullptr);
  onSignal = OnSignal::Die;
  ::sem_post(&timeToSpeak);
  speaker_.join();
}

void Interruptions::defer() { onSignal = OnSignal::Defer; }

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
