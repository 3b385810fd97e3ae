#pragma once

#include <string>
#include <vector>

#include "formats/io/output.h"
#include "formats/read/read.h"
#include "libtranslate/base/stop.h"

namespace lp2x::core {

/// A file, or with a text, only the name for that. "-" is standard input.
struct Input {
  std::string path;
  std::optional<std::string> text{};
};

struct GroundText {
  std::string aspif;
  std::string messages;
};

struct GroundingOptions {
  std::string grounder;  ///< empty for the newest that is there
  std::vector<std::string> constants;
  std::vector<std::string> warnings{};   ///< as its -W takes them
  std::vector<std::string> arguments{};  ///< any other options of clingo's grounder
  std::string shownSignatures{};         ///< with commas between them
  std::string python{};                  ///< an interpreter whose module clingo grounds all that needs no Lua
  bool runsPythonScripts = true;
  /// Gets each line of the grounder's remarks. Its errors become ours.
  std::function<void(std::string_view)> onRemark = [](std::string_view /*line*/) {};
  /// Grounds short sources without scripts in this process, from clingo's options and the files. If it gives nothing,
  /// a grounder is started.
  std::function<std::optional<GroundText>(const std::vector<std::string>&, const std::vector<std::string>&)>
      inProcess{};
  Stop stop{};
};

Scanner openScanner(const Input& input);
inline Scanner openScanner(const std::string& path) { return openScanner(Input{path}); }
std::vector<Input> inputsAt(const std::vector<std::string>& paths);

/// Reads one ground input, or has any number of sources ground.
Problem loadProblem(const std::vector<Input>& inputs, const GroundingOptions& options, Report& report);

/// Passes on what the grounder writes, in whatever format `options.arguments` ask for.
void copyGrounderOutput(const std::vector<Input>& inputs, const GroundingOptions& options, Output& out);

}  // namespace lp2x::core
