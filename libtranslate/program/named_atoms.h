#pragma once

#include "libtranslate/program/builder.h"
#include "lp2x/settings.h"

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

/// The literal of the program with this number in the input. An atom that the program lacks is false.
Lit litOfInput(const ProgramBuilder& program, int64_t number);

/// The assumptions of a query, in terms of a program.
struct ResolvedAssumptions {
  std::vector<Lit> lits;  ///< for the numbered assumptions, and then for the named ones
  std::map<Atom, ExternalValue> assigned;
};

/// Looks up all that the query assumes and assigns, at the end of a step. It fails for an unknown name, and for an
/// assignment to an atom that is no open external.
ResolvedAssumptions resolveAssumptions(const ProgramBuilder& program, const Query& query);

}  // namespace lp2x::core
