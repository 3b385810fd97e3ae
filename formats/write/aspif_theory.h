// The theory statements of the aspif writer, which let clingo-dl and clingcon read a program that lp2x has translated.
#pragma once

#include "formats/io/output.h"
#include "formats/write/numbering.h"

namespace lp2x::core {

/// Writes the theory statements, under the names that clingo-dl and clingcon give atoms before they ground them.
void writeAspifTheory(const Program& program, const Numbering& number, Output& out);

}  // namespace lp2x::core
