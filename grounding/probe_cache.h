// Asking a grounder or an interpreter for its version can take longer than a whole run. So the answers are kept in the
// user's cache folder.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace lp2x::core {

struct Probe {
  std::string answer;                ///< a single line
  std::vector<std::string> watched;  ///< the files and folders whose change may change the answer
};

/// Returns the answer that `probe` gave for this key within the last hour, if nothing watched has changed, and
/// otherwise a new one. A cache that cannot be read or written only costs time.
std::string cachedAnswer(const std::string& key, const std::function<Probe()>& probe);

}  // namespace lp2x::core
