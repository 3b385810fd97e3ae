// The drop-in commands stand in for the programs of ASPTOOLS, so that existing pipelines keep working. This file has
// what they share, and docs/asptools.md describes them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "formats/targets.h"

namespace lp2x::core {

struct Flag {
  /// The spellings of the flag, separated by blanks. One that ends in <...> takes the rest of the argument as its
  /// value.
  std::string_view names;
  std::string_view help;
  std::function<void(std::string_view value)> use;
};

template <class Value>
std::function<void(std::string_view)> sets(Value& target, Value value) {
  return [&target, value](std::string_view /*value*/) { target = value; };
}

/// Parses the command line in the manner of the original, and calls `body` on the input. Returns the exit status.
int runCompat(std::string_view name, const std::vector<Flag>& flags, int argc, char** argv,
              const std::function<void(Scanner&, Output&, Report&)>& body);

constexpr Style kAsptoolsStyle{true, true};

/// Reads smodels or aspif, and normalizes it. Every name is then on an atom of its own.
Program readNamedProgram(Scanner& in, bool dropObjective);

/// Writes a program whose edges may have come from names, which the writers make anew.
void writeNamedProgram(Program& program, std::string_view format, Output& out, Report& report);

/// Writes the completion with the input's atom numbers, whether or not the program is tight.
void writeCompletion(Program program, std::string_view format, Acyclicity acyclicity, bool readable, Output& out,
                     Report& report);

}  // namespace lp2x::core
