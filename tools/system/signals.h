// What must happen when a signal ends or interrupts the process.
#pragma once

#include <string>
#include <sys/types.h>
#include <thread>

#include "libtranslate/base/stop.h"

namespace lp2x::core {

/// From here on a signal that ends the process also ends the children and removes the temporary paths, and a closed
/// pipe or a file size limit is a write error instead of a signal.
void installSignalHandlers();

/// While this exists, those signals, and the time limit if it is positive, are interruptions. One that the work cannot
/// be waited for makes another thread call `lastWords`, which completes the output and gives the exit status.
class Interruptions {
 public:
  Interruptions(double timeLimit, std::function<int()> lastWords);
  Interruptions(const Interruptions&) = delete;
  Interruptions& operator=(const Interruptions&) = delete;
  ~Interruptions();

  /// From here on the work asks `interrupted`, so it is waited for until a second signal.
  static void defer();

 private:
  std::thread speaker_;
};

bool interrupted();
Stop stopAtInterruption();
/// Whether the first interruption was the time limit.
bool timedOut();

/// A child process, which leads a group of its own, and must end with us.
void watchChild(pid_t child);
void forgetChild(pid_t child);

/// Removes a file or an empty directory when it goes out of scope, or when a signal ends the process.
class TemporaryPath {
 public:
  explicit TemporaryPath(std::string path);
  TemporaryPath(const TemporaryPath&) = delete;
  TemporaryPath& operator=(const TemporaryPath&) = delete;
  ~TemporaryPath();

  const std::string& path() const { return path_; }

 private:
  const std::string path_;
};

}  // namespace lp2x::core
