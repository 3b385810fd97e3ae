#pragma once

#include "formats/read/claims.h"

namespace lp2x::core {

/// The terms in a line of an answer, between blanks or any other character that `--out-ifs` has put there. Text that
/// the program never shows comes back as a term too, so that nothing is passed over.
std::vector<std::string> splitTerms(std::string_view line, const IsTerm& isTerm);

}  // namespace lp2x::core
