#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/read/source_facts.h"

namespace lp2x::core {

struct Grounder {
  std::string name;                  ///< for messages
  std::vector<std::string> command;  ///< which takes gringo's arguments
  bool isModule = false;

  /// For a grounder that has ended with this status and no output.
  void failIfMissing(int exitStatus) const;
};

/// `choice` is a name or a path. If it is empty: of gringo, clingo and the clingo module of `python`, the newest that
/// can run the scripts.
Grounder findGrounder(const std::string& choice, const std::string& python, ScriptLanguages scripts);

ScriptLanguages languagesOf(const Grounder& grounder);
bool readsAspif(const Grounder& grounder);

/// The path of the interpreter, if its module clingo has a version that lp2x.Control works with.
std::optional<std::string> pythonWithControl(const std::string& python);

}  // namespace lp2x::core
