// clingo's names for the kinds of search.
#pragma once

#include "libtranslate/solve/search/attempt.h"

namespace lp2x::core {

Projection parseProjection(std::string_view text);
void applyEnumMode(std::string_view name, SearchOptions& search);
DefaultModification parseDefaultModification(std::string_view text);
std::vector<Weight> parseCosts(Span<std::string_view> texts, std::string_view option);

/// Takes MODE[,BOUND...]. Ignoring the costs is an option of the translation.
void applyOptMode(std::string_view text, SearchOptions& search, Options& options);

/// Asks for so many answers in the order of their costs; 0 for all.
void askForBest(uint64_t count, SearchOptions& search, const Options& options);

}  // namespace lp2x::core
