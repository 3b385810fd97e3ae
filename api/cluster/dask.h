// Reaches a Dask scheduler through a Python process that runs lp2x/_dask.py, where the requests are described.
#pragma once

#include "libtranslate/base/stop.h"
#include "lp2x/cluster.h"

namespace lp2x::core {

std::shared_ptr<Cluster> daskCluster(std::string address, Stop stop);

}  // namespace lp2x::core
