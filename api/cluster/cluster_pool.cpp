#include "api/cluster/cluster_pool.h"

#include "api/cluster/dask.h"
#include "api/cluster/messages.h"
#include "system/files.h"

namespace lp2x::core {
namespace {

class ClusterPool : public CubePool {
 public:
  ClusterPool(std::shared_ptr<Cluster> cluster, const std::string& job) : cluster_(std::move(cluster)) {
    const std::string path = scratch_.reserve("job");
    writeFile(path, [&](Output& out) { out << job; });
    cluster_->open(path);
  }
  ClusterPool(const ClusterPool&) = delete;
  ClusterPool& operator=(const ClusterPool&) = delete;
  ~ClusterPool() override { cluster_->close(); }

  uint32_t workerCount() const override { return workerCount_; }
  bool isRemote() const override { return true; }
  void submit(uint64_t ticket, CubeTask task) override { cluster_->submit(ticket, packTask(task)); }

  std::optional<Reply> await() override {
    const std::optional<Cluster::Reply> reply = cluster_->await();
    if (!reply) return std::nullopt;
    workerCount_ = std::max(workerCount_, reply->workerCount);
    if (!reply->hasFailed) return Reply{reply->ticket, unpackResult(reply->bytes)};
    CubeResult failed;
    failed.failure = {Failure::Solver, reply->bytes};
    return Reply{reply->ticket, std::move(failed)};
  }

 private:
  const std::shared_ptr<Cluster> cluster_;
  ScratchDirectory scratch_;
  uint32_t workerCount_ = 1;
};

}  // namespace

void checkForCluster(const Settings& settings) {
  if (settings.cluster && !settings.daskAddress.empty()) fail(Failure::Usage, "choose either an executor or --cluster");
  if (settings.solver.threads > 1 || settings.solver.limit.isSet() || !settings.solver.logPath.empty())
    fail(Failure::Usage, "a cluster goes with none of -t, --solve-limit and --solver-log");
}

std::unique_ptr<CubePool> openClusterPool(const Inquiry& inquiry, const Settings& settings, const Stop& stop) {
  return std::make_unique<ClusterPool>(settings.cluster ? settings.cluster : daskCluster(settings.daskAddress, stop),
                                       packJob(inquiry, settings));
}

}  // namespace lp2x::core
