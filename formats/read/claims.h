#pragma once

#include <functional>

#include "formats/io/scanner.h"
#include "libtranslate/base/answer.h"

namespace lp2x::core {

/// Reads answers in clingo's text or JSON layout, or else one answer a line. `isTerm` helps to split at the right
/// blanks.
std::vector<Claim> readClaims(Scanner& in, const std::function<bool(std::string_view)>& isTerm);

}  // namespace lp2x::core
