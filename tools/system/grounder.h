#pragma once

#include <string>
#include <vector>

namespace lp2x::core {

struct Grounder {
  std::string name;                  ///< for messages
  std::vector<std::string> command;  ///< which takes gringo's arguments
  bool isModule = false;

  /// For a grounder that has ended with this status and no output.
  void failIfMissing(int exitStatus) const;
};

/// `choice` is a name or a path. If it is empty: gringo, else clingo, else the clingo module of python3.
Grounder findGrounder(const std::string& choice);

}  // namespace lp2x::core
