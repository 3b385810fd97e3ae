#pragma once

#include <string>
#include <vector>

#include "formats/io/output.h"
#include "formats/read/read.h"
#include "libtranslate/base/stop.h"
#include "lp2x/settings.h"

namespace lp2x::core {

struct GroundingOptions : InputSettings {
  /// Gets each line of the grounder's remarks. Its errors become ours.
  std::function<void(std::string_view)> onRemark = [](std::string_view /*line*/) {};
  Stop stop{};
};

Scanner openScanner(const Input& input);
inline Scanner openScanner(const std::string& path) { return openScanner(Input{path}); }

/// Reads one ground input, or has any number of sources ground.
Draft loadDraft(const std::vector<Input>& inputs, const GroundingOptions& options, Report& report);

/// Passes on what the grounder writes, in whatever format `options.arguments` ask for.
void copyGrounderOutput(const std::vector<Input>& inputs, const GroundingOptions& options, Output& out);

}  // namespace lp2x::core
