// Runs grounders and solvers as child processes. Each child leads a process group and dies with lp2x, so that no solver
// is left running, and all waiting can be stopped.
#pragma once

#include <csignal>
#include <string>
#include <vector>

#include "formats/io/bytes.h"
#include "libtranslate/base/stop.h"
#include "libtranslate/base/stopwatch.h"
#include "system/files.h"

namespace lp2x::core {

/// Makes a folder count as the last of PATH. It must be called before there are threads that look anything up.
void appendToSearchPath(const std::string& folder);
/// Returns the path of an executable, looked up on PATH unless `name` has a slash.
std::optional<std::string> lookUpExecutable(const std::string& name);
/// Does as `lookUpExecutable`, but fails with `advice` on how to get the program if it is missing.
std::string findExecutable(const std::string& name, std::string_view advice);

/// Returns the last line of a child's messages, in a form that can end a sentence of an error.
std::string lastErrorLine(const std::string& path);

/// A child process without a shell. It and its own children end with this object.
class Process {
 public:
  struct Exit {
    bool signalled;
    int code;

    std::string describe() const;
  };

  struct Setup {
    std::string errorPath{};  ///< the file to which the child's standard error is added; empty to share ours
    std::string directory{};  ///< the directory in which the child runs; empty for ours
    bool hasInput = false;
    /// If this says yes during a wait, the child gets `stopSignal`, and is killed if that does not end it in time.
    Stop stop{};
    /// Takes the lines of the child's standard error during a wait, in place of `errorPath`.
    std::function<void(std::string_view)> onErrorLine{};
    int stopSignal = SIGINT;
  };

  /// `arguments` start with the path of the executable.
  Process(const std::vector<std::string>& arguments, const Setup& setup);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  ByteSource output();
  /// Returns the child's standard input. What it no longer reads is dropped, since its output or its exit tells why.
  Sink input();

  bool running() const { return pid_ != 0; }

  /// Waits for the child to end. The rest of its output is discarded first, so that it cannot block on that.
  Exit wait();
  Exit kill();

 private:
  void send(std::string_view text);
  void followStop();
  /// Waits for the child's output, or for space in its input. Returns whether there is output.
  bool await(bool wantsToSend);
  void passErrorsOn();

  const Stop stop_;
  const int stopSignal_;
  std::optional<Stopwatch> sinceAsked_;
  pid_t pid_ = 0;
  Descriptor input_;
  Descriptor output_;
  Descriptor errors_;
  const std::function<void(std::string_view)> onErrorLine_;
  std::string unfinishedLine_;
  std::string early_;  ///< output that had to be read while sending, lest both sides wait
};

}  // namespace lp2x::core
