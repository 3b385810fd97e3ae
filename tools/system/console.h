#pragma once

#include <functional>
#include <optional>
#include <string>

#include "libtranslate/base/report.h"
#include "libtranslate/base/stopwatch.h"

namespace lp2x::core {

/// Warnings, statistics and, for long work on a terminal, progress. All go to standard error.
class Console : public Report {
 public:
  explicit Console(std::string_view program, bool statistics = false);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() override { clearProgress(); }

  void warn(const std::string& message) override;
  void inform(const std::string& message) override;
  void bounded(uint32_t rank, int64_t bound) override;
  void finished(std::string_view stage, std::initializer_list<Size> sizes) override;
  /// A line of another program.
  void relay(std::string_view line);
  /// Standard output may go to the same terminal.
  void clearProgress();

 private:
  std::string_view program_;
  bool statistics_;
  bool isTerminal_;
  bool showsProgress_ = false;
  std::optional<std::pair<uint32_t, int64_t>> shownBound_;
  Stopwatch total_;
  Stopwatch stage_;
};

/// Runs a program's body, and turns any exception into a message and an exit status.
int runMain(std::string_view program, const std::function<int()>& body);

}  // namespace lp2x::core
