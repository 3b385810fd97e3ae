// SourceMarks rewrites sources so that the ground program tells where it comes from, as program/provenance.h describes.
// The answer sets stay the same, and each statement stays on its line.
#pragma once

#include "formats/read/source_statements.h"
#include "libtranslate/program/provenance.h"

namespace lp2x::core {

class SourceMarks {
 public:
  std::string rewrite(std::string_view source, const std::string& name);

  std::vector<SourceStatement> statements;

 private:
  std::string namesForHead(Tokens head);
  std::string withMarker(Tokens statement, std::string_view text) const;

  std::set<std::string> named_;  ///< the signatures whose atoms the current part of the program names
};

}  // namespace lp2x::core
