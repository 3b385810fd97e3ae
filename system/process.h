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
/// The path of an executable, looked up on PATH unless `name` has a slash.
std::optional<std::string> lookUpExecutable(const std::string& name);
/// The same for one that must be there. `advice` says how to get it.
std::string findExecutable(const std::string& name, std::string_view advice);

/// The last line of a child's messages, as the end of a sentence of ours.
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
    std::string errorPath{};  ///< for its standard error; empty for ours
    std::string directory{};  ///< in which it runs; empty for ours
    bool hasInput = false;
    /// While we wait for the child, this is followed: it gets `stopSignal`, and is killed if that does not end it in
    /// time.
    Stop stop{};
    /// Takes the lines of its standard error, in place of `errorPath`, while we wait for the child.
    std::function<void(std::string_view)> onErrorLine{};
    int stopSignal = SIGINT;
  };

  /// `arguments` start with the path.
  Process(const std::vector<std::string>& arguments, const Setup& setup);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  ByteSource output();
  /// What a child no longer reads is dropped: its output or its exit tells why.
  Sink input();

  bool running() const { return pid_ != 0; }

  /// Discards the rest of the output first, so that the child cannot block on it.
  Exit wait();
  Exit kill();

 private:
  void send(std::string_view text);
  void followStop();
  /// Waits for its output, or for room in its input. Returns whether there is output.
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
