#pragma once

#include <string>
#include <vector>

#include "formats/read/read.h"

namespace lp2x::core {

struct GroundingOptions {
  std::string grounder;  ///< empty for the first that is there
  std::vector<std::string> constants;
};

/// "-" is standard input.
Scanner openScanner(const std::string& path);

/// Reads one ground file, or has gringo ground any number of source files with the `name=value` constants.
Problem loadProblem(const std::vector<std::string>& paths, const GroundingOptions& options, Report& report);

}  // namespace lp2x::core
