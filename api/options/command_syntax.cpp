#include "api/options/command_syntax.h"

#include <boost/program_options.hpp>
#include <fmt/format.h>

#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

namespace po = boost::program_options;

/// This stands for a missing value. No word of a command line can hold the character.
constexpr std::string_view kNoValue("\0", 1);

class Syntax {
 public:
  Syntax(const std::vector<OptionGroup>& own, bool takesClingo) {
    std::map<std::string_view, const Option*> rest;
    for (const OptionGroup& group : own) {
      for (const Option& option : group.options) rest.emplace(option.name, &option);
    }
    // A flag of clingo may be followed by =yes or =no.
    for (const ClingoOption& option : optionsOfClingo()) {
      if (rest.erase(option.name) == 0 && !takesClingo) continue;
      declare(option.name, option.letter, option.takes == ClingoOption::Value);
      abbreviable_.add(all_.options().back());
    }
    for (const ClingoOption& option : optionsOfTheories()) {
      if (rest.erase(option.name) > 0 || takesClingo) declare(option.name, '\0', option.takes == ClingoOption::Value);
    }
    for (const auto& [name, option] : rest)
      declare(name, option->letter, !option->valueName.empty() && !option->implicitValue);
  }

  std::vector<po::option> parse(const std::vector<std::string>& words) const {
    return po::command_line_parser(words)
        .options(all_)
        .style(po::command_line_style::unix_style & ~po::command_line_style::allow_guessing)
        .extra_style_parser([this](std::vector<std::string>& rest) { return readAsClingoDoes(rest); })
        .run()
        .options;
  }

 private:
  void declare(std::string_view name, char letter, bool needsValue) {
    po::typed_value<std::string>* value = po::value<std::string>();
    all_.add_options()((letter == '\0' ? std::string(name) : fmt::format("{},{}", name, letter)).c_str(),
                       needsValue ? value : value->implicit_value(""));
  }

  const po::option_description* find(const std::string& name) const {
    if (name.empty()) return nullptr;
    const po::option_description* exact = all_.find_nothrow(name, false);
    try {
      return exact != nullptr ? exact : abbreviable_.find_nothrow(name, true);
    } catch (const po::ambiguous_option& error) {
      fail(Failure::Usage, "--{} is the start of several options: {}", name, fmt::join(error.alternatives(), ", "));
    }
  }

  /// Writes a long name out in full, and returns its option, or null.
  const po::option_description* spellOut(std::string& word) const {
    const size_t end = std::min(word.find('='), word.size());
    const po::option_description* option = find(word.substr(2, end - 2));
    if (option != nullptr) word.replace(2, end - 2, option->long_name());
    if (option != nullptr || end < word.size() || !startsWith(word, "--no-")) return option;
    option = find(word.substr(std::size("--no-") - 1));
    if (option != nullptr) word = "--" + option->long_name() + "=no";
    return option;
  }

  /// Takes an option without an attached value, and leaves every other word to Boost. Boost would take a file for an
  /// optional value, and would refuse a needed value that looks like an option, as in `--solver-arg -q`.
  std::vector<po::option> readAsClingoDoes(std::vector<std::string>& rest) const {
    std::string& word = rest[0];
    const po::option_description* option = startsWith(word, "--")               ? spellOut(word)
                                           : word.size() == 2 && word[0] == '-' ? all_.find_nothrow(word, false)
                                                                                : nullptr;
    if (option == nullptr || contains(word, "=")) return {};
    const bool needsValue = option->semantic()->min_tokens() > 0;
    if (needsValue && rest.size() == 1) fail(Failure::Usage, "--{} needs a value", option->long_name());
    const po::option taken(option->long_name(), {needsValue ? rest[1] : std::string(kNoValue)});
    rest.erase(rest.begin(), rest.begin() + (needsValue ? 2 : 1));
    return {taken};
  }

  po::options_description all_;
  po::options_description abbreviable_;
};

}  // namespace

std::vector<Word> splitCommandLine(const std::vector<std::string>& words, const std::vector<OptionGroup>& own,
                                   bool takesClingo) try {
  std::vector<Word> split;
  for (const po::option& option : Syntax(own, takesClingo).parse(words)) {
    Word& word = split.emplace_back(Word{option.string_key, std::nullopt});
    if (option.value.empty() || option.value[0] == kNoValue) continue;
    // Some scripts give "-n 0" as one word.
    const bool followsLetter =
        !word.name.empty() && !option.original_tokens.empty() && !startsWith(option.original_tokens[0], "--");
    word.value = followsLetter ? trimmed(option.value[0]) : option.value[0];
  }
  return split;
} catch (const po::error& error) {
  fail(Failure::Usage, "{}; see --help", error.what());
}

}  // namespace lp2x::core
