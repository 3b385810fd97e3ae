// What the library knows of itself and of the machine: its version, the solvers that are installed, and its tuning
// values. The rest is for a program that does little but call lp2x.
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
  std::optional<std::string> version;  ///< unset if the tool is missing, and "?" if it does not tell its version
  std::string detail;                  ///< where the tool is, or how to get it
};

/// Returns the grounders, solvers and counters that lp2x can run by name, each in the form that it would use.
std::vector<Tool> findTools(const std::string& python = "");

/// Makes a folder count as the last of PATH. It must be called before there are threads that look anything up.
void lookUpAlsoIn(const std::string& folder);

/// Ends all solvers and grounders, and removes their files. A signal handler may call it just before it ends the
/// process.
void cleanUpAtSignal();

enum class AllocatorGoal {
  Speed,   ///< freed memory is kept, which saves page faults and suits a translation
  Memory,  ///< large blocks go back to the system, so that a long search does not hold on to what its translation
           ///< needed
};

/// It affects the whole process.
void tuneAllocator(AllocatorGoal goal = AllocatorGoal::Speed);

/// Asks the kernel to back a large block with huge pages. It is meant for a program's own operator new.
void preferHugePages(void* block, size_t size);

struct TuningValue {
  std::string name;
  double usual;
  double least;
  double most;
  std::string_view meaning;
};

/// Returns the tuning values. Any release may change their names and defaults.
std::vector<TuningValue> tuningValues();

}  // namespace lp2x
