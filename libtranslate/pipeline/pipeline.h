// The pipeline runs the stages in their order, from a problem as it was read to a formula that one target can express.
// Both `translate` and the solvers go through it.
#pragma once

#include <functional>

#include "libtranslate/lower/lower.h"
#include "libtranslate/problem/problem.h"

namespace lp2x::core {

/// Says what the models of a formula must tell of the answer sets, besides their costs. The less that is, the more can
/// be simplified away. No value keeps the number of models; one_to_one.h does.
enum class Preserved {
  Terms,               ///< the shown terms and the projection
  Choices,             ///< the chosen atoms, which settle an answer set but not in a single pass over the rules
  AnswerSets,          ///< the guessed atoms, from which the others follow
  AnswerSetsAndTerms,  ///< the guessed atoms and the shown terms
  EveryAtom,           ///< the terms, and all atoms of the prepared program
};

struct Compiled : Lowered {
  /// The atoms of the input that the first tracked literals stand for. The list is empty if only the terms are
  /// preserved.
  std::vector<Atom> atoms{};
};

/// Parses a list such as "el,acyc+".
std::vector<Translation> parseTranslations(std::string_view list);

/// Normalizes and, unless switched off, simplifies a program as it was read.
void prepare(Program& program, const Options& options, Report& report);

/// Fails if there are reals, for a target that has none.
void refuseReals(const Observed& observed);

/// Removes the #heuristic directives, for a target that has none.
void dropHeuristics(Program& program, Report& report);

/// Applies the listed translations, or else `fallback`, to a prepared program.
void applyTranslations(Program& program, const Options& options, Translation fallback, Report& report);

/// Runs all stages. `onPrepared` may amend a program before it is translated.
Compiled compile(Problem problem, const Capabilities& target, const Options& options, Preserved preserved,
                 Report& report, const std::function<void(Program&)>& onPrepared = {});

}  // namespace lp2x::core
