// What must not outlive the process, even if a signal ends it.
#pragma once

#include <string>
#include <sys/types.h>

namespace lp2x::core {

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

/// Safe in a signal handler, after which the process must end.
void endChildrenAndRemovePaths();

}  // namespace lp2x::core
