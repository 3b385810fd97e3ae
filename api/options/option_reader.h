#pragma once

#include "api/options/clingo_options.h"
#include "lp2x/option_parser.h"

namespace lp2x {

/// Reads words as clingo does, which no library for options knows: a unique prefix, no- before a name, yes or no after
/// it, and letters in a group. lp2x's own names have no prefixes, so that a new one breaks no command line.
class OptionParser::Reader {
 public:
  explicit Reader(OptionParser& parser, std::vector<std::string> words = {})
      : parser_(parser), words_(std::move(words)) {}

  /// Returns the words that are no options.
  std::vector<std::string> readAll() &&;
  /// An option that needs a value and has none takes the next word.
  void readLong(const std::string& name, std::optional<std::string> value);

 private:
  const Option* findOwn(std::string_view name) const;
  const core::ClingoOption* findClingos(std::string_view name) const;
  void readLetters(std::string_view letters);
  void readOperand(const std::string& word);
  std::string nextValue(const std::string& name);
  void takeOwn(const Option& option, std::optional<std::string> value);
  void takeClingos(const core::ClingoOption& option, std::optional<std::string> value);

  OptionParser& parser_;
  const std::vector<std::string> words_;
  size_t next_ = 0;
  std::vector<std::string> operands_;
};

}  // namespace lp2x
