#include "system/process.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "formats/io/scanner.h"
#include "libtranslate/base/fail.h"
#include "system/linux.h"

namespace lp2x::core {
namespace {

/// How long a solver gets to write its best answer after it has been asked to stop.
constexpr double kSecondsToStop = 1;
constexpr int kMillisecondsBetweenLooks = 10;

std::string furtherFolders;

bool isExecutable(const std::string& path) {
  struct stat file {};
  return ::stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode) && ::access(path.c_str(), X_OK) == 0;
}

struct Pipe {
  Descriptor reading;
  Descriptor writing;
};

Pipe makePipe() {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) fail(Failure::Io, "cannot make a pipe: {}", std::strerror(errno));
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

/// The library's caller need not ignore SIGPIPE, and a child that has died must not end it.
ssize_t writeWithoutSignal(int descriptor, std::string_view text) {
  sigset_t brokenPipe;
  sigset_t before;
  sigemptyset(&brokenPipe);
  sigaddset(&brokenPipe, SIGPIPE);
  ::pthread_sigmask(SIG_BLOCK, &brokenPipe, &before);
  const ssize_t count = ::write(descriptor, text.data(), text.size());
  const int error = errno;
  if (count < static_cast<ssize_t>(text.size())) discardPendingSignal(brokenPipe);
  ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
  errno = error;
  return count;
}

/// A negative descriptor means no input, or our own standard error.
[[noreturn]] void becomeChild(const std::vector<char*>& argv, const std::string& directory, int input, int output,
                              int errors) {
  ::setpgid(0, 0);
  dieWithParent();
  for (const int signal : {SIGPIPE, SIGXFSZ, SIGINT, SIGTERM, SIGALRM}) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  // Outside the foreground group, writing a message to the terminal could stop the child.
  std::signal(SIGTTOU, SIG_IGN);
  ::dup2(input >= 0 ? input : ::open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  ::dup2(output, STDOUT_FILENO);
  if (errors >= 0) ::dup2(errors, STDERR_FILENO);
  if (directory.empty() || ::chdir(directory.c_str()) == 0) ::execv(argv[0], argv.data());
  constexpr int kCannotExecute = 126;
  ::_exit(kCannotExecute);
}

}  // namespace

void appendToSearchPath(const std::string& folder) { furtherFolders += ":" + folder; }

std::optional<std::string> lookUpExecutable(const std::string& name) {
  if (name.find('/') != std::string::npos) return isExecutable(name) ? std::optional(name) : std::nullopt;
  const char* variable = std::getenv("PATH");
  const std::string directories = (variable != nullptr ? variable : "/usr/bin:/bin") + furtherFolders;
  for (size_t first = 0; first <= directories.size();) {
    const size_t last = std::min(directories.find(':', first), directories.size());
    std::string path = (last > first ? directories.substr(first, last - first) : ".") + "/" + name;
    if (isExecutable(path)) return path;
    first = last + 1;
  }
  return std::nullopt;
}

std::string findExecutable(const std::string& name, std::string_view advice) {
  if (std::optional<std::string> path = lookUpExecutable(name)) return std::move(*path);
  if (name.find('/') != std::string::npos) fail(Failure::MissingProgram, "{} is not an executable file", name);
  fail(Failure::MissingProgram, "{} is not on the PATH; {}", name, advice);
}

std::string lastErrorLine(const std::string& path) {
  Scanner errors(bytesOfFile(path), path);
  std::string last;
  // clasp follows its error with a hint at --help.
  while (errors.nextLine()) last = startsWith(errors.rest(), "*** Info") ? last : std::string(errors.rest());
  return last.empty() ? "" : "; it said: " + excerpt(last, 200);
}

std::string Process::Exit::describe() const {
  return signalled ? fmt::format("was ended by signal {} ({})", code, strsignal(code))
                   : fmt::format("exited with status {}", code);
}

Process::Process(const std::vector<std::string>& arguments, const Setup& setup)
    : stop_(setup.stop), stopSignal_(setup.stopSignal), onErrorLine_(setup.onErrorLine) {
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) argv.push_back(const_cast<char*>(argument.c_str()));
  argv.push_back(nullptr);

  Pipe errors = onErrorLine_
                    ? makePipe()
                    : Pipe{Descriptor(), setup.errorPath.empty() ? Descriptor() : openForAppending(setup.errorPath)};
  errors_ = std::move(errors.reading);
  if (onErrorLine_) ::fcntl(errors_.number(), F_SETFL, O_NONBLOCK);
  Pipe toChild = setup.hasInput ? makePipe() : Pipe{Descriptor(), Descriptor()};
  Pipe fromChild = makePipe();
  input_ = std::move(toChild.writing);
  output_ = std::move(fromChild.reading);
  if (setup.hasInput) ::fcntl(input_.number(), F_SETFL, O_NONBLOCK);
  const pid_t pid = ::fork();
  if (pid < 0) fail(Failure::Io, "cannot start {}: {}", arguments[0], std::strerror(errno));
  if (pid == 0)
    becomeChild(argv, setup.directory, toChild.reading.number(), fromChild.writing.number(), errors.writing.number());
  // Both sides set the group, since either may run first.
  ::setpgid(pid, pid);
  watchChild(pid_ = pid);
}

Process::~Process() {
  if (pid_ != 0) kill();
}

ByteSource Process::output() {
  return
      [this, source = bytesOfDescriptor(output_.number(), "the output of a child process")](char* buffer, size_t size) {
        if (early_.empty()) {
          await(false);
          return source(buffer, size);
        }
        const size_t count = early_.copy(buffer, size);
        early_.erase(0, count);
        return count;
      };
}

Sink Process::input() {
  return [this](std::string_view text) { send(text); };
}

void Process::followStop() {
  const Urgency urgency = pid_ == 0 ? Urgency::None : stop_.urgency();
  if (urgency == Urgency::None) return;
  if (urgency == Urgency::Now || (sinceAsked_ && sinceAsked_->seconds() > kSecondsToStop)) {
    ::kill(-pid_, SIGKILL);
  } else if (!sinceAsked_) {
    sinceAsked_.emplace();
    ::kill(-pid_, stopSignal_);
  }
}

bool Process::await(bool wantsToSend) {
  while (true) {
    followStop();
    std::array<pollfd, 3> watched{{{output_.number(), POLLIN, 0},
                                   {wantsToSend ? input_.number() : -1, POLLOUT, 0},
                                   {errors_.number(), POLLIN, 0}}};
    const bool failed = ::poll(watched.data(), watched.size(), kMillisecondsBetweenLooks) < 0 && errno != EINTR;
    if (watched[2].revents != 0) passErrorsOn();
    if (failed || watched[0].revents != 0 || watched[1].revents != 0) return watched[0].revents != 0;
  }
}

void Process::passErrorsOn() {
  std::array<char, 4096> chunk{};
  while (errors_.number() >= 0) {
    const ssize_t count = ::read(errors_.number(), chunk.data(), chunk.size());
    if (count < 0) return;
    if (count == 0) errors_.close();
    for (const char c : std::string_view(chunk.data(), static_cast<size_t>(count))) {
      c == '\n' ? onErrorLine_(std::exchange(unfinishedLine_, {})) : unfinishedLine_.push_back(c);
    }
  }
  if (!unfinishedLine_.empty()) onErrorLine_(std::exchange(unfinishedLine_, {}));
}

void Process::send(std::string_view text) {
  while (!text.empty()) {
    if (const ssize_t count = writeWithoutSignal(input_.number(), text); count >= 0) {
      text.remove_prefix(static_cast<size_t>(count));
    } else if (errno != EAGAIN && errno != EINTR) {
      return;
    } else if (await(true)) {
      std::array<char, 4096> chunk{};
      const ssize_t received = ::read(output_.number(), chunk.data(), chunk.size());
      if (received <= 0) return;
      early_.append(chunk.data(), static_cast<size_t>(received));
    }
  }
}

Process::Exit Process::wait() {
  input_.close();
  std::array<char, 4096> discarded{};
  do {
    await(false);
  } while (::read(output_.number(), discarded.data(), discarded.size()) > 0);
  // A child that has closed its output is about to end, as a rule.
  for (useconds_t pause = 20;; pause = std::min<useconds_t>(2 * pause, 1000 * kMillisecondsBetweenLooks)) {
    siginfo_t ended{};
    if (::waitid(P_PID, static_cast<id_t>(pid_), &ended, WEXITED | WNOWAIT | WNOHANG) != 0 || ended.si_pid != 0) break;
    followStop();
    passErrorsOn();
    ::usleep(pause);
  }
  passErrorsOn();
  return kill();
}

Process::Exit Process::kill() {
  ::kill(-pid_, SIGKILL);
  forgetChild(pid_);
  int status = 0;
  while (::waitpid(pid_, &status, 0) < 0 && errno == EINTR) continue;
  pid_ = 0;
  return {WIFSIGNALED(status), WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status)};
}

}  // namespace lp2x::core
