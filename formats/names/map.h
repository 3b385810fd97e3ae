// The decode map is the block of comments in a translation that leads from a model back to shown terms, values and
// costs. docs/reference/decode-map.md describes its lines.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";

/// Every translation is written in this version of the map. `MapReader` reads the earlier ones too.
constexpr uint32_t kMapVersion = 5;

/// Writes the line that names the version and the format. `comment` is what starts a comment in that format.
void writeMapVersion(std::string_view comment, std::string_view format, Output& out);

/// Writes the whole map, including its version line.
void writeMap(const Formula& formula, std::string_view comment, std::string_view format, Output& out);

/// Marks the end of a file in a format that has no other way to show that it was not cut off.
void writeMapEnd(std::string_view comment, Output& out);

}  // namespace lp2x::core
