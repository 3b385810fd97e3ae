// The statements that lp2x adds to a user's source before it is ground. They give hidden atoms a name, and make a
// grounder go through the steps of incmode.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace lp2x::core {

/// The program part that names atoms. A script's Control grounds it before each solve call, with the step as its
/// parameter.
constexpr std::string_view kNamesPart = "__lp2x_names";
/// The term `kStopFunction(IMIN,ISTOP)` carries the constants of incmode through the grounder.
constexpr std::string_view kStopFunction = "__lp2x_stop";

/// What the additions need to know of the sources.
struct Vocabulary {
  using Signature = std::pair<std::string, size_t>;  ///< the name may start with a minus

  void addFrom(std::string_view source);

  std::set<std::string> identifiers;  ///< the words that may be predicates, also with any minus before them
  std::set<Signature> negated;        ///< the signatures of the atoms that stand after a `not`
  std::optional<std::set<Signature>> shown;
};

/// Returns statements that give a name to all atoms with the predicates of `atoms`, shown or not. For a predicate that
/// the sources lack, they name the atoms of the most similar one, so that an error can suggest it.
std::string namingStatements(const std::vector<std::string>& atoms, const Vocabulary& vocabulary);

/// The statements that make a grounder, or a Control, go through the steps of incmode up to imax. The StopCriterion
/// ends that earlier. Old grounders fail at incmode by themselves, so one that runs Python gets a main.
std::string incmodeStatements(bool runsPython);

/// A grounder that hears from no solver may reserve an atom under `not` one step before it defines the atom. It then
/// neither shows the atom, nor keeps it from holding together with its classical negation. These statements say both
/// again in each step. A Control does not need them.
std::string lateAtomStatements(const Vocabulary& vocabulary);

}  // namespace lp2x::core
