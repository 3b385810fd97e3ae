#pragma once

#include <optional>
#include <set>

#include "formats/read/source_statements.h"
#include "lp2x/explain.h"

namespace lp2x::core {

/// Rewrites sources so that each ground instance of a constraint is in force only while an atom of its own is false.
/// That changes no other ground rule. The #show statements go, so the ground program names every atom. Lines stay.
class SourceSwitches {
 public:
  /// The facts of these predicates, as NAME/ARITY or NAME, get switches too.
  explicit SourceSwitches(const std::vector<std::string>& blamedFacts)
      : blamedFacts_(blamedFacts.begin(), blamedFacts.end()) {}

  std::string rewrite(std::string_view source, const std::string& name);

  /// The statements that have switches, without instances.
  const std::vector<Culprit>& statements() const { return statements_; }
  /// Those of the predicates that no fact has had.
  std::vector<std::string> idlePredicates() const;
  /// If the term is the atom of a switch, the position of its statement.
  std::optional<uint32_t> statementOf(std::string_view term) const;
  /// That statement with the values that the atom has for its variables.
  std::string instanceOf(std::string_view term) const;

 private:
  std::optional<Culprit::Kind> kindOf(Tokens statement) const;
  std::string withSwitch(Tokens statement, Culprit::Kind kind, std::string_view text);

  const std::set<std::string> blamedFacts_;
  std::set<std::string> foundFacts_;
  std::vector<std::string> parameters_;  ///< of the current #program
  std::vector<Culprit> statements_;
  std::vector<std::vector<std::string>> variables_;
};

}  // namespace lp2x::core
