// Makes the cluster of the settings a pool for cube and conquer.
#pragma once

#include "libtranslate/solve/driver/cube.h"
#include "libtranslate/solve/search/backend.h"

namespace lp2x::core {

inline bool usesCluster(const Settings& settings) { return settings.cluster || !settings.daskAddress.empty(); }

/// Refuses the settings that a cluster cannot follow. Whether the solver is installed is for the workers to find out.
void checkForCluster(const Settings& settings);

std::unique_ptr<CubePool> openClusterPool(const Inquiry& inquiry, const Settings& settings, const Stop& stop);

}  // namespace lp2x::core
