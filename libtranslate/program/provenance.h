// Provenance leads from the atoms and rules of a ground program back to the source. A grounder keeps no such record, so
// formats/read/source_marks.h adds statements that name all atoms, and a marker to the body of each rule that cannot
// make a fact. A marker on any other rule would keep the grounder from simplifying, so those are told by their
// predicates.
#pragma once

#include <map>
#include <set>

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// The marker of statement N is the true external `kMarkFunction(N)`.
constexpr std::string_view kMarkFunction = "__lp2x_rule";

struct SourceStatement {
  std::string file;
  std::string lines;  ///< has several numbers for rules that cannot be told apart
  std::string text;
  bool isMarked = false;
  std::string head{};                  ///< the predicate that a rule without a marker derives; empty for a directive
  std::set<std::string> predicates{};  ///< the names in the rest of the statement
};

class Provenance {
 public:
  /// Takes the markers out of the program. `named` has them, and the atoms that the source has named.
  Provenance(Program& program, std::vector<SourceStatement> given,
             const std::map<std::string, Lit, std::less<>>& named);

  std::vector<SourceStatement> statements;
  Table<Atom, std::string> names;  ///< is empty for an atom that the grounder has made up
  Rules rules;
  std::vector<uint32_t> statementOf;  ///< for each rule; kNone for a fact, and for all rules of ground input
  Theory theory;

 private:
  void followMarkers();
  uint32_t statementByPredicates(const Rule& rule);
  void passToHelpers();

  std::multimap<std::string, uint32_t> unmarked_;  ///< by the predicate of the head
  std::map<std::vector<uint32_t>, uint32_t> merged_;
};

}  // namespace lp2x::core
