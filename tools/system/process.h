#pragma once

#include <string>
#include <vector>

#include "formats/io/bytes.h"
#include "tools/system/files.h"

namespace lp2x::core {

/// The path of an executable, looked up on PATH unless `name` has a slash. `advice` says how to get a missing one.
std::string findExecutable(const std::string& name, std::string_view advice);

/// A child process without a shell and without standard input. It and its own children end with this object.
class Process {
 public:
  struct Exit {
    bool signalled;
    int code;

    std::string describe() const;
  };

  /// `arguments` start with the path. Standard error goes to `errorPath`, or if that is empty, to ours.
  Process(const std::vector<std::string>& arguments, const std::string& errorPath);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  ByteSource output() const { return bytesOfDescriptor(output_.number(), "the output of a child process"); }

  bool running() const { return pid_ != 0; }

  /// Discards the rest of the output first, so that the child cannot block on it.
  Exit wait();
  Exit kill();

 private:
  pid_t pid_ = 0;
  Descriptor output_;
};

}  // namespace lp2x::core
