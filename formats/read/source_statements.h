#pragma once

#include <optional>
#include <vector>

#include "formats/read/source_tokens.h"
#include "libtranslate/base/span.h"

namespace lp2x::core {

using Tokens = Span<std::string_view>;

/// How a token changes the depth of brackets.
int depthChangeOf(std::string_view token);

/// The next statement with its full stop and any brackets after that. Empty at the end.
std::vector<std::string_view> nextStatement(SourceTokens& tokens);

/// The position of the colon of its :-, or else of its full stop.
size_t endOfHead(Tokens statement);

/// The parts between the separators that stand in no brackets.
std::vector<Tokens> splitAt(Tokens tokens, std::string_view separator);

/// On one line, with one blank for each gap.
std::string textOf(Tokens tokens);

/// The variables of a body that are neither in braces nor in a conditional literal, each once.
std::vector<std::string_view> globalVariablesOf(Tokens body);

/// Such as p/2 or -p/0, if the tokens are one atom.
std::optional<std::string> signatureOfAtom(Tokens tokens);

std::vector<std::string_view> tokensOf(std::string_view text);

/// Such as p(V0,V1).
std::string patternOf(std::string_view name, size_t arity);

}  // namespace lp2x::core
