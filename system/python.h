#pragma once

#include <map>
#include <string>
#include <vector>

namespace lp2x::core {

/// The name or path of the interpreter whose modules are used unless the user names one: LP2X_PYTHON, or python3.
std::string defaultPython();
inline std::string pythonOrDefault(const std::string& named) { return named.empty() ? defaultPython() : named; }

/// Those of the packages that the interpreter has, each with its version. None if there is no such interpreter.
std::map<std::string, std::string> installedModules(const std::string& python, const std::vector<std::string>& modules,
                                                    bool wantsVersions);

}  // namespace lp2x::core
