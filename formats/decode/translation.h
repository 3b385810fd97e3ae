// Reads a translated file back into a formula, so that a solver's model can be checked against it and decoded.
#pragma once

#include <string>
#include <vector>

#include "formats/io/scanner.h"
#include "formats/readable/renaming.h"
#include "formats/targets.h"
#include "libtranslate/milp/matrix.h"

namespace lp2x::core {

struct StoredTranslation {
  const Target* target = nullptr;
  Formula formula;
  /// The columns of a MILP, in the order of their first appearance.
  std::vector<ColumnName> columns;
  Weight heaviestWeight = 0;         ///< the largest coefficient in the rows of a MILP
  Table<Atom, bool> isContinuous{};  ///< by variable of a MILP; the table may end after the last continuous one
  Dictionary usualNames{};           ///< is empty unless the translation is a readable one

  /// Reads a name as a solver has it from the translation.
  std::optional<ColumnName> columnNamed(std::string_view name) const;
  bool mayBeFraction(uint32_t variable) const { return variable < isContinuous.size() && isContinuous[Atom{variable}]; }
};

/// Reads what lp2x's own writers produce, and no other spelling of their formats.
StoredTranslation readTranslation(Scanner& in);

/// Reads a name as the writers spell it, such as x7, var_7, n5, y6, k2, l3, g8, z7_4 or f9_3_4.
std::optional<ColumnName> parseColumnName(std::string_view name);

}  // namespace lp2x::core
