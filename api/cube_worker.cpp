#include "api/call.h"
#include "api/cluster/messages.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/driver/cube_solver.h"
#include "lp2x/cluster.h"
#include "solvers/lineup.h"

namespace lp2x {

struct CubeWorker::State {
  explicit State(core::ClusterJob job) : settings(std::move(job.settings)), input(job.inquiry.options, {}) {
    input.serveCubes(std::move(job.inquiry));
  }

  core::CubeResult solve(const core::CubeTask& task, core::Call& call) {
    if (!solver) {
      core::SolverRequest request{settings.solver};
      // An optimization keeps the user's seed, so that its search of the whole problem is like that of one thread.
      if (task.goal == core::CubeTask::List && !core::namesExternalSolver(request)) request.seed += task.seed;
      solver.emplace(input, worker, noClauses, core::lineUp(request, input.inquiry(call), call)[0],
                     core::builtInMembers({}, 1)[0]);
    }
    return solver->solve(task, call.stop());
  }

  Settings settings;
  core::DriverInput input;
  core::Worker worker{input};
  const core::LateClauses noClauses{};
  std::optional<core::CubeSolver> solver;
};

CubeWorker::CubeWorker(std::string_view job, const std::string& python)
    : state_(std::make_unique<State>(core::unpackJob(job))) {
  if (std::string& named = state_->settings.solver.python; !named.empty() && !python.empty()) named = python;
}

CubeWorker::CubeWorker(CubeWorker&& other) noexcept = default;
CubeWorker& CubeWorker::operator=(CubeWorker&& other) noexcept = default;
CubeWorker::~CubeWorker() = default;

std::string CubeWorker::solve(std::string_view task, const std::function<bool()>& isCancelled) {
  Callbacks callbacks;
  callbacks.isCancelled = isCancelled;
  core::Call call(state_->settings, callbacks);
  core::CubeResult result;
  try {
    core::CubeTask unpacked = core::unpackTask(task);
    if (isCancelled) {
      unpacked.seconds *= unpacked.stretch;
      unpacked.secondsToReport *= unpacked.stretch;
    }
    result = state_->solve(unpacked, call);
  } catch (const Error& error) {
    result.failure = {error.failure(), error.what()};
  }
  return core::packResult(result);
}

}  // namespace lp2x
