#pragma once

#include <string>
#include <vector>

#include "formats/io/scanner.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// A translated file read back, so that a solver's model can be checked against it and decoded.
struct StoredTranslation {
  std::string format;
  Formula formula;
  /// For a MILP, the variable of each column in order of first appearance, or 0 for a level or a flow.
  std::vector<uint32_t> columns;
};

/// Reads what lp2x's own writers produce, and no other spelling of their formats.
StoredTranslation readTranslation(Scanner& in);

/// A name as the writers spell it: a variable such as x7 or var_7, a level such as l3, or a flow such as f9_3_4.
struct ColumnName {
  enum Kind : uint8_t { Variable, Level, Flow };

  Kind kind;
  uint32_t number;
  uint32_t from = 0;
  uint32_t to = 0;
};

std::optional<ColumnName> parseColumnName(std::string_view name);

}  // namespace lp2x::core
