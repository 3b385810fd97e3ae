// What a program has said of itself, kept in the user's cache folder because asking can take longer than a whole run.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace lp2x::core {

struct Probe {
  std::string answer;                ///< one line
  std::vector<std::string> watched;  ///< the files and folders whose change may change the answer
};

/// The answer that `probe` gave for this key within the last hour, if nothing watched has changed; otherwise a new
/// one. A cache that cannot be read or written only costs time.
std::string cachedAnswer(const std::string& key, const std::function<Probe()>& probe);

}  // namespace lp2x::core
