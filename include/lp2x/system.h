// The library itself, and its dealings with the machine.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lp2x {

std::string_view version();

struct Tool {
  std::string_view kind;
  std::string name;
  std::optional<std::string> version;  ///< unset if it is missing, and "?" if it does not tell
  std::string detail;                  ///< where it is, or how to get it
};

/// The grounders, solvers and counters that lp2x can run by name, each in the form that it would use.
std::vector<Tool> findTools(const std::string& python = "");

/// Makes a folder count as the last of PATH. It must be called before there are threads that look anything up.
void lookUpAlsoIn(const std::string& folder);

/// For a signal handler that is about to end the process: ends all solvers and grounders, and removes their files.
void cleanUpAtSignal();

/// For a program that does little but call lp2x: makes the allocator keep freed memory, which saves page faults.
void tuneAllocator();

/// For such a program's operator new: asks the kernel to back a large block with huge pages.
void preferHugePages(void* block, size_t size);

struct TuningValue {
  std::string name;
  double usual;
  double least;
  double most;
  std::string_view meaning;
};

/// Any release may change these.
std::vector<TuningValue> tuningValues();

}  // namespace lp2x
