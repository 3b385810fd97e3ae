// Keeps track of child processes and temporary files, so that none outlives lp2x even if a signal ends it.
#pragma once

#include <string>
#include <sys/types.h>

namespace lp2x::core {

/// Registers a child process that must end with this one. The child must lead a process group of its own.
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

/// Ends all children and removes all temporary paths. It is safe in a signal handler, after which the process must end.
void endChildrenAndRemovePaths();

}  // namespace lp2x::core
