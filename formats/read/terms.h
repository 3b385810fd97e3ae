// Splits a printed answer into its terms. That takes the program's help, since a term may itself hold blanks.
#pragma once

#include "formats/read/claims.h"

namespace lp2x::core {

/// The terms may be separated by blanks, or by any other character that `--out-ifs` has put there. Text that the
/// program never shows comes back as a term too, so that nothing is skipped.
std::vector<std::string> splitTerms(std::string_view line, const IsTerm& isTerm);

}  // namespace lp2x::core
