#include "api/cluster/dask.h"

#include <sstream>

#include "libtranslate/base/fail.h"
#include "system/process.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

class DaskCluster : public Cluster {
 public:
  DaskCluster(std::string address, Stop stop) : address_(std::move(address)), stop_(std::move(stop)) {}

  void open(const std::string& jobPath) override {
    const std::string python = defaultPython();
    if (installedModules(python, {"lp2x", "distributed"}, false).size() < 2)
      fail(Failure::MissingProgram,
           "--cluster needs lp2x's Python package and Dask in {}; install it with the extra [cluster]", python);
    relay_.emplace(std::vector<std::string>{findExecutable(python, "LP2X_PYTHON names an interpreter"), "-m",
                                            "lp2x._dask", address_, jobPath},
                   Process::Setup{errorPath_, "", true, stop_});
    replies_.emplace(relay_->output());
  }

  void submit(uint64_t ticket, const std::string& task) override {
    relay_->input()(fmt::format("submit {} {}\n{}", ticket, task.size(), task));
  }

  std::optional<Reply> await() override {
    relay_->input()("await 0 0\n");
    std::string line;
    while (line.empty() || line.back() != '\n') line += read(1);
    Reply reply{};
    size_t size = 0;
    if (!(std::istringstream(line) >> reply.ticket >> reply.hasFailed >> reply.workerCount >> size))
      return std::nullopt;
    reply.bytes = read(size);
    return reply;
  }

  /// The scheduler cancels the tasks of a client that has gone.
  void close() noexcept override {
    replies_.reset();
    relay_.reset();
  }

 private:
  std::string read(size_t size) {
    std::string bytes(replies_->peek(size).substr(0, size));
    if (bytes.size() < size && stop_()) throw Stopped{};
    if (bytes.size() < size)
      fail(Failure::Io, "no connection to the Dask scheduler at {}{}", address_, lastErrorLine(errorPath_));
    replies_->consume(size);
    return bytes;
  }

  const std::string address_;
  const Stop stop_;
  ScratchDirectory scratch_;
  const std::string errorPath_ = scratch_.reserve("errors");
  std::optional<Process> relay_;
  std::optional<ByteBuffer> replies_;
};

}  // namespace

std::shared_ptr<Cluster> daskCluster(std::string address, Stop stop) {
  return std::make_shared<DaskCluster>(std::move(address), std::move(stop));
}

}  // namespace lp2x::core
