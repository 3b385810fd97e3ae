#include "solvers/module_host.h"

#include <unistd.h>

#include "system/embedded_files.h"

namespace lp2x::core {
namespace {

std::vector<std::string> identityOf(const SolverCall& call, std::string_view server) {
  std::vector<std::string> words{call.executable, std::string(server), std::string(call.spec.module)};
  if (!call.request.logPath.empty()) words.emplace_back("--log");
  words.insert(words.end(), call.request.arguments.begin(), call.request.arguments.end());
  return words;
}

/// A child of `fork` must neither use nor end the host of its parent.
struct EndIfOurs {
  void operator()(ModuleHost* host) const {
    if (host->isOurs()) delete host;
  }
};

/// A process ends with the thread that has started it, so no other thread could take it over.
thread_local std::unique_ptr<ModuleHost, EndIfOurs> idleHost;

}  // namespace

std::unique_ptr<ModuleHost> ModuleHost::acquire(const SolverCall& call, std::string_view server) {
  if (!idleHost || !idleHost->isOurs() || idleHost->identity_ != identityOf(call, server) ||
      !call.request.logPath.empty()) {
    idleHost.reset();
    return std::make_unique<ModuleHost>(call, server);
  }
  idleHost->stop_ = call.request.stop;
  return std::unique_ptr<ModuleHost>(idleHost.release());
}

void ModuleHost::release(std::unique_ptr<ModuleHost> host) {
  if (!host->isOurs() || host->thread_ != numberOfThisThread()) return;
  host->stop_ = {};
  // An empty line ends the session, which frees its model.
  (host->requests_ << '\n').flush();
  idleHost.reset(host.release());
}

ModuleHost::ModuleHost(const SolverCall& call, std::string_view server)
    : identity_(identityOf(call, server)),
      outputName_(fmt::format("the output of {}", call.spec.name)),
      owner_(::getpid()),
      stop_(call.request.stop),
      errorPath_(call.request.logPath.empty() ? scratch_.reserve("errors") : call.request.logPath),
      process_(install(server), {errorPath_, "", true, {[this] { return stop_.urgency(); }}}),
      requests_(process_.input()) {}

/// Returns the command line. The interpreter then imports the module while the input is written.
std::vector<std::string> ModuleHost::install(std::string_view server) {
  installSources(moduleSources(), scratch_);
  std::vector<std::string> line{identity_[0], "-B", fmt::format("{}/{}", scratch_.path(), server)};
  line.insert(line.end(), identity_.begin() + 2, identity_.end());
  return line;
}

Scanner& ModuleHost::replies() { return replies_ ? *replies_ : replies_.emplace(process_.output(), outputName_); }

bool ModuleHost::isOurs() const { return owner_ == ::getpid(); }

}  // namespace lp2x::core
