// Just enough parsing of ASP source to take its statements apart. The rewritings that run before the grounder share it,
// and leave all real parsing to the grounder.
#pragma once

#include <optional>
#include <vector>

#include "formats/read/source_tokens.h"
#include "libtranslate/base/span.h"

namespace lp2x::core {

using Tokens = Span<std::string_view>;

/// Returns 1 for an opening bracket, -1 for a closing one, and 0 for any other token.
int depthChangeOf(std::string_view token);

/// Returns the next statement with its full stop and any brackets after that. It is empty at the end of the source.
std::vector<std::string_view> nextStatement(SourceTokens& tokens);

/// Returns the position of the colon of the statement's `:-`, or else that of its full stop.
size_t endOfHead(Tokens statement);

/// Splits the tokens at the separators that stand in no brackets.
std::vector<Tokens> splitAt(Tokens tokens, std::string_view separator);

/// Joins the tokens on one line, with one blank for each gap between them.
std::string textOf(Tokens tokens);

/// Returns the variables of a body that are neither in braces nor in a conditional literal, each once.
std::vector<std::string_view> globalVariablesOf(Tokens body);

/// Returns a signature such as p/2 or -p/0, if the tokens are one atom.
std::optional<std::string> signatureOfAtom(Tokens tokens);

std::vector<std::string_view> tokensOf(std::string_view text);

/// Returns an atom with a variable for each argument, such as p(V0,V1).
std::string patternOf(std::string_view name, size_t arity);

}  // namespace lp2x::core
