#pragma once

#include "libtranslate/program/builder.h"

namespace lp2x::core {

/// An atom as a user has written it, with a value for it.
struct NamedValue {
  std::string atom;  ///< without blanks
  ExternalValue value;
};

std::string withoutBlanks(std::string_view term);

/// Takes ATOM or not ATOM.
NamedValue parseAssumption(std::string_view text);
/// In the spelling that is printed.
std::string textOfAssumption(std::string_view text);
/// Takes ATOM=true, ATOM=false and ATOM=free as well.
NamedValue parseAssignment(std::string_view text);

/// How many characters must be added, dropped or replaced.
size_t editDistance(std::string_view from, std::string_view to);

/// The message for a name that the program lacks, with the nearest one that it has.
std::string unknownAtom(const ProgramBuilder& program, const std::string& name);

/// The literal that holds if the assumption does. Fails for an unknown atom.
Lit litOfAssumption(const ProgramBuilder& program, std::string_view text);

/// At the end of a step. Fails unless the atom is an open external.
External externalOfAssignment(const ProgramBuilder& program, std::string_view text);

}  // namespace lp2x::core
