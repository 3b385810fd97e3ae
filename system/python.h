// Finds the Python interpreter and its modules. Many solvers, and the newest grounder, are easiest to get as such
// modules.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace lp2x::core {

/// Returns the interpreter whose modules are used unless the user names one: LP2X_PYTHON, or python3.
std::string defaultPython();
inline std::string pythonOrDefault(const std::string& named) { return named.empty() ? defaultPython() : named; }

/// Returns those of the packages that the interpreter has, each with its version. There are none if the interpreter is
/// missing.
std::map<std::string, std::string> installedModules(const std::string& python, const std::vector<std::string>& modules,
                                                    bool wantsVersions);

}  // namespace lp2x::core
