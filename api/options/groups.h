// The one table of lp2x's options, in the groups that `--help` shows. The command and the Python package both parse
// from it. A new option is a row in one of these groups, and a field of Settings.
#pragma once

#include "lp2x/option_parser.h"

namespace lp2x::core {

// Options are applied in the order of their groups and rows, so each sees what those before it have set.
OptionGroup inputOptions();
OptionGroup translationOptions();
OptionGroup outputOptions();
OptionGroup tuningOptions();
OptionGroup queryOptions();
OptionGroup solverOptions();
OptionGroup assumptionOptions();
OptionGroup explainingOptions();
OptionGroup verifyingOptions();
OptionGroup countingOptions();
OptionGroup printingOptions();

// Both `solve` and `translate` have these two.
Option startOption(std::string help);
Option startTermsOption();

/// Records an option that tunes clasp, and sets its counterpart if the built-in solver has one.
void applyClaspOption(ClaspOption option, SolverSettings& to);

/// Applies what follows from several options together, after each has been applied by itself.
void settleSolving(Settings& settings);

// The next two keep the rows of the table short.
using Text = const std::string&;
constexpr char kNoLetter = '\0';

inline Option repeated(Option option) {
  option.repeats = true;
  return option;
}

}  // namespace lp2x::core
