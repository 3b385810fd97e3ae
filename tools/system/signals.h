// What must happen when a signal ends or interrupts the process.
#pragma once

#include <string>
#include <sys/types.h>

#include "libtranslate/base/stop.h"

namespace lp2x::core {

/// From here on SIGINT, SIGTERM and SIGHUP end the children and remove the temporary paths, and a closed pipe or a file
/// size limit is a write error instead of a signal.
void installSignalHandlers();

struct LastWords {
  std::string atSignal;
  std::string atTimeLimit;
};

/// Makes the signals, and the time limit if it is positive, an interruption. Until `deferInterruptions`, one prints
/// `lastWords` and exits with status 1.
void enableInterruptions(double timeLimit, LastWords lastWords);

/// From here on the first interruption only makes `interrupted` true.
void deferInterruptions();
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
