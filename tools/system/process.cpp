#include "tools/system/process.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "libtranslate/base/fail.h"

namespace lp2x::core {
namespace {

bool isExecutable(const std::string& path) {
  struct stat file {};
  return ::stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode) && ::access(path.c_str(), X_OK) == 0;
}

[[noreturn]] void becomeChild(const std::vector<char*>& argv, int output, int errors) {
  ::setpgid(0, 0);
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  for (const int signal : {SIGPIPE, SIGXFSZ, SIGINT, SIGTERM, SIGALRM}) std::signal(signal, SIG_DFL);
  // Outside the foreground group, writing a message to the terminal could stop the child.
  std::signal(SIGTTOU, SIG_IGN);
  ::dup2(::open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
  ::dup2(output, STDOUT_FILENO);
  if (errors >= 0) ::dup2(errors, STDERR_FILENO);
  ::execv(argv[0], argv.data());
  constexpr int kCannotExecute = 126;
  ::_exit(kCannotExecute);
}

}  // namespace

std::string findExecutable(const std::string& name, std::string_view advice) {
  if (name.find('/') != std::string::npos) {
    if (isExecutable(name)) return name;
    fail(Failure::MissingProgram, "{} is not an executable file", name);
  }
  const char* variable = std::getenv("PATH");
  const std::string directories = variable != nullptr ? variable : "/usr/bin:/bin";
  for (size_t first = 0; first <= directories.size();) {
    const size_t last = std::min(directories.find(':', first), directories.size());
    std::string path = (last > first ? directories.substr(first, last - first) : ".") + "/" + name;
    if (isExecutable(path)) return path;
    first = last + 1;
  }
  fail(Failure::MissingProgram, "{} is not on the PATH; {}", name, advice);
}

std::string Process::Exit::describe() const {
  return signalled ? fmt::format("was ended by signal {} ({})", code, strsignal(code))
                   : fmt::format("exited with status {}", code);
}

Process::Process(const std::vector<std::string>& arguments, const std::string& errorPath) {
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) argv.push_back(const_cast<char*>(argument.c_str()));
  argv.push_back(nullptr);

  const Descriptor errors = errorPath.empty() ? Descriptor() : createFile(errorPath);
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) fail(Failure::Io, "cannot make a pipe: {}", std::strerror(errno));
  output_ = Descriptor(ends[0]);
  const Descriptor writingEnd(ends[1]);
  const pid_t pid = ::fork();
  if (pid < 0) fail(Failure::Io, "cannot start {}: {}", arguments[0], std::strerror(errno));
  if (pid == 0) becomeChild(argv, writingEnd.number(), errors.number());
  // Both sides set the group, since either may run first.
  ::setpgid(pid, pid);
  watchChild(pid_ = pid);
}

Process::~Process() {
  if (pid_ != 0) kill();
}

Process::Exit Process::wait() {
  std::array<char, 4096> discarded{};
  while (::read(output_.number(), discarded.data(), discarded.size()) > 0) continue;
  siginfo_t ignored{};
  while (::waitid(P_PID, static_cast<id_t>(pid_), &ignored, WEXITED | WNOWAIT) != 0 && errno == EINTR) continue;
  return kill();
}

Process::Exit Process::kill() {
  ::kill(-pid_, SIGKILL);
  watchChild(0);
  int status = 0;
  while (::waitpid(pid_, &status, 0) < 0 && errno == EINTR) continue;
  pid_ = 0;
  return {WIFSIGNALED(status), WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status)};
}

}  // namespace lp2x::core
