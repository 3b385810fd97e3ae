// Reads the answers that `lp2x check` is to judge. They are called claims, since nothing is known of them yet.
#pragma once

#include <functional>

#include "formats/io/scanner.h"
#include "libtranslate/base/answer.h"

namespace lp2x::core {

/// Tells whether the program shows a text. The reader needs that to know where one term ends and the next begins.
using IsTerm = std::function<bool(std::string_view)>;

/// Reads answers in any of clingo's layouts, or else one answer a line. Refuses input in which it cannot tell where an
/// answer ends.
std::vector<Claim> readClaims(Scanner& in, const IsTerm& isTerm);

/// Reads the answers in clingo's JSON output, from the current line on.
std::vector<Claim> readJsonClaims(Scanner& in, const IsTerm& isTerm);

/// Returns nothing unless the text is a number that is small enough to compute with.
std::optional<Weight> parseCost(std::string_view text);
[[noreturn]] void refuseConsequences(const Scanner& in);

}  // namespace lp2x::core
