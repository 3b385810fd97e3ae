#pragma once

#include <string>
#include <vector>

#include "formats/read/read.h"
#include "libtranslate/base/stop.h"

namespace lp2x::core {

struct GroundingOptions {
  std::string grounder;  ///< empty for the first that is there
  std::vector<std::string> constants;
  std::vector<std::string> warnings{};  ///< as its -W takes them
  std::string errorPath{};              ///< for its messages; empty for standard error
  Stop stop{};
};

/// "-" is standard input.
Scanner openScanner(const std::string& path);

/// Reads one ground file, or has gringo ground any number of source files with the `name=value` constants.
Problem loadProblem(const std::vector<std::string>& paths, const GroundingOptions& options, Report& report);

}  // namespace lp2x::core
