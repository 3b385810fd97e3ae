// Turns a file as people save it into the plain UTF-8 text that the readers expect.
#pragma once

#include "formats/io/bytes.h"

namespace lp2x::core {

struct PlainText {
  ByteBuffer bytes;
  bool wasEncoded;
};

/// Undoes gzip, UTF-16, a byte-order mark and CR as the line end, each told from the first bytes.
PlainText toPlainText(ByteSource source, const std::string& name);

}  // namespace lp2x::core
