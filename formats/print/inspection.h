// The output of `lp2x inspect`, which describes a program's rules and loops.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/problem/summary.h"

namespace lp2x::core {

void writeSummaryText(const Summary& summary, Output& out);
void writeSummaryJson(const Summary& summary, Output& out);

/// Writes the positive dependency graph for Graphviz, with the SCCs as clusters.
void writeDot(const Program& program, Output& out);

}  // namespace lp2x::core
