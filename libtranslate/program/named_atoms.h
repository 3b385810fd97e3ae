// Users name atoms in `--assume` and `--assign`. This file parses such names, and is the one place that resolves them
// to the literals of a program.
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

/// Parses "ATOM" or "not ATOM".
NamedValue parseAssumption(std::string_view text);
/// Returns an assumption in the spelling in which it is printed.
std::string textOfAssumption(std::string_view text);
/// Parses what `parseAssumption` does, and also ATOM=true, ATOM=false and ATOM=free.
NamedValue parseAssignment(std::string_view text);

/// Returns how many characters must be added, dropped or replaced to turn one text into the other.
size_t editDistance(std::string_view from, std::string_view to);

/// Returns the message for a name that the program lacks, which suggests the nearest one that it has.
std::string unknownAtom(const ProgramBuilder& program, const std::string& name);

/// Returns the literal that has this number in the input. An atom that the program lacks is false.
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
