// The values of options, in clingo's words where it has any.
#pragma once

#include <array>

#include "libtranslate/base/named.h"
#include "libtranslate/base/span.h"
#include "lp2x/settings.h"

namespace lp2x::core {

// `option` is for error messages.
uint64_t parseCount(std::string_view text, std::string_view option);
/// Also takes clasp's words for no limit.
uint64_t parseLimit(std::string_view text, std::string_view option);
int32_t parseInt32(std::string_view text, std::string_view option);
double parseNumber(std::string_view text, std::string_view option);
std::vector<int64_t> parseCosts(Span<std::string_view> texts, std::string_view option);
/// One of the names, as it is spelled there.
std::string parseName(std::string_view text, std::initializer_list<std::string_view> names, std::string_view option);

Projection parseProjection(std::string_view text);
DefaultModification parseDefaultModification(std::string_view text);
void applyEnumMode(std::string_view name, Query& query);
/// Takes MODE[,BOUND...].
void applyOptMode(std::string_view text, Settings& settings);
}  // namespace lp2x::core
