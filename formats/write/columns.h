#pragma once

#include "formats/write/write.h"
#include "libtranslate/encode/rows.h"

namespace lp2x::core {

/// In LP and MPS files, x7 is variable 7, l3 the level of node 3, and f9_3_4 the flow on arc 9, from node 3 to node 4.
inline void writeColumnName(const Columns& columns, uint32_t column, const Style& style, Output& out) {
  if (const Arc* arc = columns.arcOfFlow(column)) {
    out << 'f' << arc - columns.formula().acyclic.arcs.data() << '_' << index(arc->from) << '_' << index(arc->to);
  } else if (column >= columns.level(Node{0})) {
    out << 'l' << column - columns.level(Node{0});
  } else {
    out << style.variablePrefix() << column;
  }
}

}  // namespace lp2x::core
