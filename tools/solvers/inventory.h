#pragma once

#include <optional>
#include <string>
#include <vector>

namespace lp2x::core {

struct Tool {
  std::string_view kind;
  std::string name;
  std::optional<std::string> version;  ///< unset if it is missing, and "?" if it does not tell
  std::string detail;                  ///< where it is, or how to get it
};

/// All that lp2x can run by name, each in the form that it would use.
std::vector<Tool> takeInventory(const std::string& python);

}  // namespace lp2x::core
