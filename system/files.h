// Owners of file descriptors, scratch directories and output files. Each cleans up after itself, so that an error
// leaves nothing half written.
#pragma once

#include <list>
#include <optional>
#include <string>
#include <vector>

#include "formats/io/output.h"
#include "system/cleanup.h"

namespace lp2x::core {

class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  int number() const { return number_; }
  /// Closes the file, and returns false if data could not be written after all.
  bool close();

 private:
  int number_;
};

Descriptor createFile(const std::string& path);
/// Creates the file if it is missing.
Descriptor openForAppending(const std::string& path);

/// Creates a file and lets `write` fill it.
void writeFile(const std::string& path, const std::function<void(Output&)>& write);

/// A private directory for files that child processes read and write.
class ScratchDirectory {
 public:
  ScratchDirectory();
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  ~ScratchDirectory();

  const std::string& path() const { return directory_.path(); }
  std::string reserve(const std::string& name);

 private:
  TemporaryPath directory_;
  std::list<TemporaryPath> files_;
};

/// Implements the public OutputFile.
class Destination {
 public:
  Destination(const std::string& path, const std::vector<std::string>& inputs);

  const Sink& sink() const { return sink_; }
  void commit();

 private:
  std::string path_;
  std::optional<TemporaryPath> temporary_;
  Descriptor descriptor_;
  Sink sink_;
};

}  // namespace lp2x::core
