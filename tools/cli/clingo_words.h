// clingo's ways to spell an option: a unique prefix, no- before it, yes or no after it, and letters in a group.
#pragma once

#include <boost/program_options/options_description.hpp>
#include <string>
#include <vector>

namespace lp2x::core {

struct SpelledOut {
  /// With each of clingo's options as --NAME or --NAME=VALUE.
  std::vector<std::string> words;
  /// Those that only tune the search, taken out of the words and spelled in the same way.
  std::vector<std::string> tuning;
  std::vector<std::string> theoryTuning;  ///< the same for clingo-dl and clingcon
};

/// The names of the command's own options come first, and have no prefixes, so that a new one breaks no command line.
/// Unless the command `takesAll` of clingo's options, it has only those that it declares.
SpelledOut spellOut(const std::vector<std::string>& words, const boost::program_options::options_description& declared,
                    bool takesAll);

/// One line for each of clingo's options.
std::string describeClingoOptions();

}  // namespace lp2x::core
