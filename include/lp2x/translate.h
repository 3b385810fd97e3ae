// The main job of lp2x: `translate` writes a program in another solver's format, and `decode` turns that solver's
// output back into answer sets. Each function here may throw Stopped.
#pragma once

#include "lp2x/program.h"

namespace lp2x {

struct Format {
  std::string_view name;
  std::string_view description;
};

std::vector<Format> formats();

/// Refuses what the format cannot follow, as `translate` would, but before any input is read.
void checkForTranslating(const Settings& settings);

/// Writes the program as `settings.output` asks. A refusal comes before any output. Moving the program in saves a copy.
/// With a start in the query, this also writes the solver's start file beside `settings.output.path`.
void translate(Program program, const Settings& settings, const Sink& sink, const Callbacks& callbacks = {});

/// Checks a solver's output against what `translate` wrote, and hands over each distinct answer set in it.
Outcome decode(const Input& translation, const Input& solverOutput, const std::function<void(const Answer&)>& onAnswer,
               const Settings& settings = {}, const Callbacks& callbacks = {});

enum class Inspection { Text, Json, Dot };

/// Reports on the rules and loops, or draws the positive dependency graph for Graphviz. If the settings name a format,
/// it reports where that translation comes from, which is best for a program that has kept its provenance.
void inspect(Program program, Inspection form, const Sink& sink, const Settings& settings = {});

/// Passes on what the grounder writes as "intermediate", "text", "reify" or "smodels".
void ground(const std::vector<Input>& sources, const std::string& format, const Sink& sink,
            const Settings& settings = {}, const Callbacks& callbacks = {});

}  // namespace lp2x
