// Parsers for the values of options. They accept clingo's spellings where clingo has the option.
#pragma once

#include <array>

#include "libtranslate/base/named.h"
#include "libtranslate/base/span.h"
#include "lp2x/settings.h"

namespace lp2x::core {

// Each error message names `option`.
uint64_t parseCount(std::string_view text, std::string_view option);
/// Parses a count, or one of clasp's words for "no limit".
uint64_t parseLimit(std::string_view text, std::string_view option);
int32_t parseInt32(std::string_view text, std::string_view option);
double parseNumber(std::string_view text, std::string_view option);
std::vector<int64_t> parseCosts(Span<std::string_view> texts, std::string_view option);
/// Returns the one of `names` that the text matches, in the spelling of that list.
std::string parseName(std::string_view text, std::initializer_list<std::string_view> names, std::string_view option);

Projection parseProjection(std::string_view text);
DefaultModification parseDefaultModification(std::string_view text);
void applyEnumMode(std::string_view name, Query& query);
/// Takes MODE[,BOUND...].
void applyOptMode(std::string_view text, Settings& settings);
}  // namespace lp2x::core
