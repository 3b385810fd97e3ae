// One call for each common task. They take the same Settings as the rest of the library, so they reach every solver.
#pragma once

#include <iosfwd>

#include "lp2x/program.h"

namespace lp2x {

/// Writes the program in a format of `lp2x translate`, such as "cnf". A refusal comes before any output.
void translate(const Program& program, const std::string& format, std::ostream& out, Settings settings = {},
               const Callbacks& callbacks = {});

/// Checks a solver's output against what `translate` wrote. The outcome's `answers` are the answer sets in that output.
Outcome decode(std::istream& translation, std::istream& solverOutput, const Settings& settings = {});

/// Collects the answers in the outcome's `answers`. Unless `query.modelLimit` is set, these are all answer sets, or
/// ever better ones up to a proven optimum.
Outcome solve(const Program& program, Settings settings = {}, const Callbacks& callbacks = {});

/// Hands each answer to `onAnswer` as it is found, one at a time, until that returns false.
Outcome search(const Program& program, const std::function<bool(const Answer&)>& onAnswer,
               const Settings& settings = {}, const Callbacks& callbacks = {});

/// Says why these shown terms, with these costs if they are given, are no answer set. Returns nothing if they are one.
std::optional<std::string> check(const Program& program, const std::vector<std::string>& terms,
                                 const std::optional<std::vector<int64_t>>& costs = std::nullopt);

/// Counts the answer sets, or their projections, whatever they cost.
ModelCount count(const Program& program, const Settings& settings = {}, const Callbacks& callbacks = {});

}  // namespace lp2x
