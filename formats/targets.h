// The table of output formats. Each Target states what its format can express, and names the writer that prints it.
#pragma once

#include "formats/read/read.h"
#include "formats/write/write.h"
#include "libtranslate/lower/capabilities.h"

namespace lp2x::core {

/// A target has a writer either for programs or for formulas.
struct Target {
  std::string_view name;
  std::string_view description;
  Capabilities capabilities;
  void (*writeProgram)(Program&, const Style&, Output&, Report&);
  void (*writeFormula)(const Lowered&, const Style&, Output&, Report&);
};

Span<Target> targets();
/// Returns null if there is no target of that name.
const Target* lookUpTarget(std::string_view name);
const Target& findTarget(std::string_view name);

/// Returns the named format, or without a name the one that the extension of the path stands for.
const Target& chooseTarget(std::string_view name, std::string_view path);

/// Refuses options that the target cannot follow, before any input is read.
void checkTarget(const Target& target, const Options& options);

/// Runs all stages between reading and the writer, for a target that takes formulas.
Lowered lowerForFile(Problem problem, const Target& target, const Options& options, Report& report);

/// Runs all stages after reading, and flushes the output.
void translate(Problem problem, const Target& target, const Options& options, const Style& style, Output& out,
               Report& report);

/// Finishes the lowering and writes the formula. Its tracked literals get the variables in `numbers`, if there are any.
void writeLowered(Lowered& lowered, const std::vector<uint32_t>& numbers, const Target& target, const Style& style,
                  Output& out, Report& report);

}  // namespace lp2x::core
