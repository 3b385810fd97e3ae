// A ModuleHost is a Python process that serves one solver module. Starting Python and importing a solver takes far
// longer than a small question does, so each thread keeps its last idle host for the next session.
#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/base/threads.h"
#include "solvers/call.h"
#include "system/files.h"
#include "system/process.h"

namespace lp2x::core {

class ModuleHost {
 public:
  /// Returns this thread's idle host if it fits the call, and otherwise a new one. `server` is the script in modules/.
  static std::unique_ptr<ModuleHost> acquire(const SolverCall& call, std::string_view server);
  /// Keeps a host that has answered all of its questions.
  static void release(std::unique_ptr<ModuleHost> host);

  ModuleHost(const SolverCall& call, std::string_view server);

  Output& requests() { return requests_; }
  Scanner& replies();
  Process::Exit wait() { return process_.wait(); }
  const std::string& errorPath() const { return errorPath_; }
  /// False in a child of `fork`, where the process is that of the parent.
  bool isOurs() const;

 private:
  std::vector<std::string> install(std::string_view server);

  const std::vector<std::string> identity_;  ///< the interpreter, the server, the module and its arguments
  const std::string outputName_;
  const pid_t owner_;
  const uint64_t thread_ = numberOfThisThread();
  Stop stop_;  ///< is that of the current session
  ScratchDirectory scratch_;
  const std::string errorPath_;
  Process process_;
  Output requests_;
  std::optional<Scanner> replies_;
};

}  // namespace lp2x::core
