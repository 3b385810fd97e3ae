#include "tools/shell/signals.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <semaphore.h>
#include <sys/time.h>
#include <unistd.h>

#include "lp2x/error.h"
#include "lp2x/system.h"

namespace lp2x::shell {
namespace {

enum class OnSignal { Die, SayLastWords, Defer };

/// SIGXCPU is how a limit on processor time ends a run.
constexpr std::array<int, 8> kEndingSignals{SIGINT, SIGTERM, SIGHUP, SIGALRM, SIGQUIT, SIGXCPU, SIGUSR1, SIGUSR2};
constexpr int kNoStatus = -1;

std::atomic<OnSignal> onSignal{OnSignal::Die};
std::atomic<bool> wasInterrupted{false};
std::atomic<bool> wasTimeLimit{false};
std::atomic<int> lastStatus{kNoStatus};
std::atomic<int> urgentSignals{0};
std::atomic<double> patience{0};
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
  if (onSignal == OnSignal::Defer && !again && patience > 0) startTimer(patience);
  if (onSignal == OnSignal::Defer && (!again || (signal == SIGALRM && patience == 0))) return true;
  ::sem_post(&timeToSpeak);
  return ++urgentSignals < kMostSignals;
}

void handle(int signal) {
  if (isInterruption(signal)) return;
  cleanUpAtSignal();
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
    ::pthread_kill(worker, SIGINT);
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
void Interruptions::limitDeferring(double seconds) { patience = seconds; }
void Interruptions::endDeferring() { onSignal = OnSignal::SayLastWords; }

bool interrupted() { return wasInterrupted.load(std::memory_order_relaxed); }
Ending endingSoFar() {
  return wasTimeLimit ? Ending::TimeLimit : interrupted() ? Ending::Interrupted : Ending::ByItself;
}

}  // namespace lp2x::shell
