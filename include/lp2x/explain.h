// Why there is no answer set.
#pragma once

#include "lp2x/error.h"
#include "lp2x/io.h"
#include "lp2x/settings.h"

namespace lp2x {

/// A statement that is to blame.
struct Culprit {
  enum Kind {
    Constraint,
    TheoryConstraint,
    Fact,
    Bounds,  ///< of a choice, or of an aggregate in a head
    Rule,    ///< a ground one
    Edge,
  };

  Kind kind;
  std::string file;
  uint32_t line;  ///< 0 for a ground statement
  std::string text;
  std::vector<std::string> instances{};  ///< the ground ones that take part
};

struct Explanation {
  Status status = Status::Unknown;  ///< if it is Unsatisfiable, the rest says why
  std::vector<Culprit> culprits{};
  std::vector<std::string> assumptions{};  ///< those that take part
  std::vector<std::string> oddLoop{};      ///< the atoms on odd loops of the culprits
  bool isMinimal = false;                  ///< by inclusion; false if the search was stopped

  /// Otherwise there is no answer set even without the constraints, and the culprits are bounds, or else rules and
  /// edges.
  bool blamesConstraints() const { return !culprits.empty() && culprits[0].kind < Culprit::Bounds; }
};

/// Why there is no answer set under the query's named assumptions and assignments.
Explanation explain(const std::vector<Input>& inputs, const Settings& settings = {}, const Callbacks& callbacks = {});

/// As text or as JSON. Returns the exit status of `lp2x explain`.
int print(const Explanation& explanation, AnswerFormat format, const Sink& sink);

}  // namespace lp2x
