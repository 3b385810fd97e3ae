// The order of the stages.
#pragma once

#include <functional>

#include "libtranslate/lower/lower.h"
#include "libtranslate/problem/problem.h"

namespace lp2x::core {

/// What the models of a formula tell of the answer sets, besides their costs. The less, the more is simplified away.
/// No value keeps the number of models; one_to_one.h does.
enum class Preserved {
  Terms,               ///< the shown terms and the projection
  Choices,             ///< the chosen atoms, which settle an answer set but not in a single pass over the rules
  AnswerSets,          ///< the guessed atoms, from which the others follow
  AnswerSetsAndTerms,  ///< both
  EveryAtom,           ///< the terms, and all atoms of the prepared program
};

struct Compiled : Lowered {
  /// The input's atoms that the first tracked literals stand for; none if only the terms are preserved.
  std::vector<Atom> atoms{};
};

/// Parses a list such as "el,acyc+".
std::vector<Translation> parseTranslations(std::string_view list);

/// Normalizes and, unless switched off, simplifies a program as it was read.
void prepare(Program& program, const Options& options, Report& report);

/// For the targets that have no reals.
void refuseReals(const Observed& observed);

/// For the targets that have no heuristics.
void dropHeuristics(Program& program, Report& report);

/// Applies the listed translations, or else `fallback`, to a prepared program.
void applyTranslations(Program& program, const Options& options, Translation fallback, Report& report);

/// All stages from a problem as it was read to a formula that the target can express. `onPrepared` may amend a program
/// before it is translated.
Compiled compile(Problem problem, const Capabilities& target, const Options& options, Preserved preserved,
                 Report& report, const std::function<void(Program&)>& onPrepared = {});

}  // namespace lp2x::core
