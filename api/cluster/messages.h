// The messages between the caller and the workers of a cluster, as bytes. They are never stored, and only the version
// of lp2x that has written one reads it.
#pragma once

#include "libtranslate/solve/driver/cube.h"
#include "libtranslate/solve/search/backend.h"

namespace lp2x::core {

/// All that a worker needs before its first task.
struct ClusterJob {
  Inquiry inquiry;
  Settings settings;  ///< has only the solver and the tuning values
};

std::string packJob(const Inquiry& inquiry, const Settings& settings);
std::string packTask(const CubeTask& task);
std::string packResult(const CubeResult& result);

ClusterJob unpackJob(std::string_view bytes);
CubeTask unpackTask(std::string_view bytes);
CubeResult unpackResult(std::string_view bytes);

}  // namespace lp2x::core
