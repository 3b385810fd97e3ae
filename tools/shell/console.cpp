#include "tools/shell/console.h"

#include <cstdio>
#include <filesystem>
#include <fmt/format.h>
#include <unistd.h>
#include <utility>

#include "lp2x/error.h"
#include "lp2x/system.h"
#include "tools/shell/signals.h"

namespace lp2x::shell {
namespace {

constexpr double kSecondsBeforeProgress = 1;

/// A failing standard error is no reason to give up.
void say(const std::string& text) { std::fputs(text.c_str(), stderr); }

int complain(std::string_view program, std::string_view message, Failure failure) {
  say(fmt::format("{}: error: {}\n", program, message));
  return static_cast<int>(failure);
}

}  // namespace

Console::Console(std::string_view program, bool statistics)
    : program_(program), statistics_(statistics), isTerminal_(::isatty(STDERR_FILENO) != 0) {}

void Console::clearProgress() {
  if (std::exchange(showsProgress_, false)) say("\r\033[K");
}

Callbacks Console::callbacks() {
  Callbacks callbacks;
  callbacks.onWarning = [this](const std::string& message) { warn(message); };
  callbacks.onNote = [this](const std::string& message) { printLine(fmt::format("{}: {}", program_, message)); };
  callbacks.onGrounderLine = [this](std::string_view line) { printLine(line); };
  callbacks.onStage = [this](const Stage& stage) { showStage(stage); };
  callbacks.onBound = [this](uint32_t rank, int64_t bound) { showBound(rank, bound); };
  return callbacks;
}

void Console::warn(const std::string& message) { printLine(fmt::format("{}: warning: {}", program_, message)); }

void Console::printLine(std::string_view line) {
  clearProgress();
  say(fmt::format("{}\n", line));
}

void Console::showBound(uint32_t rank, int64_t bound) {
  const bool isNew = std::exchange(shownBound_, std::pair(rank, bound)) != std::pair(rank, bound);
  if (isTerminal_ ? !isNew && showsProgress_ : !isNew || !statistics_) return;
  clearProgress();
  say(fmt::format("{}: lower bound {}{} after {:.1f} s{}", program_, bound,
                  rank == 0 ? "" : fmt::format(" for cost {}", rank + 1), seconds(), isTerminal_ ? "" : "\n"));
  showsProgress_ = isTerminal_;
}

void Console::showStage(const Stage& stage) {
  clearProgress();
  if (statistics_) {
    std::string line = fmt::format("{:<12}{:8.3f} s", stage.name, stage.seconds);
    for (const auto& [name, size] : stage.sizes) line += fmt::format("  {}: {}", name, size);
    say(line + '\n');
  } else if (seconds() > kSecondsBeforeProgress && isTerminal_) {
    say(fmt::format("{}: {} done after {:.1f} s", program_, stage.name, seconds()));
    showsProgress_ = true;
  }
}

int runMain(std::string_view program, const std::function<int()>& body) {
  tuneAllocator();
  installSignalHandlers();
  try {
    return body();
  } catch (const ClosedPipe& error) {
    return static_cast<int>(error.failure());
  } catch (const GrounderError& error) {
    say(fmt::format("{}\n", error.what()));
    return static_cast<int>(error.failure());
  } catch (const Error& error) {
    return complain(program, error.what(), error.failure());
  } catch (const std::bad_alloc&) {
    return complain(program, "out of memory", Failure::Memory);
  } catch (const std::filesystem::filesystem_error& error) {
    return complain(program, error.what(), Failure::Io);
  } catch (const std::exception& error) {
    return complain(program, error.what(), Failure::Solver);
  }
}

}  // namespace lp2x::shell
