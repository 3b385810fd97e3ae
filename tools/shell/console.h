// The Console prints a command's warnings, statistics and, for long work on a terminal, progress. All go to standard
// error, so that standard output has only results.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>

#include "lp2x/settings.h"

namespace lp2x::shell {

class Console {
 public:
  explicit Console(std::string_view program, bool statistics = false);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { clearProgress(); }

  /// Returns callbacks that print here. They must not outlive the console.
  Callbacks callbacks();
  void warn(const std::string& message);
  /// Erases the line of progress, since standard output may go to the same terminal.
  void clearProgress();
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

 private:
  void printLine(std::string_view line);
  void showBound(uint32_t rank, int64_t bound);
  void showStage(const Stage& stage);

  std::string_view program_;
  bool statistics_;
  bool isTerminal_;
  bool showsProgress_ = false;
  std::optional<std::pair<uint32_t, int64_t>> shownBound_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Runs a program's body, and turns any exception into a message and an exit status.
int runMain(std::string_view program, const std::function<int()>& body);

}  // namespace lp2x::shell
