#include "system/files.h"

#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <unistd.h>

#include "libtranslate/base/fail.h"

namespace lp2x::core {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kReadWrite = 0666;

[[noreturn]] void failToWrite(const std::string& path) {
  fail(Failure::Io, "cannot write {}: {}", path, std::strerror(errno));
}

std::string makeScratchDirectory() {
  const char* parent = std::getenv("TMPDIR");
  std::string path = (fs::absolute(parent != nullptr && *parent != '\0' ? parent : "/tmp") / "lp2x-XXXXXX").string();
  if (::mkdtemp(path.data()) == nullptr) failToWrite(path);
  return path;
}

void refuseToOverwrite(const std::string& path, const struct stat& target, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) {
    struct stat source {};
    const int status = input == "-" ? ::fstat(STDIN_FILENO, &source) : ::stat(input.c_str(), &source);
    if (status == 0 && source.st_dev == target.st_dev && source.st_ino == target.st_ino) {
      fail(Failure::Usage, "{} is an input, and would be overwritten; choose another name", path);
    }
  }
}

Descriptor openForWriting(const std::string& path, int flag) {
  Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | flag, kReadWrite));
  if (file.number() < 0) failToWrite(path);
  return file;
}

mode_t defaultPermissions() {
  const mode_t mask = ::umask(0);
  ::umask(mask);
  return kReadWrite & ~mask;
}

}  // namespace

bool Descriptor::close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

Descriptor createFile(const std::string& path) { return openForWriting(path, O_TRUNC); }
Descriptor openForAppending(const std::string& path) { return openForWriting(path, O_APPEND); }

void writeFile(const std::string& path, const std::function<void(Output&)>& write) {
  Descriptor file = createFile(path);
  Output out(sinkOfDescriptor(file.number(), path));
  write(out);
  out.flush();
  if (!file.close()) failToWrite(path);
}

ScratchDirectory::ScratchDirectory() : directory_(makeScratchDirectory()) {}

ScratchDirectory::~ScratchDirectory() {
  // A solver may have left files of its own next to its input.
  std::error_code ignored;
  fs::remove_all(directory_.path(), ignored);
}

std::string ScratchDirectory::reserve(const std::string& name) {
  return files_.emplace_back(directory_.path() + "/" + name).path();
}

Destination::Destination(const std::string& path, const std::vector<std::string>& inputs) : path_(path) {
  if (path.empty() || path == "-" || path == "/dev/stdout") {
    sink_ = sinkOfDescriptor(STDOUT_FILENO, "standard output");
    return;
  }
  struct stat target {};
  const bool exists = ::stat(path.c_str(), &target) == 0;
  if (exists && !S_ISREG(target.st_mode)) {
    descriptor_ = createFile(path);
  } else {
    if (exists) {
      refuseToOverwrite(path, target, inputs);
      path_ = fs::canonical(path);  // A symbolic link stays one.
    }
    std::string temporary = (fs::path(path_).parent_path() / ".lp2x-XXXXXX").string();
    descriptor_ = Descriptor(::mkostemp(temporary.data(), O_CLOEXEC));
    if (descriptor_.number() < 0) failToWrite(path);
    temporary_.emplace(temporary);
    ::fchmod(descriptor_.number(), exists ? target.st_mode & ACCESSPERMS : defaultPermissions());
  }
  sink_ = sinkOfDescriptor(descriptor_.number(), path);
}

void Destination::commit() {
  if (!descriptor_.close() || (temporary_ && ::rename(temporary_->path().c_str(), path_.c_str()) != 0)) {
    failToWrite(path_);
  }
}

}  // namespace lp2x::core
