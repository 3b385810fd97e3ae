// The native half of lp2x/_cluster.py: a Cluster whose functions are those of a Python object, and a CubeWorker.
#include <chrono>
#include <nanobind/stl/tuple.h>

#include "python/values.h"

namespace lp2x {
namespace {

class PythonCluster : public Cluster {
 public:
  explicit PythonCluster(nb::handle dispatcher) : dispatcher_(dispatcher) {}

  void open(const std::string& jobPath) override {
    const nb::gil_scoped_acquire gil;
    dispatcher_.attr("open")(toBytes(jobPath));
  }

  void submit(uint64_t ticket, const std::string& task) override {
    const nb::gil_scoped_acquire gil;
    dispatcher_.attr("submit")(ticket, toBytes(task));
  }

  std::optional<Reply> await() override {
    const nb::gil_scoped_acquire gil;
    const nb::object reply = dispatcher_.attr("wait")();
    if (reply.is_none()) return std::nullopt;
    const auto [ticket, bytes, hasFailed, workerCount] =
        nb::cast<std::tuple<uint64_t, nb::bytes, bool, uint32_t>>(reply);
    return Reply{ticket, textOf(bytes), hasFailed, workerCount};
  }

  void close() noexcept override {
    const nb::gil_scoped_acquire gil;
    try {
      dispatcher_.attr("close")();
    } catch (nb::python_error& error) {
      error.discard_as_unraisable("the end of a search on a cluster");
    }
  }

 private:
  const nb::handle dispatcher_;
};

/// The solver asks at each conflict whether to stop, which is far too often for a function that needs the GIL.
std::function<bool()> askedNowAndThen(nb::handle isCancelled) {
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds kPause(100);
  if (isCancelled.is_none()) return {};
  return [isCancelled, next = Clock::now() + kPause]() mutable {
    if (Clock::now() < next) return false;
    next = Clock::now() + kPause;
    const nb::gil_scoped_acquire gil;
    return nb::cast<bool>(isCancelled());
  };
}

nb::bytes solveTask(CubeWorker& worker, const nb::bytes& task, nb::handle isCancelled) {
  const std::string bytes = textOf(task);
  std::string result;
  {
    const nb::gil_scoped_release released;
    result = worker.solve(bytes, askedNowAndThen(isCancelled));
  }
  return toBytes(result);
}

}  // namespace

std::shared_ptr<Cluster> clusterOf(nb::handle dispatcher) {
  return dispatcher.is_none() ? nullptr : std::make_shared<PythonCluster>(dispatcher);
}

void defineCubeWorker(nb::module_& module) {
  nb::class_<CubeWorker>(module, "CubeWorker")
      .def("__init__",
           [](CubeWorker* place, const nb::bytes& job, const nb::bytes& python) {
             new (place) CubeWorker({job.c_str(), job.size()}, textOf(python));
           })
      .def("solve", solveTask, nb::arg(), nb::arg().none());
}

}  // namespace lp2x
