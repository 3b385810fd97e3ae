// The comments that lead from a model of a translation back to shown terms, values and costs.
// docs/reference/decode-map.md describes them.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";

void writeMapVersion(std::string_view comment, std::string_view format, Output& out, const Observed& observed = {},
                     uint32_t leastVersion = 1);
/// `leastVersion` is what the constraints of the file need.
void writeMap(const Formula& formula, std::string_view comment, std::string_view format, Output& out,
              uint32_t leastVersion = 1);

/// For formats that have no other way to tell a whole file from one that was cut off.
void writeMapEnd(std::string_view comment, Output& out);

}  // namespace lp2x::core
