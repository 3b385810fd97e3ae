// A readable translation is the usual one with other names. The writers and the reader of translations know only the
// usual names, such as x7. So the names are exchanged in the text, on its way out and on its way back.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "formats/io/output.h"
#include "formats/readable/spelling.h"

namespace lp2x::core {

/// Leads from usual names to readable ones, or back.
using Dictionary = std::map<std::string, std::string, std::less<>>;

/// Writes a translation with its readable names. The decode map goes to the end, where it gains the dictionary.
void writeRenamed(std::string_view translation, NameSyntax syntax, const Dictionary& readable, Output& out);

/// True if a translation that starts like this is a readable one.
bool isReadable(std::string_view start);

/// Returns a readable translation with its usual names and without those of its rows, and fills the way back.
std::string withUsualNames(std::string_view translation, Dictionary& usual);

/// Does the same for an SMT solver's model of such a translation, in which z3 also defines the named assertions.
std::string smtOutputWithUsualNames(std::string_view output, const Dictionary& usual);

}  // namespace lp2x::core
