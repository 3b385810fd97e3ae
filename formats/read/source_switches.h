// For `lp2x explain`, SourceSwitches rewrites sources so that each ground instance of a constraint is in force only
// while a selector atom of its own, its switch, is false. That changes no other ground rule. The #show statements are
// removed, so that the ground program names every atom, and each statement stays on its line.
#pragma once

#include <optional>
#include <set>

#include "formats/read/source_statements.h"
#include "lp2x/explain.h"

namespace lp2x::core {

class SourceSwitches {
 public:
  /// The facts of these predicates, as NAME/ARITY or NAME, get switches too.
  explicit SourceSwitches(const std::vector<std::string>& blamedFacts)
      : blamedFacts_(blamedFacts.begin(), blamedFacts.end()) {}

  std::string rewrite(std::string_view source, const std::string& name);

  /// The statements that have switches. Their lists of instances are empty.
  const std::vector<Culprit>& statements() const { return statements_; }
  /// Returns those of the blamed predicates for which no fact has been seen.
  std::vector<std::string> idlePredicates() const;
  /// If the term is the atom of a switch, this returns the position of its statement.
  std::optional<uint32_t> statementOf(std::string_view term) const;
  /// Returns the statement of a switch, with the values that the switch's atom has for its variables.
  std::string instanceOf(std::string_view term) const;

 private:
  std::optional<Culprit::Kind> kindOf(Tokens statement) const;
  std::string withSwitch(Tokens statement, Culprit::Kind kind, std::string_view text);

  const std::set<std::string> blamedFacts_;
  std::set<std::string> foundFacts_;
  std::vector<std::string> parameters_;  ///< the parameters of the current #program
  std::vector<Culprit> statements_;
  std::vector<std::vector<std::string>> variables_;
};

}  // namespace lp2x::core
