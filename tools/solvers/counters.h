// Counting answer sets with a model counter, or without one.
#pragma once

#include "libtranslate/base/count.h"
#include "libtranslate/solve/search/attempt.h"

namespace lp2x::core {

struct CountRequest {
  Projection projection = Projection::None;
  std::string counter{};  ///< "enumerate", "pyganak", or a command; empty for the best that is there
  std::vector<std::string> arguments{};
  std::string python{};
  std::optional<Guarantee> approximation{};
  uint32_t seed = 1;
};

/// Refuses a request that cannot work, before any input is read.
void checkRequest(const CountRequest& request, const Options& options);

/// Counts the answer sets or their projections, whatever they cost.
Count countAnswerSets(Problem input, Options options, const CountRequest& request, Report& report, const Stop& stop);

}  // namespace lp2x::core
