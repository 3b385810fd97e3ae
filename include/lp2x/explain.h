// `explain` tells why a program has no answer set, by a minimal set of its statements that cannot hold together.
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
    Bounds,  ///< the bounds of a choice, or of an aggregate in a head
    Rule,    ///< a ground rule
    Edge,
  };

  Kind kind;
  std::string file;
  uint32_t line;  ///< 0 for a ground statement
  std::string text;
  std::vector<std::string> instances{};  ///< the ground instances that take part
};

struct Explanation {
  Status status = Status::Unknown;  ///< the other fields say why, if this is Unsatisfiable
  std::vector<Culprit> culprits{};
  std::vector<std::string> assumptions{};  ///< the assumptions that take part
  std::vector<std::string> oddLoop{};      ///< the atoms on odd loops of the culprits
  bool isMinimal = false;                  ///< no culprit can be left out; false if the search was stopped

  /// True if the culprits are constraints or facts. Otherwise there is no answer set even without the constraints, and
  /// the culprits are bounds, or else rules and edges.
  bool blamesConstraints() const { return !culprits.empty() && culprits[0].kind < Culprit::Bounds; }
};

/// Explains why there is no answer set under the query's named assumptions and assignments.
Explanation explain(const std::vector<Input>& inputs, const Settings& settings = {}, const Callbacks& callbacks = {});

/// Prints the explanation as text or as JSON. Returns the exit status of `lp2x explain`.
int print(const Explanation& explanation, AnswerFormat format, const Sink& sink);

}  // namespace lp2x
