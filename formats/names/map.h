// The comments that lead from a model of a translation back to shown terms and costs. docs/formats.md describes them.
#pragma once

#include "formats/io/output.h"
#include "formats/io/scanner.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

void writeMapVersion(std::string_view comment, std::string_view format, Output& out);
void writeMap(const Formula& formula, std::string_view comment, std::string_view format, Output& out);

/// For formats that have no other way to tell a whole file from one that was cut off.
void writeMapEnd(std::string_view comment, Output& out);

class MapReader {
 public:
  /// Reads the rest of a comment line that began with "lp2x".
  void readLine(Scanner& in);

  /// Empty until the version line has been read.
  const std::string& format() const { return format_; }
  uint32_t variableCount() const { return variableCount_; }
  bool sawEnd() const { return sawEnd_; }
  Observed finish() &&;

 private:
  Lit readLit(Scanner& in) const;
  void readWeights(Scanner& in);
  void appendText(Scanner& in);

  std::string format_;
  uint32_t variableCount_ = 0;
  bool sawEnd_ = false;
  Observed observed_;
  Weight magnitude_ = 0;  ///< of the last objective
};

}  // namespace lp2x::core
