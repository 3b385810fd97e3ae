#include "libtranslate/solve/driver/cube_threads.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

CubeThreads::CubeThreads(DriverInput& input, const std::vector<Member>& members,
                         const std::vector<std::unique_ptr<Worker>>& workers, const LateClauses& clauses,
                         Report& report, const Stop& stop) {
  for (const uint32_t i : upTo(members.size())) {
    LP2X_ASSERT(members[i].isBuiltIn);
    solvers_.emplace_back(input, *workers[i], clauses, members[i], members[i]);
  }
  solvers_[0].prepare(report, stop);
}

CubeThreads::~CubeThreads() {
  {
    const std::scoped_lock lock(mutex_);
    isOver_ = true;
  }
  hasTask_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

/// A thread is added only when a task needs it, so a program that the first cube settles costs no further solver.
void CubeThreads::submit(uint64_t ticket, CubeTask task) {
  if (threads_.size() < solvers_.size()) {
    threads_.emplace_back([this, &solver = solvers_[threads_.size()], values = tuning()] {
      const TuningScope scope(values);
      work(solver);
    });
  }
  const std::scoped_lock lock(mutex_);
  tasks_.emplace_back(ticket, std::move(task));
  hasTask_.notify_one();
}

std::optional<CubePool::Reply> CubeThreads::await() {
  constexpr std::chrono::milliseconds kMoment(20);
  std::unique_lock lock(mutex_);
  hasReply_.wait_for(lock, kMoment, [&] { return error_ || !replies_.empty(); });
  if (error_) std::rethrow_exception(error_);
  if (replies_.empty()) return std::nullopt;
  Reply reply = std::move(replies_.front());
  replies_.pop_front();
  return reply;
}

void CubeThreads::work(CubeSolver& solver) try {
  const Stop stop{[this] { return isOver_ ? Urgency::Now : Urgency::None; }};
  for (std::unique_lock lock(mutex_);;) {
    hasTask_.wait(lock, [&] { return isOver_ || !tasks_.empty(); });
    if (isOver_) return;
    const auto [ticket, task] = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    CubeResult result = solver.solve(task, stop);
    lock.lock();
    replies_.emplace_back(ticket, std::move(result));
    hasReply_.notify_one();
  }
} catch (...) {
  const std::scoped_lock lock(mutex_);
  error_ = std::current_exception();
  hasReply_.notify_one();
}

}  // namespace lp2x::core
