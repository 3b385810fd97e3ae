#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace lp2x::core {

/// The part that a script's Control grounds before each call, for the names. Its parameter is the step.
constexpr std::string_view kNamesPart = "__lp2x_names";
/// The name `kStopFunction(IMIN,ISTOP)` tells the constants of incmode.
constexpr std::string_view kStopFunction = "__lp2x_stop";

/// What the additions need to know of the sources.
struct Vocabulary {
  using Signature = std::pair<std::string, size_t>;  ///< a name may start with a minus

  void addFrom(std::string_view source);

  std::set<std::string> identifiers;  ///< the words that may be predicates, also with any minus before them
  std::set<Signature> negated;        ///< of the atoms after a `not`
  std::optional<std::set<Signature>> shown;
};

/// Statements that give all atoms like these a name, shown or not. For a predicate that the sources lack, they name
/// those of the nearest one, so that there is something to suggest.
std::string namingStatements(const std::vector<std::string>& atoms, const Vocabulary& vocabulary);

/// The statements that make a grounder, or a Control, go through the steps of incmode up to imax. The StopCriterion
/// ends that earlier. Old grounders fail at incmode by themselves, so one that runs Python gets a main.
std::string incmodeStatements(bool runsPython);

/// A grounder that hears from no solver may reserve an atom under `not` one step before it defines the atom. It then
/// neither shows the atom, nor keeps it from holding together with its classical negation. These statements say both
/// again in each step. A Control does not need them.
std::string lateAtomStatements(const Vocabulary& vocabulary);

}  // namespace lp2x::core
