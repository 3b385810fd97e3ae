// Finds a grounder on this machine: gringo, clingo, or Python's module clingo. lp2x has no grounder of its own.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/read/source_facts.h"

namespace lp2x::core {

struct Grounder {
  std::string name;                  ///< for messages
  std::vector<std::string> command;  ///< a command that takes gringo's arguments
  bool isModule = false;

  /// Fails with advice on installing if this exit status, without any output, shows that the grounder is missing.
  void failIfMissing(int exitStatus) const;
};

/// `choice` is a name or a path. If it is empty, this takes the newest of gringo, clingo and the clingo module of
/// `python` that can run the scripts.
Grounder findGrounder(const std::string& choice, const std::string& python, ScriptLanguages scripts);

ScriptLanguages languagesOf(const Grounder& grounder);
bool readsAspif(const Grounder& grounder);

/// Returns the path of the interpreter, if its module clingo has a version that lp2x.Control works with.
std::optional<std::string> pythonWithControl(const std::string& python);

}  // namespace lp2x::core
