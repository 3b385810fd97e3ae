// Cube and conquer on the workers of any engine that runs tasks, such as Dask or MPI. lp2x splits the search and checks
// the answers, and the engine only has to bring bytes to a CubeWorker and back. docs/parallel.md is the manual.
#pragma once

#include "lp2x/settings.h"

namespace lp2x {

/// The caller's side. A Solver whose settings have one uses it from one thread, for one search at a time.
class Cluster {
 public:
  struct Reply {
    uint64_t ticket;
    std::string bytes;  ///< what `CubeWorker::solve` has returned, or else the reason for the failure
    bool hasFailed;
    uint32_t workerCount;  ///< as far as it is known by now
  };

  virtual ~Cluster() = default;

  /// Begins a search. The file has the bytes from which each worker makes its CubeWorker, and stays until `close`.
  virtual void open(const std::string& jobPath) = 0;
  virtual void submit(uint64_t ticket, const std::string& task) = 0;
  /// Waits for at most a moment. Each ticket must get exactly one reply.
  virtual std::optional<Reply> await() = 0;
  /// Ends the work on the tasks that have had no reply.
  virtual void close() noexcept = 0;
};

/// A worker's side. It keeps its solver from task to task, and is for one thread.
class CubeWorker {
 public:
  /// If the caller has named a Python for the solver, this one takes its place.
  explicit CubeWorker(std::string_view job, const std::string& python = "");
  CubeWorker(CubeWorker&& other) noexcept;
  CubeWorker& operator=(CubeWorker&& other) noexcept;
  ~CubeWorker();

  /// Failures are part of the result. The task ends early once `isCancelled` returns true. Give that function only if
  /// it hears of `Cluster::close`, since a worker that has one may take very long over a task.
  std::string solve(std::string_view task, const std::function<bool()>& isCancelled = {});

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace lp2x
