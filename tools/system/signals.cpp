#include "tools/system/signals.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <sys/time.h>
#include <unistd.h>

namespace lp2x::core {
namespace {

enum class OnSignal { Die, SayLastWords, Defer };

/// How long a solver gets to write its best answer after it has been asked to stop.
constexpr double kGraceSeconds = 1;

std::atomic<OnSignal> onSignal{OnSignal::Die};
std::atomic<bool> wasInterrupted{false};
std::atomic<bool> wasTimeLimit{false};
std::atomic<pid_t> currentChild{0};
std::atomic<TemporaryPath*> newestPath{nullptr};
LastWords farewell;

void remove(const char* path) {
  if (::unlink(path) != 0) ::rmdir(path);
}

void signalChild(int signal) {
  if (const pid_t child = currentChild; child != 0) ::kill(-child, signal);
}

void startTimer(double seconds) {
  constexpr double kLongest = 1e9;
  const auto micros = std::max<int64_t>(static_cast<int64_t>(std::min(seconds, kLongest) * 1e6), 1);
  const itimerval timer{{0, 0}, {micros / 1'000'000, micros % 1'000'000}};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

void removeTemporaryPaths() {
  for (const TemporaryPath* entry = newestPath; entry != nullptr; entry = entry->older_) remove(entry->path_.c_str());
}

namespace {

void handle(int signal) {
  if (onSignal == OnSignal::Defer) {
    const bool again = wasInterrupted.exchange(true);
    if (!again) wasTimeLimit = signal == SIGALRM;
    signalChild(again ? SIGKILL : SIGINT);
    if (!again) startTimer(kGraceSeconds);
    // The timer only ends the grace; a second signal from outside ends us too.
    if (!again || signal == SIGALRM) return;
  }
  signalChild(SIGKILL);
  removeTemporaryPaths();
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
bool interrupted() { return wasInterrupted.load(std::memory_order_relaxed); }
bool timedOut() { return wasTimeLimit; }

void watchChild(pid_t child) {
  currentChild = child;
  if (interrupted()) signalChild(SIGKILL);
}

TemporaryPath::TemporaryPath(std::string path) : path_(std::move(path)), older_(newestPath) { newestPath = this; }

TemporaryPath::~TemporaryPath() {
  remove(path_.c_str());
  if (newestPath == this) newestPath = older_;
  for (TemporaryPath* entry = newestPath; entry != nullptr; entry = entry->older_) {
    if (entry->older_ == this) entry->older_ = older_;
  }
}

}  // namespace lp2x::core
