// Splits a command line into options and operands with Boost.Program_options, and adds the spellings that clingo takes:
// a unique prefix, no- before a name, yes or no after a flag, and optional values that are only ever attached.
#pragma once

#include "api/options/clingo_options.h"
#include "lp2x/option_parser.h"

namespace lp2x::core {

/// One option or operand of a command line.
struct Word {
  std::string name;  ///< the option's full name; empty for an operand
  std::optional<std::string> value;
};

/// `own` are the options that the command follows. With `takesClingo`, all of clingo's are recognized as well. Only
/// clingo's names may be abbreviated, so that a new option of lp2x never breaks a command line.
std::vector<Word> splitCommandLine(const std::vector<std::string>& words, const std::vector<OptionGroup>& own,
                                   bool takesClingo);

}  // namespace lp2x::core
