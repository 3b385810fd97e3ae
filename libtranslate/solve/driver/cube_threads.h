// CubeThreads is the pool of cube and conquer within one process. Its threads read one input and one translation.
#pragma once

#include <condition_variable>
#include <deque>
#include <thread>

#include "libtranslate/solve/driver/cube_solver.h"

namespace lp2x::core {

class CubeThreads : public CubePool {
 public:
  /// The members must be built-in, and each has a worker. The input is translated here, and the threads start at the
  /// first task.
  CubeThreads(DriverInput& input, const std::vector<Member>& members,
              const std::vector<std::unique_ptr<Worker>>& workers, const LateClauses& clauses, Report& report,
              const Stop& stop);
  CubeThreads(const CubeThreads&) = delete;
  CubeThreads& operator=(const CubeThreads&) = delete;
  ~CubeThreads() override;

  uint32_t workerCount() const override { return checkedCount(solvers_.size()); }
  bool isRemote() const override { return false; }
  void submit(uint64_t ticket, CubeTask task) override;
  std::optional<Reply> await() override;

 private:
  void work(CubeSolver& solver);

  std::deque<CubeSolver> solvers_;
  std::vector<std::thread> threads_;
  std::atomic<bool> isOver_{false};
  std::mutex mutex_;  ///< for all below
  std::condition_variable hasTask_;
  std::condition_variable hasReply_;
  std::deque<std::pair<uint64_t, CubeTask>> tasks_;
  std::deque<Reply> replies_;
  std::exception_ptr error_;
};

}  // namespace lp2x::core
